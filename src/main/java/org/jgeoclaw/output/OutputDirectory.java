package org.jgeoclaw.output;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Gets a directory ready for a run's files. */
public final class OutputDirectory {
    private static final Pattern OURS =
            Pattern.compile("fort\\.[qtab]\\d{4,}|fort\\.gauge|gauge\\d{5,}\\.(txt|bin)|timing\\.(csv|txt)");

    private OutputDirectory() {}

    /**
     * Creates it, removes the frames and gauges of an earlier run, which would pass for this one's, and copies in the
     * .data files, which Clawpack's plotting tools look for there.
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
