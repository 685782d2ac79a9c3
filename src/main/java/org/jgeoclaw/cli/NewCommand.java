package org.jgeoclaw.cli;

import java.nio.file.Path;
import org.jgeoclaw.application.Examples;
import org.jgeoclaw.application.routines.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "new",
        description = "Starts an application in DIR from one of the examples.",
        footer = "%nExample: jgeoclaw new my-coast --example storm")
final class NewCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "Must be new, or empty.")
    private Path directory = Path.of("");

    @Option(
            names = "--example",
            paramLabel = "NAME",
            description = "chile2010, storm, bowl-slosh, wavemaker or cylinder. Default: chile2010.")
    private String example = "chile2010";

    @Override
    public void run() {
        Examples.copy(example, directory);
        spec.commandLine()
                .getOut()
                .println("Edit " + directory.resolve("setrun.py") + ", and then: jgeoclaw run "
                        + Shell.quote(directory));
    }
}
