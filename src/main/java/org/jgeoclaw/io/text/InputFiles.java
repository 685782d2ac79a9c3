package org.jgeoclaw.io.text;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the files that a run may read. */
public final class InputFiles {
    /** A named file up to this size may be a list of settings, and so may name further files. */
    private static final long LONGEST_SETTINGS = 16_384;

    private InputFiles() {}

    /** The .data files of a directory, and every file that they lead to. */
    public static List<Path> in(Path directory) {
        Set<Path> files = new TreeSet<>(dataFiles(directory));
        for (Path named : namedBy(directory)) {
            files.add(named);
            files.addAll(behind(named));
        }
        return List.copyOf(files);
    }

    /** The files that the .data files of a directory name. */
    public static List<Path> namedBy(Path directory) {
        return dataFiles(directory).stream()
                .flatMap(data -> namedIn(data, false).stream())
                .distinct()
                .toList();
    }

    /** The .data files of a directory, in order and with their whole paths. */
    public static List<Path> dataFiles(Path directory) {
        Set<Path> files = new TreeSet<>();
        try (DirectoryStream<Path> data =
                Files.newDirectoryStream(directory.toAbsolutePath().normalize(), "[!.]*.data")) {
            data.forEach(files::add);
        } catch (IOException e) {
            throw InputException.unreadable(directory, e);
        }
        return files.stream().filter(Files::isRegularFile).toList();
    }

    /** The files that are read along with a named file: any that it names in turn, and its side files. */
    public static List<Path> behind(Path named) {
        List<Path> files =
                new ArrayList<>(named.toFile().length() <= LONGEST_SETTINGS ? namedIn(named, true) : List.of());
        files.addAll(Companions.of(named));
        return files;
    }

    /** All of a text file, however it is encoded. */
    public static String text(Path file) {
        try (TextFile text = TextFile.open(file)) {
            return text.rest().replace("\ufeff", "");
        }
    }

    /**
     * The files that a text file names. {@code byLine} says whether a whole line may be a path with spaces in it, as in
     * a gridded storm's descriptor.
     */
    private static List<Path> namedIn(Path data, boolean byLine) {
        List<Path> files = new ArrayList<>();
        try (TextFile text = TextFile.open(data)) {
            for (String line = text.nextLine(); line != null; line = text.nextLine()) {
                Path whole = byLine ? find(data.resolveSibling(""), line) : null;
                if (whole != null) {
                    files.add(whole);
                    continue;
                }
                replaceInLine(line, word -> {
                    Path named = find(data.resolveSibling(""), word);
                    if (named != null) {
                        files.add(named);
                    }
                    return null;
                });
            }
        } catch (InputException e) {
            // The file is not text, so it names nothing that we read.
        }
        return files;
    }

    /** The file that a word names, seen from a directory, or null if there is none. */
    public static @Nullable Path find(Path directory, String word) {
        try {
            Path named = directory.toAbsolutePath().resolve(word);
            if (!Files.isRegularFile(named)) {
                return null;
            }
            // Behind a symbolic link, ".." leads to the parent of the link's target.
            Path plain = named.normalize();
            return Files.exists(plain) && Files.isSameFile(plain, named) ? plain : named.toRealPath();
        } catch (InvalidPathException | IOException e) {
            return null;
        }
    }

    /**
     * Replaces the words of a .data file that may be the names of files, which are the first word of a line and every
     * word in quotes. The replacement is put in quotes, and null leaves a word as it is.
     */
    public static String replaceNames(String text, Function<String, @Nullable String> replacement) {
        return text.lines().map(line -> replaceInLine(line, replacement) + "\n").collect(Collectors.joining());
    }

    private static String replaceInLine(String line, Function<String, @Nullable String> replacement) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        boolean first = true;
        for (int at = 0, end; at < line.length() && line.charAt(at) != '#' && !line.startsWith("=:", at); at = end) {
            char opening = line.charAt(at);
            end = at + 1;
            if (TextFile.isSeparator(opening)) {
                continue;
            }
            String word;
            if (opening == '\'' || opening == '"') {
                String quote = String.valueOf(opening);
                end = line.indexOf(quote, end);
                while (end >= 0 && line.startsWith(quote, end + 1)) {
                    end = line.indexOf(quote, end + 2);
                }
                if (end < 0) {
                    break;
                }
                word = line.substring(at + 1, end++).replace(quote + quote, quote);
            } else {
                while (end < line.length() && !TextFile.isSeparator(line.charAt(end)) && !line.startsWith("=:", end)) {
                    end++;
                }
                word = first && !isValue(line, at, end) ? line.substring(at, end) : "";
            }
            first = false;
            String other = word.isEmpty() ? null : replacement.apply(word);
            if (other != null) {
                result.append(line, copied, at).append(quoted(other));
                copied = end;
            }
        }
        return copied == 0 ? line : result.append(line, copied, line.length()).toString();
    }

    /** Whether a word is a number or a flag. A file may have millions, so only their characters are looked at. */
    private static boolean isValue(String line, int start, int end) {
        for (int at = start; at < end; at++) {
            if ("0123456789.+-eEdD*".indexOf(line.charAt(at)) < 0) {
                return end == start + 1 && "TF".indexOf(line.charAt(start)) >= 0;
            }
        }
        return !Character.isLetter(line.charAt(start));
    }

    /** A text as one word of a .data file. */
    public static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
