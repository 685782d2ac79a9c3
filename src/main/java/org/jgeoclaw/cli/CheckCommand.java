package org.jgeoclaw.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jgeoclaw.application.ApplicationDirectory;
import org.jgeoclaw.application.Restart;
import org.jgeoclaw.application.Summary;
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
        ApplicationDirectory.Loaded loaded = application.load(out, err);
        Path output = application.directory().resolve("_output");
        Summary.print(loaded, out, err);
        Restart.file(loaded.application(), output).ifPresent(file -> {
            if (Files.exists(file)) {
                Restart.read(loaded.application(), output);
            } else {
                Summary.warn(err, "the restart was not checked, since " + file + " does not exist");
            }
        });
    }
}
