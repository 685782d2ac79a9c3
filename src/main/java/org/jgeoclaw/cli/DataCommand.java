package org.jgeoclaw.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jgeoclaw.application.ApplicationDirectory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "data",
        description = "Runs DIR/setrun.py, which writes the .data files.",
        footer = "%nExample: jgeoclaw data examples/chile2010")
final class DataCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Default: the working directory.")
    private Path directory = Path.of("");

    @Mixin
    private PythonOptions python = new PythonOptions();

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        new ApplicationDirectory(directory, out, err).writeData(python.scripts());
    }
}
