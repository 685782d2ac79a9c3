package org.jgeoclaw.workflow;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jgeoclaw.input.InputException;
import org.jgeoclaw.output.Resumption;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.Checkpoint;
import org.jgeoclaw.snapshot.SnapshotException;
import org.jgeoclaw.snapshot.SnapshotFormat;

/** Finds and checks the checkpoint that an application asks to go on from. */
public final class Restart {
    private Restart() {}

    /** Its checkpoint file, unless it runs from the start. */
    public static Optional<Path> file(Application application, Path outputDirectory) {
        return Optional.ofNullable(
                        application.setup().schedule().checkpointing().restartFile())
                .map(outputDirectory::resolve);
    }

    /**
     * Reads that file, and changes nothing.
     *
     * @throws InputException if the application cannot go on from it
     */
    public static Optional<Checkpoint> read(Application application, Path outputDirectory) {
        return file(application, outputDirectory).map(file -> {
            try {
                Checkpoint checkpoint = Checkpoint.of(SnapshotFormat.read(file));
                Resumption.check(outputDirectory, (Scenario) application.setup(), application.output(), checkpoint);
                return checkpoint;
            } catch (NoSuchFileException e) {
                throw new InputException(
                        file, "no such file; claw.data names it as restart_file, within the output directory");
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            } catch (SnapshotException e) {
                throw new InputException(file, String.valueOf(e.getMessage()));
            }
        });
    }
}
