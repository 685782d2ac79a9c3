package org.jgeoclaw.application.make;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jgeoclaw.io.text.InputException;

/**
 * Where a Makefile is read.
 *
 * @param file the Makefile, as messages name it
 * @param folder make's working directory, as messages name it
 * @param directory the working directory without symbolic links, which is how make sees it
 * @param claw the Clawpack tree, which need not exist
 * @param environment make's environment, in which CLAW and PWD have no characters that are special to make or the shell
 */
record Workplace(Path file, Path folder, Path directory, Path claw, Map<String, String> environment) {
    /** A variable that holds the text that {@link #shorten} replaces by a dot. */
    static final String TO_SHORTEN = "jgeoclaw_directory";

    /** Characters at which make or the shell would split a path, or that they would expand. */
    private static final Pattern SPECIAL = Pattern.compile("[\\s'\"`\\\\()\\[\\]&;|<>$#*?:]");

    /** Returns the workplace of a Makefile that is read in its own folder. */
    static Workplace of(Path file, Map<String, String> environment) {
        return of(file, file.resolveSibling(""), environment);
    }

    static Workplace of(Path file, Path folder, Map<String, String> environment) {
        Path directory;
        try {
            directory = folder.toAbsolutePath().toRealPath();
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        Path claw =
                Path.of(environment.getOrDefault("CLAW", "")).toAbsolutePath().normalize();
        Map<String, String> variables = new HashMap<>(environment);
        variables.keySet().removeAll(List.of("MAKEFLAGS", "GNUMAKEFLAGS", "MFLAGS", "MAKELEVEL", "MAKEOVERRIDES"));
        // Special characters are replaced, so this path may lead nowhere. That does no harm, since the library's files
        // are recognised by their names alone.
        variables.put("CLAW", SPECIAL.matcher(claw.toString()).replaceAll("_"));
        variables.put("PWD", isOneWord(directory) ? directory.toString() : ".");
        variables.put(TO_SHORTEN, isOneWord(directory) ? "." : directory.toString());
        return new Workplace(file, folder, directory, claw, variables);
    }

    static boolean isOneWord(Path path) {
        return !SPECIAL.matcher(path.toString()).find();
    }

    /** The Makefile's name, as make is given it. */
    String fileWord() {
        return file.isAbsolute() == folder.isAbsolute()
                ? folder.relativize(file).toString()
                : file.toString();
    }

    /** The value of $(CLAW). */
    String clawWord() {
        return environment.getOrDefault("CLAW", "");
    }

    /** The value of $(CURDIR). */
    String directoryWord() {
        return environment.getOrDefault("PWD", ".");
    }

    /**
     * Replaces the application's directory in a text by a dot if its path has spaces or other special characters, so
     * that each path in it is one word.
     */
    String shorten(String text) {
        return isOneWord(directory) ? text : text.replace(directory.toString(), ".");
    }

    /**
     * Returns the file that a word of the Makefile names, as a path that starts with {@link #folder} where possible.
     */
    Path locate(String word) {
        Path found = directory.resolve(word).normalize();
        Path beside = folder.resolve(directory.relativize(found)).normalize();
        boolean relative = !Path.of(word).isAbsolute()
                && beside.toAbsolutePath().normalize().equals(found);
        return found.startsWith(directory) || relative ? beside : found;
    }
}
