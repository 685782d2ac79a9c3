package org.jgeoclaw.io.write;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gets a directory ready for a run's files. */
public final class OutputDirectory {
    private static final Pattern OURS = Pattern.compile(
            "fort\\.[qtab]\\d{4,}|fort\\.gauge|gauge\\d{5,}\\.(txt|bin)|timing\\.(csv|txt)|(fgmax|runup|total_zeta_mass)\\.txt"
                    + "|fort\\.track|fort\\.(chk|tck)(\\d{5,}|a{5}|b{5})|fgmax\\d{4,}\\.txt|fgout\\d{4,}\\.[qtb]\\d{4,}|jgeoclaw_(run|findings)\\.txt|report\\.html");
    private static final Pattern UNFINISHED = Pattern.compile("\\.(" + OURS + ")\\.partial");
    private static final Pattern CHECKPOINT = Pattern.compile("fort\\.chk(\\d{5,}|a{5}|b{5})");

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

    /** As {@link #moveAside}, for a restart, which needs the files where they are too. */
    public static Optional<Path> copyAside(Path directory, Path dataDirectory) {
        Optional<Path> aside = moveAside(directory, dataDirectory);
        if (aside.isPresent()) {
            try (Stream<Path> files = Files.walk(aside.get())) {
                for (Path file : files.toList()) {
                    Path copy = directory.resolve(aside.get().relativize(file)).normalize();
                    Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
                }
            } catch (IOException e) {
                throw new OutputException(directory, e);
            }
        }
        return aside;
    }

    /** Removes the files of an earlier run, which would pass for the next one's. */
    public static void clear(Path directory) {
        list(directory, OURS).forEach(OutputDirectory::delete);
        list(directory, UNFINISHED).forEach(OutputDirectory::delete);
    }

    /** The checkpoint that was written last. */
    public static Optional<Path> lastCheckpoint(Path directory) {
        return list(directory, CHECKPOINT).stream()
                .reduce((a, b) -> a.toFile().lastModified() > b.toFile().lastModified() ? a : b);
    }

    /** The files whose names match, in order; none if there is no such directory. */
    public static List<Path> list(Path directory, Pattern names) {
        if (!Files.isDirectory(directory.toAbsolutePath())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file ->
                            names.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new OutputException(directory, e);
        }
    }

    public static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    /** Creates it, and copies in the .data files, which Clawpack's plotting tools look for there. */
    public static void prepare(Path directory, Path dataDirectory) {
        try {
            Files.createDirectories(directory);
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
