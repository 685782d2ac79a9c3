package org.jgeoclaw.application.routines;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgeoclaw.io.text.InputException;

/**
 * What an application's Makefile says of its own Fortran.
 *
 * @param sources the files that are not the library's
 * @param compiler the command, which is always a gfortran
 */
public record Recipe(List<Path> sources, List<String> compiler, List<String> compileFlags, List<String> linkFlags) {
    private static final List<String> DEFAULT_FLAGS = List.of("-O2");

    /** Files to be compiled with no Makefile. */
    static Recipe of(List<Path> sources) {
        return new Recipe(sources, List.of("gfortran"), DEFAULT_FLAGS, List.of());
    }

    /**
     * Reads a Makefile's variables.
     *
     * @throws InputException if they take a part of the library out
     */
    public static Recipe of(Path makefile, UnaryOperator<String> variables, List<String> warnings) {
        Path directory = makefile.resolveSibling("");
        Path claw = Path.of(variables.apply("CLAW").strip()).toAbsolutePath().normalize();
        List<Path> named = paths(directory, words(variables, "MODULES", "SOURCES"));
        List<Path> excluded = paths(directory, words(variables, "EXCLUDE_MODULES", "EXCLUDE_SOURCES"));
        Set<String> overridden = Stream.concat(named.stream(), excluded.stream())
                .map(LibrarySources::stem)
                .collect(Collectors.toSet());
        List<Path> sources = Stream.concat(
                        paths(directory, words(variables, "COMMON_MODULES", "COMMON_SOURCES")).stream()
                                .filter(file -> !overridden.contains(LibrarySources.stem(file))),
                        named.stream())
                .filter(file -> !LibrarySources.isStock(file.toAbsolutePath().normalize(), claw))
                .distinct()
                .toList();
        if (sources.isEmpty()) {
            return of(sources);
        }
        for (Path file : sources) {
            if (LibrarySources.isInternal(LibrarySources.stem(file))) {
                throw new InputException(file, FortranCode.replaces(LibrarySources.stem(file)));
            }
            if (LibrarySources.stem(file).matches("rp[nt]2.*")) {
                throw new InputException(file, FortranCode.replaces("the Riemann solver"));
            }
        }
        for (Path file : excluded) {
            if (LibrarySources.isInternal(LibrarySources.stem(file))) {
                throw new InputException(
                        makefile,
                        "by excluding " + file.getFileName() + ", it "
                                + FortranCode.replaces(LibrarySources.stem(file)));
            }
        }
        List<String> compiler =
                words(variables, "CLAW_FC").isEmpty() ? words(variables, "FC") : words(variables, "CLAW_FC");
        // f77 is make's own default.
        if (compiler.isEmpty() || compiler.equals(List.of("f77"))) {
            compiler = List.of("gfortran");
        } else if (compiler.stream().noneMatch(word -> word.contains("gfortran"))) {
            warnings.add(makefile + ": the routines are compiled with gfortran -O2, not with " + compiler.get(0)
                    + " and its flags");
            return of(sources);
        }
        List<String> compileFlags = new ArrayList<>(DEFAULT_FLAGS);
        compileFlags.addAll(words(variables, "ALL_FFLAGS", "FFLAGS", "PPFLAGS"));
        words(variables, "INCLUDE").forEach(include -> compileFlags.add("-I" + include));
        compileFlags.add("-I.");
        List<String> linkFlags = new ArrayList<>(words(variables, "FFLAGS", "ALL_LFLAGS", "LFLAGS"));
        words(variables, "LIB_PATHS").forEach(path -> linkFlags.add("-L" + path));
        return new Recipe(sources, compiler, anchored(compileFlags, directory), anchored(linkFlags, directory));
    }

    private static List<String> words(UnaryOperator<String> variables, String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(variables.apply(name).split("\\s+", -1)))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static List<Path> paths(Path directory, List<String> words) {
        return words.stream().map(word -> directory.resolve(word).normalize()).toList();
    }

    /** The compiler runs elsewhere, so paths in its flags are made absolute. */
    private static List<String> anchored(List<String> flags, Path directory) {
        Path base = directory.toAbsolutePath();
        return flags.stream()
                .map(flag -> flag.matches("-[IL].+")
                        ? flag.substring(0, 2) + base.resolve(flag.substring(2))
                        : !flag.startsWith("-") && Files.exists(base.resolve(flag))
                                ? base.resolve(flag).toString()
                                : flag)
                .toList();
    }
}
