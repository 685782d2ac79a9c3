package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.Locale;
import org.jgeoclaw.scenario.Checkpointing;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.snapshot.SnapshotFormat;

/** Writes fort.chk files, each with the fort.tck from which users' scripts learn its time. */
final class CheckpointWriter {
    private static final String FIRST = "aaaaa";
    private static final String SECOND = "bbbbb";

    private final Path directory;
    private final boolean alternating;
    private boolean secondIsNext;

    CheckpointWriter(Path directory, Checkpointing checkpointing) {
        this.directory = directory;
        alternating = checkpointing.alternating();
        Path from = checkpointing.restartFile();
        secondIsNext = from != null && from.endsWith("fort.chk" + FIRST);
    }

    /** Writes a checkpoint, and returns its file's name. The growing files must have been flushed first. */
    String write(Checkpoint checkpoint) {
        String suffix =
                alternating ? (secondIsNext ? SECOND : FIRST) : String.format(Locale.ROOT, "%05d", checkpoint.step());
        secondIsNext = !secondIsNext;
        GrowingFiles.save(directory, checkpoint.state());
        FrameStamps.save(directory, checkpoint.state());
        OutputFiles.replaceDurably(
                directory.resolve("fort.chk" + suffix), out -> SnapshotFormat.write(checkpoint.state(), out));
        String stamp = String.format(
                Locale.ROOT,
                " Checkpoint file at time t = %.17g\n Written by jgeoclaw\n Number of steps taken = %d\n",
                checkpoint.time(),
                checkpoint.step());
        OutputFiles.replace(directory.resolve("fort.tck" + suffix), new Bytes(120).text(stamp)::writeTo);
        OutputDirectory.delete(directory.resolve(OutputDirectory.SET_ASIDE + "fort.chk" + suffix));
        return "fort.chk" + suffix;
    }
}
