package org.jgeoclaw.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** The two ways in which output reaches the disk. */
final class OutputFiles {
    /** Writes the contents of a file. */
    @FunctionalInterface
    interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFiles() {}

    /** Writes under another name and then renames, so that a reader never meets half a file. */
    static void replace(Path file, Contents contents) {
        Path partial = file.resolveSibling("." + file.getFileName() + ".partial");
        try {
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
                    contents.writeTo(out);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    static void append(Path file, Bytes bytes) {
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            bytes.writeTo(out);
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }
}
