package org.jgeoclaw.application;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputDirectory;
import org.jgeoclaw.io.write.Resumption;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.snapshot.SnapshotException;
import org.jgeoclaw.snapshot.SnapshotFormat;

/** Finds and checks the checkpoint that an application asks to go on from. */
public final class Restart {
    private Restart() {}

    /** The application, going on from the last checkpoint in a directory whatever its claw.data says. */
    public static ApplicationDirectory.Loaded fromLast(ApplicationDirectory.Loaded loaded, Path outputDirectory) {
        Setup setup = loaded.application().setup();
        if (!(setup instanceof Scenario)) {
            throw new InputException("--resume needs a checkpoint, and one dimension has none");
        }
        Path last = OutputDirectory.lastCheckpoint(outputDirectory)
                .orElseThrow(
                        () -> new InputException(outputDirectory.toAbsolutePath(), "has no checkpoint to resume from"));
        Schedule schedule =
                setup.schedule().with(setup.schedule().checkpointing().from(last.getFileName()));
        return loaded.with(loaded.application().with(setup.with(setup.method(), setup.stepping(), schedule)));
    }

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
