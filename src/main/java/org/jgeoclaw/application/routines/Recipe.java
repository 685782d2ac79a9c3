package org.jgeoclaw.application.routines;

import java.nio.file.Path;
import java.util.List;

/**
 * How an application's own Fortran is built.
 *
 * @param compilations one for each file that is not the library's
 * @param compiler the command, which is always a gfortran
 */
public record Recipe(List<Compilation> compilations, List<String> compiler, List<String> linkFlags) {
    /** A source file with its flags, in which every path is absolute. */
    public record Compilation(Path source, List<String> flags) {}

    /** Files to be compiled with no flags of their own. */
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

    public List<String> flags(Path source) {
        return compilations.stream()
                .filter(compilation -> compilation.source.equals(source))
                .findFirst()
                .orElseThrow()
                .flags;
    }
}
