package org.jgeoclaw.application.routines;

import java.nio.file.Path;

/** Writes words for a POSIX shell. */
public final class Shell {
    private Shell() {}

    /** The path as one word, in which no character is special. */
    public static String quote(Path path) {
        return "'" + path.toString().replace("'", "'\\''") + "'";
    }
}
