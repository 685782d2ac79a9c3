package org.jgeoclaw.io.text;

import java.nio.file.Path;

/** A .data file names a file that does not exist, but which the application may know how to make. */
public final class MissingFileException extends InputException {
    private static final long serialVersionUID = 1L;

    private final String missing;

    MissingFileException(Setting setting, Path missing) {
        super(setting.file(), setting.line(), setting.name() + " names " + missing + ", which does not exist");
        this.missing = missing.toString();
    }

    MissingFileException(String message, Path missing) {
        super(message);
        this.missing = missing.toString();
    }

    public Path file() {
        return Path.of(missing);
    }
}
