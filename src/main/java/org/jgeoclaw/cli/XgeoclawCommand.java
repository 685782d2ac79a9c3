package org.jgeoclaw.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jgeoclaw.application.ApplicationDirectory;
import org.jgeoclaw.application.Console;
import org.jgeoclaw.application.Restart;
import org.jgeoclaw.application.Run;
import org.jgeoclaw.application.inputs.RunInput;
import org.jgeoclaw.io.write.RunRecord;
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
        run(Commands.console(spec));
    }

    void run(Console console) {
        Path here = Path.of("");
        Run run = options.run(here, console);
        ApplicationDirectory.Loaded read = new ApplicationDirectory(here, console.out(), console.err())
                .load(null, routines.files(), model.request());
        RunInput input = read.input();
        try (input) {
            run.holding(() -> {
                ApplicationDirectory.Loaded loaded = options.resumes() ? Restart.fromLast(read, here) : read;
                return run.execute(loaded, () -> {
                    // This may be the application's own directory, so it is cleared only if one of our runs has used
                    // it.
                    if (Files.exists(here.resolve(RunRecord.NAME))) {
                        Restart.clearUnlessWanted(loaded.application(), here);
                    }
                });
            });
        }
    }
}
