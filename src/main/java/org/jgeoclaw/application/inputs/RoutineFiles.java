package org.jgeoclaw.application.inputs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jgeoclaw.application.routines.Recipe;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jspecify.annotations.Nullable;

/**
 * The files and flags that an application's routines are built from.
 *
 * @param files the sources, the files that they include, and the objects that they are linked with
 * @param opened the files that the sources name in quotes, and so presumably read
 * @param flags the compiler flags that can change what the routines mean
 */
public record RoutineFiles(List<Path> files, List<Path> opened, List<String> flags) {
    public static final RoutineFiles NONE = new RoutineFiles(List.of(), List.of(), List.of());

    private static final String INCLUDE = "(?im)^\\h*#?\\h*include\\h*['\"<]([^'\">\\r\\n]+)";
    private static final String QUOTED_NAME = "(['\"])([^'\"\\r\\n]*\\.\\w+)\\1";
    private static final String HARMLESS_FLAG = "-([OgWILl].*|w|fopenmp|fbacktrace|fcheck.*|fbounds-check)";

    /** Collects the files behind the sources, or the one executable, that the command line names. */
    public static RoutineFiles named(Path directory, List<Path> named) {
        return of(directory, withIncludes(named, List.of()), List.of());
    }

    private static RoutineFiles of(Path directory, List<Path> files, List<String> flags) {
        Set<Path> opened = new LinkedHashSet<>();
        for (Path file : files) {
            if (isFortran(file) || file.toString().endsWith(".java")) {
                Matcher text = Pattern.compile(QUOTED_NAME).matcher(read(file));
                while (text.find()) {
                    // The Fortran runs in the output directory, so it usually reaches the application's files through
                    // "..".
                    Path found = InputFiles.find(directory, text.group(2).replaceFirst("^\\.\\./", ""));
                    if (found != null
                            && !files.contains(found)
                            && !found.toString().endsWith(".data")) {
                        opened.add(found);
                    }
                }
            }
        }
        return new RoutineFiles(files, List.copyOf(opened), flags);
    }

    private static String read(Path source) {
        try {
            return Files.readString(source, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw InputException.unreadable(source, e);
        }
    }

    /**
     * Collects a directory's Java files, and the Fortran files that the recipe names. With no recipe, all the Fortran
     * in the directory is taken.
     */
    public static RoutineFiles of(Path directory, @Nullable Recipe recipe) {
        List<Path> sources = new ArrayList<>(Sources.matching(directory, "[!.]*.java"));
        if (recipe == null || recipe.sources().isEmpty()) {
            if (recipe == null) {
                Sources.matching(directory, "[!.]*.[fF]*").stream()
                        .filter(RoutineFiles::isFortran)
                        .forEach(sources::add);
            }
            return named(directory, sources);
        }
        sources.addAll(recipe.sources());
        List<Path> folders = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        for (String flag : Stream.concat(recipe.compileFlags().stream(), recipe.linkFlags().stream())
                .toList()) {
            Path object = InputFiles.find(directory, flag);
            if (flag.startsWith("-I")) {
                folders.add(directory.resolve(flag.substring(2)));
            } else if (object != null) {
                sources.add(object);
            } else if (!flag.matches(HARMLESS_FLAG)) {
                flags.add(flag);
            }
        }
        return of(directory, withIncludes(sources, folders), flags);
    }

    private static boolean isFortran(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(".f", ".for", ".f90", ".f95", ".f03", ".f08").anyMatch(name::endsWith);
    }

    private static List<Path> withIncludes(List<Path> sources, List<Path> folders) {
        Set<Path> files = new LinkedHashSet<>();
        for (Path source : sources) {
            Path whole = source.toAbsolutePath().normalize();
            if (files.add(whole) && isFortran(whole)) {
                List<Path> places = new ArrayList<>(List.of(whole.resolveSibling("")));
                places.addAll(folders);
                addIncluded(whole, places, files);
            }
        }
        return List.copyOf(files);
    }

    private static void addIncluded(Path source, List<Path> folders, Set<Path> files) {
        Matcher include = Pattern.compile(INCLUDE).matcher(read(source));
        while (include.find()) {
            for (Path folder : Stream.concat(Stream.of(source.resolveSibling("")), folders.stream())
                    .toList()) {
                Path found = InputFiles.find(folder, Objects.requireNonNull(include.group(1)));
                if (found != null && files.add(found)) {
                    addIncluded(found, folders, files);
                }
            }
        }
    }
}
