package org.jgeoclaw.application.routines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A private temporary directory, which is removed with all that it holds. */
final class Scratch implements AutoCloseable {
    private final Path path;

    Scratch() throws IOException {
        String chosen = System.getenv("TMPDIR");
        path = chosen != null && Files.isDirectory(Path.of(chosen))
                ? Files.createTempDirectory(Path.of(chosen).toAbsolutePath(), "jgeoclaw")
                : Files.createTempDirectory("jgeoclaw");
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
