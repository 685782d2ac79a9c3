package org.jgeoclaw.application.routines;

import java.nio.file.Path;

/** Writes words for a POSIX shell. */
public final class Shell {
    private Shell() {}

    /** Quotes a path so that the shell reads it as one word, with no special characters. */
    public static String quote(Path path) {
        return "'" + path.toString().replace("'", "'\\''") + "'";
    }
}
