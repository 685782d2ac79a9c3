package org.jgeoclaw.io.write;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gets a directory ready for a run's files. */
public final class OutputDirectory {
    /** What a restart puts before the name of a file that is no longer part of the run, but may still be wanted. */
    public static final String SET_ASIDE = "earlier.";

    private static final Pattern OURS = Pattern.compile(
            "fort\\.[qtab]\\d{4,}|fort\\.gauge|gauge\\d{5,}\\.(txt|bin)|timing\\.(csv|txt)|total_zeta_mass\\.txt"
                    + "|fort\\.track|fort\\.(chk|tck)(\\d{5,}|a{5}|b{5})|fgmax\\d{4,}\\.txt|fgout\\d{4,}\\.[qtb]\\d{4,}|jgeoclaw_(run|findings)\\.txt|report\\.html");
    private static final Pattern UNFINISHED = Pattern.compile("\\.(" + OURS + "|(fgmax|runup)\\.txt)\\.partial");
    private static final Pattern OURS_SET_ASIDE = Pattern.compile(Pattern.quote(SET_ASIDE) + "(" + OURS + ")");

    /** Users give these names to files of their own too, so ours are known by how they begin. */
    private static final Map<String, String> OURS_BY_HEADER = Map.of("fgmax.txt", " # xcell,", "runup.txt", " #  t,");

    /** The .data files that mean something just by being there. A copy must not outlive its original. */
    private static final Pattern OPTIONAL_DATA = Pattern.compile(
            "(jgeoclaw|bouss|bouss_flagregions|fgmax_grids|fgout_grids|fixed_grids|flagregions|friction|surge|multilayer|adjoint|grid)\\.data");

    private static final Pattern CHECKPOINT = Pattern.compile("fort\\.chk(\\d{5,}|a{5}|b{5})");

    private OutputDirectory() {}

    /** Renames a directory, if it exists, by adding the time of its last change to its name. Returns the new path. */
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

    /** Like {@link #moveAside}, but also copies the files back, since a restart needs them in their old place. */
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

    /** Removes the files of an earlier run, which would be mistaken for the next run's. */
    public static void clear(Path directory) {
        list(directory, OURS).forEach(OutputDirectory::delete);
        list(directory, UNFINISHED).forEach(OutputDirectory::delete);
        list(directory, OURS_SET_ASIDE).forEach(OutputDirectory::delete);
        OURS_BY_HEADER.forEach((name, header) -> {
            if (beginsWith(directory.resolve(name), header)) {
                delete(directory.resolve(name));
            }
        });
    }

    /** Whether a file starts with some text. It is false if there is no such file. */
    public static boolean beginsWith(Path file, String ascii) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(ascii.length()), StandardCharsets.ISO_8859_1).equals(ascii);
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
    }

    /** Puts {@link #SET_ASIDE} before a file's name, and returns the new name. */
    public static String setAside(Path file) {
        String name = SET_ASIDE + file.getFileName();
        try {
            Files.move(file, file.resolveSibling(name), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new OutputException(file, e);
        }
        return name;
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

    /**
     * Creates the directory and copies the .data files into it, since Clawpack's plotting tools look for them there.
     */
    public static void prepare(Path directory, Path dataDirectory) {
        try {
            Files.createDirectories(directory);
            if (!Files.isSameFile(directory, dataDirectory)) {
                for (Path copy : list(directory, OPTIONAL_DATA)) {
                    if (Files.isRegularFile(copy) && !Files.exists(dataDirectory.resolve(copy.getFileName()))) {
                        delete(copy);
                    }
                }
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
