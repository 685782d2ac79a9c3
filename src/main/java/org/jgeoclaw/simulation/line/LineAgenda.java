package org.jgeoclaw.simulation.line;

import java.util.List;
import org.jgeoclaw.scenario.Checkpointing;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.TimeStepping;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.snapshot.Snapshot;

/** Counts the steps and frames of a one-dimensional run, and says what is due after each step. */
final class LineAgenda {
    /** A fixed step that ends this near a frame, as a share of its length, has reached it. */
    private static final double REACHED = 1e-6;

    /** The times of frames are sums, so those that differ by this share of their size are one time. */
    private static final double ROUNDING = 1e-11;

    private final Schedule schedule;
    private final TimeStepping rules;
    private final List<Double> times;
    private long steps;
    private long stepsSinceFrame;
    private int nextFrame;

    /** The position of the next frame's time in their list. */
    private int awaited;

    LineAgenda(Schedule schedule, TimeStepping rules) {
        this.schedule = schedule;
        this.rules = rules;
        times = schedule.frameTimes();
        nextFrame = schedule.frameAtStart() ? 0 : 1;
    }

    long steps() {
        return steps;
    }

    /** Whether the last frame is past, or the last step if frames go by steps. */
    boolean isComplete() {
        return schedule.stepsPerFrame() > 0 ? steps >= schedule.maxSteps() : awaited == times.size();
    }

    /** Whether the run is complete, or has used the steps that it may take from one frame to the next. */
    boolean isOver() {
        return isComplete()
                || (schedule.stepsPerFrame() == 0 && rules.adaptive() && stepsSinceFrame >= schedule.maxSteps());
    }

    /** The time of the next frame, which is infinite if there is none or frames go by steps. */
    double target() {
        return awaited < times.size() ? times.get(awaited) : Double.POSITIVE_INFINITY;
    }

    /** The time that a step must not pass. As in GeoClaw, a frame that is due at once still gets one step. */
    double limit(double time) {
        return target() > time ? target() : Double.POSITIVE_INFINITY;
    }

    /** Counts a step that has ended at a time, and returns whether a frame is due. */
    boolean step(double time) {
        steps++;
        stepsSinceFrame++;
        if (schedule.stepsPerFrame() > 0) {
            return steps % schedule.stepsPerFrame() == 0;
        }
        boolean reached = time >= target() - shortfall();
        awaited += reached ? 1 : 0;
        return reached;
    }

    private double shortfall() {
        return rules.adaptive() ? 0 : REACHED * rules.first();
    }

    /** Returns the number of the frame that is being shown. */
    int takeFrame() {
        stepsSinceFrame = 0;
        return nextFrame++;
    }

    /** Whether a checkpoint follows the step between two times. No step is fitted to one, so they change no result. */
    boolean wantsCheckpoint(double before, double after, boolean frame) {
        Checkpointing plan = schedule.checkpointing();
        for (double time : plan.times()) {
            if (before + slack(time) < time && time <= after + slack(time)) {
                return true;
            }
        }
        return (frame && plan.atFrames())
                || (plan.interval() > 0 && steps % plan.interval() == 0)
                || (plan.atEnd() && isOver());
    }

    private double slack(double time) {
        return shortfall() + ROUNDING * Math.abs(time - schedule.start()) + 4 * Math.ulp(time);
    }

    /** Begins the snapshot of a checkpoint. */
    Snapshot save() {
        Snapshot snapshot = Checkpoint.begin(steps, nextFrame);
        snapshot.put("steps since frame", (double) stepsSinceFrame);
        snapshot.put("time of next frame", target());
        return snapshot;
    }

    /** The times of frames may have changed. The one that the run was waiting for is still to come, even if it is late. */
    void restore(Checkpoint checkpoint) {
        steps = checkpoint.step();
        nextFrame = checkpoint.nextFrame();
        stepsSinceFrame = (long) checkpoint.state().number("steps since frame");
        double waitedFor = checkpoint.state().number("time of next frame");
        while (target() != waitedFor && target() <= checkpoint.time() + slack(checkpoint.time())) {
            awaited++;
        }
    }
}
