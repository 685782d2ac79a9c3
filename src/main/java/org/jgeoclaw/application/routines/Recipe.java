package org.jgeoclaw.application.routines;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * How an application's own Fortran is built.
 *
 * @param compilations one for each file that is not the library's
 * @param compiler the command, which is always a gfortran
 * @param solvers the names of the library's Riemann solvers that the Makefile lists in place of the usual ones
 */
public record Recipe(
        List<Compilation> compilations, List<String> compiler, List<String> linkFlags, List<String> solvers) {
    public Recipe(List<Compilation> compilations, List<String> compiler, List<String> linkFlags) {
        this(compilations, compiler, linkFlags, List.of());
    }

    public Recipe withSolvers(List<String> names) {
        return new Recipe(compilations, compiler, linkFlags, names);
    }

    /** A source file with its flags, in which every path is absolute. */
    public record Compilation(Path source, List<String> flags) {}

    /** Returns a recipe that compiles the given files with no flags of their own. */
    public static Recipe of(List<Path> sources) {
        return new Recipe(
                sources.stream()
                        .map(source -> new Compilation(source, List.of()))
                        .toList(),
                List.of("gfortran"),
                List.of());
    }

    public List<Path> sources() {
        return compilations.stream().map(Compilation::source).toList();
    }

    /** The flags of all the files. Where they differ from file to file, each file's follow its name and a colon. */
    public List<String> compileFlags() {
        if (compilations.stream().map(Compilation::flags).distinct().count() == 1) {
            return compilations.get(0).flags;
        }
        return compilations.stream()
                .flatMap(each -> Stream.concat(Stream.of(each.source.getFileName() + ":"), each.flags.stream()))
                .toList();
    }

    List<String> flags(Path source) {
        return compilations.stream()
                .filter(compilation -> compilation.source.equals(source))
                .findFirst()
                .orElseThrow()
                .flags;
    }
}
