package org.jgeoclaw.io.results;

import java.util.Optional;

/** How a file holds its numbers. */
public enum Encoding {
    ASCII(0),
    BINARY32(Float.BYTES),
    BINARY64(Double.BYTES);

    private final int bytes;

    Encoding(int bytes) {
        this.bytes = bytes;
    }

    int bytes() {
        return bytes;
    }

    /** The encoding with a given name. Releases before 5.9 had only one binary format, and called it just "binary". */
    static Optional<Encoding> named(String word) {
        return switch (word) {
            case "ascii" -> Optional.of(ASCII);
            case "binary32" -> Optional.of(BINARY32);
            case "binary", "binary64" -> Optional.of(BINARY64);
            default -> Optional.empty();
        };
    }
}
