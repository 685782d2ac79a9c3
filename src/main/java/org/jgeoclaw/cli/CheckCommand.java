package org.jgeoclaw.cli;

import java.nio.file.Path;
import org.jgeoclaw.workflow.ApplicationDirectory;
import org.jgeoclaw.workflow.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Reads the application in DIR and says what would be run, without running it.",
        footer = "%nExample: jgeoclaw check examples/chile2010")
final class CheckCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Default: the working directory.")
    private Path directory = Path.of("");

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Override
    public void run() {
        Summary.print(
                ApplicationDirectory.load(directory, model.request()),
                spec.commandLine().getOut(),
                spec.commandLine().getErr());
    }
}
