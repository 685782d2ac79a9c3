package org.jgeoclaw.scenario;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a run saves its state, and whether it starts from a saved one.
 *
 * @param atEnd whether a checkpoint is written at the end, which is so if there are any checkpoints at all
 * @param times the times of checkpoints, at each of which a step of level 1 is made to end
 * @param interval the number of steps of level 1 between checkpoints; zero for none
 * @param alternating whether only the last two checkpoints are kept
 * @param restartFile the checkpoint to start from, relative to the output directory; null for a run from the start
 */
public record Checkpointing(
        boolean atEnd,
        boolean atFrames,
        List<Double> times,
        long interval,
        boolean alternating,
        @Nullable Path restartFile) {
    public static final Checkpointing NONE = new Checkpointing(false, false, List.of(), 0, false, null);

    public Checkpointing {
        times = List.copyOf(times);
    }

    public Checkpointing from(Path checkpoint) {
        return new Checkpointing(atEnd, atFrames, times, interval, alternating, checkpoint);
    }

    Checkpointing withShorterSteps(int factor) {
        return new Checkpointing(atEnd, atFrames, times, interval * factor, alternating, restartFile);
    }
}
