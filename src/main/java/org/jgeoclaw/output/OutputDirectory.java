package org.jgeoclaw.output;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Gets a directory ready for a run's files. */
public final class OutputDirectory {
    private static final Pattern OURS = Pattern.compile(
            "fort\\.[qtab]\\d{4,}|fort\\.gauge|gauge\\d{5,}\\.(txt|bin)|timing\\.(csv|txt)|(fgmax|runup|total_zeta_mass)\\.txt"
                    + "|fort\\.track|fgmax\\d{4,}\\.txt|fgout\\d{4,}\\.[qtb]\\d{4,}");

    private OutputDirectory() {}

    /** Renames it, if it exists, to a name with the time of its last change, and returns that. */
    public static Optional<Path> moveAside(Path directory, Path dataDirectory) {
        Path old = directory.toAbsolutePath().normalize();
        try {
            if (!Files.isDirectory(old)) {
                return Optional.empty();
            }
            if (dataDirectory.toRealPath().startsWith(old.toRealPath())) {
                throw new IOException("it holds the application, and cannot be moved aside");
            }
            String stamp = DateTimeFormatter.ofPattern("_yyyy-MM-dd-HHmmss", Locale.ROOT)
                    .format(Files.getLastModifiedTime(old).toInstant().atZone(ZoneId.systemDefault()));
            Path aside = old.resolveSibling(old.getFileName() + stamp);
            for (int n = 2; Files.exists(aside); n++) {
                aside = old.resolveSibling(old.getFileName() + stamp + "-" + n);
            }
            return Optional.of(Files.move(old, aside));
        } catch (IOException e) {
            throw new OutputException(directory, e);
        }
    }

    /**
     * Creates it, removes the frames, gauges and maxima of an earlier run, which would pass for this one's, and copies
     * in the .data files, which Clawpack's plotting tools look for there.
     */
    public static void prepare(Path directory, Path dataDirectory) {
        try {
            Files.createDirectories(directory);
            try (DirectoryStream<Path> old = Files.newDirectoryStream(
                    directory,
                    file -> OURS.matcher(file.getFileName().toString()).matches())) {
                for (Path file : old) {
                    Files.delete(file);
                }
            }
            if (!Files.isSameFile(directory, dataDirectory)) {
                try (DirectoryStream<Path> data = Files.newDirectoryStream(dataDirectory, "*.data")) {
                    for (Path file : data) {
                        if (Files.isRegularFile(file)) {
                            OutputFiles.replace(directory.resolve(file.getFileName()), out -> Files.copy(file, out));
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw new OutputException(directory, e);
        }
    }
}
