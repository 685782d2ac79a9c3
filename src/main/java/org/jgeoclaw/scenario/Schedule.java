package org.jgeoclaw.scenario;

import java.util.List;

/**
 * When a simulation starts and ends, and when it writes a frame. Frame 0 is the one at the start, if there is one.
 *
 * @param end the final time, which is infinite if the run is measured in steps
 * @param frameTimes the times of the frames after the start, in increasing order
 * @param stepsPerFrame the number of steps of level 1 between frames; zero if frames are set by time
 * @param maxSteps the number of steps of level 1 after which the run ends, whatever time it has reached
 */
public record Schedule(
        double start,
        double end,
        boolean frameAtStart,
        List<Double> frameTimes,
        long stepsPerFrame,
        long maxSteps,
        Checkpointing checkpointing) {
    public Schedule {
        frameTimes = List.copyOf(frameTimes);
    }

    /** A schedule without checkpoints. */
    public Schedule(
            double start,
            double end,
            boolean frameAtStart,
            List<Double> frameTimes,
            long stepsPerFrame,
            long maxSteps) {
        this(start, end, frameAtStart, frameTimes, stepsPerFrame, maxSteps, Checkpointing.NONE);
    }

    public Schedule with(Checkpointing newCheckpointing) {
        return new Schedule(start, end, frameAtStart, frameTimes, stepsPerFrame, maxSteps, newCheckpointing);
    }

    /** The schedule for steps that are {@code factor} times shorter. */
    public Schedule withShorterSteps(int factor) {
        return new Schedule(
                start,
                end,
                frameAtStart,
                frameTimes,
                stepsPerFrame * factor,
                maxSteps * factor,
                checkpointing.withShorterSteps(factor));
    }
}
