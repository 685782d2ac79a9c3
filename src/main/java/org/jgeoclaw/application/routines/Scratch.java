package org.jgeoclaw.application.routines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A private temporary directory, which is removed with all that it holds. */
public final class Scratch implements AutoCloseable {
    private final Path path;

    public Scratch() throws IOException {
        path = Files.createTempDirectory(parent(), "jgeoclaw");
    }

    /** The folder in which such directories are made. */
    public static Path parent() {
        String chosen = System.getenv().getOrDefault("TMPDIR", "");
        boolean usable = !chosen.isEmpty() && Files.isDirectory(Path.of(chosen));
        return Path.of(usable ? chosen : System.getProperty("java.io.tmpdir")).toAbsolutePath();
    }

    public Path path() {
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
