package org.jgeoclaw.application.make;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** The files and the shell, as the functions of make see them from a Makefile's directory. */
final class Surroundings {
    /**
     * Matches a call of Clawpack's script that merges the library's sources with the application's. It is not run,
     * since only the application's sources are needed.
     */
    private static final Pattern SOURCE_CHECK =
            Pattern.compile("(?s).*/check_src\\.py\\s+(?:consolidate(.*?)(?:\";\".*)?|conflicts.*)");

    private final Workplace workplace;
    private final Set<String> remarks = new LinkedHashSet<>();

    Surroundings(Workplace workplace) {
        this.workplace = workplace;
    }

    Path path(String name) {
        return workplace.directory().resolve(name);
    }

    void remark(String text) {
        remarks.add(text);
    }

    void remark(Place place, String text) {
        remark(place.file().getFileName() + ":" + place.line() + ": " + text);
    }

    List<String> remarks() {
        return List.copyOf(remarks);
    }

    String absolute(String word) {
        return workplace.shorten(path(word).normalize().toString());
    }

    /** Resolves the symbolic links in a path. Returns an empty string if there is no such file. */
    String real(String word) {
        try {
            return workplace.shorten(path(word).toRealPath().toString());
        } catch (IOException e) {
            return "";
        }
    }

    /** The files that match a pattern. As in the shell, a wildcard does not match the dot that starts a name. */
    List<String> matches(String pattern, Place place) {
        if (pattern.matches("~[^/].*|.*\\\\.*|.*\\[:.*")) {
            throw place.unknown("the pattern " + pattern);
        }
        String whole = pattern.startsWith("~")
                ? workplace.environment().getOrDefault("HOME", "") + pattern.substring(1)
                : pattern;
        List<String> found = List.of("");
        for (String part : whole.split("(?<=/)|(?=/)", -1)) {
            found = found.stream()
                    .flatMap(start -> names(start, part, place).map(name -> start + name))
                    .toList();
        }
        return found.stream()
                .filter(name -> name.endsWith("/") ? Files.isDirectory(path(name)) : Files.exists(path(name)))
                .sorted()
                .toList();
    }

    /** Expands the wildcards in a word of a rule or an include. A word that matches no file stands for itself. */
    List<String> files(String word, Place place) {
        List<String> found = word.matches("~.*|.*[*?\\[].*") ? matches(word, place) : List.of();
        return found.isEmpty() ? List.of(word) : found;
    }

    private Stream<String> names(String folder, String part, Place place) {
        if (!part.matches(".*([*?]|\\[.+]).*")) {
            return Stream.of(part);
        }
        PathMatcher matcher;
        try {
            matcher = FileSystems.getDefault()
                    .getPathMatcher("glob:" + part.replace("[^", "[!").replaceAll("[{}]", "\\\\$0"));
        } catch (PatternSyntaxException e) {
            throw place.unknown("the pattern " + part);
        }
        String[] names = path(folder).toFile().list();
        return (names == null ? Stream.<String>empty() : Stream.concat(Stream.of(".", ".."), Stream.of(names)))
                .filter(name -> (part.startsWith(".") || !name.startsWith(".")) && matcher.matches(Path.of(name)));
    }

    /** Runs a command as $(shell ...) does, and returns its output on one line. */
    String shell(String program, String command, Place place) {
        Matcher check = SOURCE_CHECK.matcher(command);
        if (check.matches()) {
            return check.group(1) == null ? "" : check.group(1).strip();
        }
        List<String> words = new ArrayList<>(MakeText.words(program));
        words.addAll(List.of("-c", command));
        try {
            Subprocess shell = Subprocess.run(words, workplace);
            shell.err().lines().forEach(this::remark);
            return workplace.shorten(
                    shell.out().replaceFirst("[\\r\\n]+\\z", "").replaceAll("\\r?\\n", " "));
        } catch (IOException e) {
            throw place.stop(program + " cannot be run");
        }
    }
}
