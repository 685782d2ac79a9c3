package org.jgeoclaw.io.text;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the files that a run may have read. */
public final class InputFiles {
    private InputFiles() {}

    /** The .data files of a directory, and every file that one of them names. */
    public static List<Path> in(Path directory) {
        Set<Path> files = new TreeSet<>();
        try (DirectoryStream<Path> data =
                Files.newDirectoryStream(directory.toAbsolutePath().normalize(), "*.data")) {
            for (Path file : data) {
                if (Files.isRegularFile(file)) {
                    files.add(file);
                    addNamed(file, files);
                }
            }
        } catch (IOException e) {
            throw InputException.unreadable(directory, e);
        }
        return List.copyOf(files);
    }

    /** All of a text file, however it is encoded. */
    public static String text(Path file) {
        try (TextFile text = TextFile.open(file)) {
            return text.rest().replace("\ufeff", "");
        }
    }

    private static void addNamed(Path data, Set<Path> files) {
        try (TextFile text = TextFile.open(data)) {
            for (String line = text.nextLine(); line != null; line = text.nextLine()) {
                List<String> words = DataFile.split(text, line).words();
                if (!words.isEmpty() && !Numbers.isNumber(words.get(0))) {
                    Path named = data.resolveSibling(words.get(0)).normalize();
                    if (Files.isRegularFile(named)) {
                        files.add(named);
                    }
                }
            }
        } catch (InputException | InvalidPathException e) {
            // It is a file of the user's own, in another layout, and names nothing that we read.
        }
    }
}
