package org.jgeoclaw.application.make;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The functions of GNU make that applications' Makefiles use. */
final class MakeFunctions {
    private MakeFunctions() {}

    /** The value of a call; absent if the function is not one of these, or cannot be applied. */
    static Optional<String> apply(String name, List<String> operands, Path directory, Map<String, String> environment) {
        String first = operands.get(0);
        List<String> words = Makefile.words(operands.get(operands.size() - 1));
        try {
            return Optional.ofNullable(
                    switch (name + " " + operands.size()) {
                        case "strip 1" -> String.join(" ", words);
                        case "findstring 2" -> operands.get(1).contains(first) ? first : "";
                        case "subst 3" -> operands.get(2).replace(first, operands.get(1));
                        case "addprefix 2" -> each(words, word -> first + word);
                        case "addsuffix 2" -> each(words, word -> word + first);
                        case "abspath 1", "realpath 1" -> each(words, word -> absolute(directory, word));
                        case "wildcard 1" -> wildcard(words, directory);
                        case "shell 1" -> shell(first, directory, environment);
                        default -> null;
                    });
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A path stays relative to the Makefile's directory if it would otherwise have a space, and so be two words. */
    static String absolute(Path directory, String word) {
        String path = directory.resolve(word).toAbsolutePath().normalize().toString();
        return Makefile.words(path).size() == 1 ? path : word;
    }

    private static String each(List<String> words, UnaryOperator<String> change) {
        return words.stream().map(change).collect(Collectors.joining(" "));
    }

    private static String wildcard(List<String> patterns, Path directory) throws IOException {
        List<String> found = new ArrayList<>();
        for (String pattern : patterns) {
            String folder = pattern.substring(0, pattern.lastIndexOf('/') + 1);
            if (folder.matches(".*[*?\\[].*")) {
                throw new IllegalArgumentException("a pattern of folders");
            }
            Path parent = directory.resolve(folder).toAbsolutePath();
            if (Files.isDirectory(parent)) {
                try (DirectoryStream<Path> files =
                        Files.newDirectoryStream(parent, pattern.substring(folder.length()))) {
                    Set<String> names = new TreeSet<>();
                    files.forEach(file -> names.add(folder + file.getFileName()));
                    found.addAll(names);
                }
            }
        }
        return String.join(" ", found);
    }

    private static String shell(String command, Path directory, Map<String, String> environment) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(directory.toAbsolutePath().toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);
        Process shell = builder.start();
        shell.getOutputStream().close();
        return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .strip()
                .replace('\n', ' ');
    }
}
