package org.jgeoclaw.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that says where an application's own code is. */
final class RoutineOptions {
    @Option(
            names = "--routines",
            paramLabel = "FILE",
            description =
                    "A Java or Fortran file of user routines, or an xgeoclaw from 'make .exe'. May be repeated. Default: those of the directory.")
    private List<Path> files = new ArrayList<>();

    List<Path> files() {
        return files;
    }
}
