package org.jgeoclaw.application;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jgeoclaw.application.script.Scripts;
import org.jgeoclaw.io.write.OutputDirectory;

/**
 * Prepares an output directory as Clawpack's runclaw does, and runs there. An earlier run's output stays until the new
 * input is accepted.
 *
 * @param directory the application's directory
 * @param keepOld whether to move the earlier output aside instead of clearing it
 * @param resume whether to continue from the last checkpoint in the output directory
 */
public record OutputSetup(Path directory, Scripts scripts, ModelRequest request, boolean keepOld, boolean resume) {
    /** Prepares the directory and runs. Returns false if the run ended early, as {@link Run#execute} does. */
    public boolean run(Run run, ApplicationDirectory.Loaded read) {
        run.requireApartFromInput(read);
        Path output = run.directory();
        ApplicationDirectory.Loaded loaded = resume ? Restart.fromLast(read, output) : read;
        Optional<Path> checkpoint = Restart.file(loaded.application(), output);
        boolean scripted = BeforeRun.isWanted(directory);
        // Check the checkpoint now, unless it is missing and a b4run.py may be about to supply it.
        if (checkpoint.isPresent() && (Files.exists(checkpoint.get()) || !scripted)) {
            Restart.read(loaded.application(), output);
        }
        Console console = run.console();
        if (keepOld && Files.isDirectory(output)) {
            run.holding(() -> output); // not while it is moved, which Windows would refuse
            (checkpoint.isPresent()
                            ? OutputDirectory.copyAside(output, read.input().directory())
                            : OutputDirectory.moveAside(output, read.input().directory()))
                    .ifPresent(old -> console.out().println("The earlier output is now in " + old));
        }
        Runnable renew = () -> {
            Restart.clearUnlessWanted(loaded.application(), output);
            OutputDirectory.prepare(output, read.input().directory());
        };
        return run.holding(() -> {
            if (!scripted) {
                if (loaded.code().fortran().length > 0) { // setprob reads the copies
                    OutputDirectory.prepare(output, read.input().directory());
                }
                return run.execute(loaded, renew);
            }
            renew.run();
            if (!BeforeRun.call(directory, read.input(), output, scripts, console.out(), console.err())) {
                return run.execute(loaded, () -> {});
            }
            ApplicationDirectory.Loaded changed = loaded.reread(output, request);
            return run.execute(resume ? Restart.fromLast(changed, output) : changed, () -> {});
        });
    }
}
