package org.jgeoclaw.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jgeoclaw.workflow.ApplicationDirectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "xgeoclaw",
        description =
                "Stands in for Fortran GeoClaw's executable: reads the .data files in the working directory and writes beside them.",
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class)
final class XgeoclawCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private RoutineOptions routines = new RoutineOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        run(spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    void run(PrintWriter out, PrintWriter err) {
        Path here = Path.of("");
        options.run(here)
                .execute(
                        new ApplicationDirectory(here, out, err).load(null, routines.files(), model.request()),
                        here,
                        out,
                        err);
    }
}
