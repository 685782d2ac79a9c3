package org.jgeoclaw.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgeoclaw.application.script.Installation;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputFiles;

/** The examples that an installation has. */
public final class Examples {
    private Examples() {}

    public static void copy(String name, Path directory) {
        List<Path> examples = list(Installation.root().resolve("share/examples"));
        Path example = examples.stream()
                .filter(folder -> folder.getFileName().toString().equals(name))
                .findAny()
                .orElseThrow(() -> new InputException("there is no example '" + name + "', but "
                        + examples.stream()
                                .map(folder -> folder.getFileName().toString())
                                .collect(Collectors.joining(", "))));
        if (Files.exists(directory)
                && (!Files.isDirectory(directory) || !list(directory).isEmpty())) {
            throw new InputException(directory, "exists, and is not an empty directory");
        }
        OutputFiles.createDirectories(directory);
        for (Path file : list(example)) {
            OutputFiles.replace(directory.resolve(file.getFileName()), out -> Files.copy(file, out));
        }
    }

    private static List<Path> list(Path directory) {
        try (Stream<Path> files = Files.list(directory.toAbsolutePath())) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw InputException.unreadable(directory, e);
        }
    }
}
