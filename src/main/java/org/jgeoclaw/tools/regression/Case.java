package org.jgeoclaw.tools.regression;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.tools.compare.Tolerance;

/**
 * An application, a way to run it, and the place of its stored results.
 *
 * @param home the directory of its settings and results
 * @param options more options of {@code jgeoclaw run}
 * @param variables extra environment variables for setrun.py
 * @param needs environment variables without which it is skipped, such as one that names data kept elsewhere
 */
public record Case(
        String name,
        Path home,
        Path application,
        List<String> options,
        Map<String, String> variables,
        List<String> needs,
        Tolerance tolerance,
        boolean sameRefinement) {
    private static final String SETTINGS = "settings.txt";

    /**
     * Finds the cases in a directory's {@code regression} folder. Each subfolder with settings is a case. If there is
     * no such subfolder, the directory itself is the one case.
     *
     * @param names the cases to take; empty for all
     */
    public static List<Case> in(Path directory, List<String> names) {
        if (!Files.isDirectory(directory.toAbsolutePath())) {
            throw new InputException(directory, "no such directory");
        }
        Path home = directory.resolve("regression");
        List<Path> folders = folders(home);
        if (folders.isEmpty()) {
            if (!names.isEmpty()) {
                throw new InputException(home, "has no cases to choose from");
            }
            Path name = directory.toAbsolutePath().normalize().getFileName();
            return List.of(read(Objects.toString(name, "application"), home, directory));
        }
        if (Files.exists(home.resolve(SETTINGS)) || Files.exists(home.resolve(StoredResults.FOLDER))) {
            throw new InputException(home, "holds both one case and folders of cases; move the one into a folder too");
        }
        List<String> known =
                folders.stream().map(folder -> folder.getFileName().toString()).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException(home, "has no case '" + name + "', but " + String.join(", ", known));
            }
        }
        return known.stream()
                .filter(name -> names.isEmpty() || names.contains(name))
                .map(name -> read(name, home.resolve(name), directory))
                .toList();
    }

    /** The environment variables that the case needs and that are not set. */
    List<String> lacking() {
        return needs.stream()
                .filter(variable -> System.getenv().getOrDefault(variable, "").isEmpty())
                .toList();
    }

    /**
     * The folders of the cases. A folder with results but no settings counts too, so that no case is silently dropped.
     */
    private static List<Path> folders(Path home) {
        if (!Files.isDirectory(home)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(home)) {
            return entries.filter(entry ->
                            Files.exists(entry.resolve(SETTINGS)) || Files.exists(entry.resolve(StoredResults.FOLDER)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.unreadable(home, e);
        }
    }

    private static Case read(String name, Path home, Path usualApplication) {
        Settings settings = new Settings(home.resolve(SETTINGS));
        settings.requireOnly(
                List.of("application", "options", "variables", "needs", "rtol", "atol", "same_refinement"));
        String named = settings.text("application", "");
        Path application =
                named.isEmpty() ? usualApplication : home.resolve(named).normalize();
        if (!Files.isDirectory(application.toAbsolutePath())) {
            throw settings.fault("application", "is " + application + ", which is not a directory");
        }
        Map<String, String> variables = new TreeMap<>();
        for (String word : settings.words("variables")) {
            if (!word.matches("\\w+=.*")) {
                throw settings.fault("variables", "must be of the form NAME=VALUE, but has '" + word + "'");
            }
            variables.put(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
        }
        return new Case(
                name,
                home,
                application,
                settings.words("options"),
                variables,
                settings.words("needs"),
                new Tolerance(
                        settings.size("rtol", Tolerance.DEFAULT.relative()),
                        settings.size("atol", Tolerance.DEFAULT.absolute())),
                settings.choice("same_refinement", "true", List.of("true", "false"))
                        .equals("true"));
    }
}
