package org.jgeoclaw.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jgeoclaw.io.leftover.ExportRecord;
import org.jgeoclaw.io.leftover.FortranRestart;
import org.jgeoclaw.io.leftover.Resumption;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.snapshot.SnapshotException;
import org.jgeoclaw.snapshot.SnapshotFormat;

/** Finds and checks the checkpoint that an application restarts from. */
public final class Restart {
    private Restart() {}

    /** Returns the application set to restart from the last checkpoint in a directory, whatever its claw.data says. */
    public static ApplicationDirectory.Loaded fromLast(ApplicationDirectory.Loaded loaded, Path outputDirectory) {
        Setup setup = loaded.application().setup();
        Path last = OutputDirectory.lastCheckpoint(outputDirectory)
                .orElseThrow(
                        () -> new InputException(outputDirectory.toAbsolutePath(), "has no checkpoint to resume from"));
        Schedule schedule =
                setup.schedule().with(setup.schedule().checkpointing().from(last.getFileName()));
        return loaded.with(loaded.application().with(setup.with(setup.method(), setup.stepping(), schedule)));
    }

    /** The checkpoint file that the application restarts from, or empty if it runs from the start. */
    public static Optional<Path> file(Application application, Path outputDirectory) {
        return Optional.ofNullable(
                        application.setup().schedule().checkpointing().restartFile())
                .map(outputDirectory::resolve);
    }

    /**
     * Reads and checks the application's checkpoint, if it has one, without changing any file.
     *
     * @throws InputException if the application cannot restart from that checkpoint
     */
    public static Optional<Checkpoint> read(Application application, Path outputDirectory) {
        return file(application, outputDirectory).map(file -> {
            try {
                Checkpoint checkpoint = FortranRestart.recognises(file)
                        ? FortranRestart.read(file, application.setup(), application.output(), outputDirectory)
                        : Checkpoint.of(SnapshotFormat.read(file));
                if (isSetAsideIn(outputDirectory, file)) {
                    throw new SnapshotException("is from a course that the run in this directory has left;"
                            + " to go on from it, restart into another directory");
                }
                new Resumption(outputDirectory, application.setup(), checkpoint).check(application.output());
                return checkpoint;
            } catch (NoSuchFileException e) {
                Path aside = file.resolveSibling(OutputDirectory.SET_ASIDE + file.getFileName());
                throw new InputException(
                        file,
                        Files.exists(aside)
                                ? "no such file: a restart from an earlier checkpoint has renamed it "
                                        + aside.getFileName()
                                        + ". To go on from that, give its whole path and restart into another directory"
                                : "no such file; claw.data names it as restart_file, within the output directory");
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            } catch (SnapshotException e) {
                throw new InputException(file, String.valueOf(e.getMessage()));
            }
        });
    }

    private static boolean isSetAsideIn(Path directory, Path file) throws IOException {
        Path here = directory.resolve(file.getFileName());
        return String.valueOf(file.getFileName()).startsWith(OutputDirectory.SET_ASIDE)
                && Files.exists(here)
                && Files.isSameFile(here, file);
    }

    /** Removes an earlier run's results from an output directory, unless the application restarts from that run. */
    public static void clearUnlessWanted(Application application, Path outputDirectory) {
        if (file(application, outputDirectory).isEmpty()) {
            ExportRecord.clearDefault(outputDirectory);
            OutputDirectory.clear(outputDirectory);
        }
    }
}
