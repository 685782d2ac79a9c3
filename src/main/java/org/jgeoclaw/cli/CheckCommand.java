package org.jgeoclaw.cli;

import java.io.PrintWriter;
import org.jgeoclaw.workflow.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Reads the application in DIR, through its setrun.py if it has one, and says what would be run.",
        footer = "%nExample: jgeoclaw check examples/chile2010")
final class CheckCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ApplicationOptions application = new ApplicationOptions();

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Summary.print(application.load(out, err), out, err);
    }
}
