package org.jgeoclaw.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Input that cannot be run. The message names the file, the line where there is one, and the cause. */
public sealed class InputException extends RuntimeException permits MissingFileException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(Path file, String cause) {
        super(file + ": " + cause);
    }

    public InputException(Path file, long line, String cause) {
        super(file + ", line " + line + ": " + cause);
    }

    public static InputException unreadable(Path file, IOException e) {
        if (e instanceof EOFException || e instanceof ZipException) {
            return new InputException(file, "is cut short or damaged");
        }
        String cause = e instanceof NoSuchFileException
                ? "no such file"
                : e instanceof AccessDeniedException ? "permission denied" : "cannot be read: " + e.getMessage();
        return new InputException(file, cause);
    }
}
