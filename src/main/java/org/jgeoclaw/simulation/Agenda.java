package org.jgeoclaw.simulation;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.TimeStepping;

/** The times at which a step of level 1 must end, and what is due at each. */
final class Agenda {
    /** Times that differ by less than this fraction of their size count as the same time, rounded in two ways. */
    private static final double ROUNDING = 1e-12;

    /** A step is stretched by up to this factor to reach a frame, so that no sliver is left over. */
    private static final double STRETCH = 1.001;

    private final NavigableSet<Double> frames;
    private final NavigableSet<Double> landings;
    private final NavigableSet<Double> checkpoints = new TreeSet<>();
    private final double start;

    /** The end of a step: the time at which it must end, or NaN if it keeps its length, and what is due then. */
    record Stop(double time, boolean frame, boolean checkpoint) {
        static final Stop NONE = new Stop(Double.NaN, false, false);
    }

    Agenda(Schedule schedule, TimeStepping stepping) {
        start = schedule.start();
        frames = new TreeSet<>(schedule.frameTimes());
        NavigableSet<Double> all = new TreeSet<>(frames);
        all.addAll(stepping.landings());
        all.add(schedule.end());
        landings = new TreeSet<>(all.subSet(start, false, schedule.end(), true));
        for (double time : schedule.checkpointing().times()) {
            Double near = landings.ceiling(time - slack(time));
            if (time > start) {
                checkpoints.add(near != null && near <= time + slack(time) ? near : time);
            }
        }
    }

    private double slack(double time) {
        return ROUNDING * Math.max(Math.abs(time), Math.abs(start));
    }

    /** Drops the times that a restarted run has already passed. */
    void skipTo(double time) {
        landings.headSet(time + slack(time), true).clear();
        checkpoints.headSet(time + slack(time), true).clear();
    }

    boolean isDone() {
        return landings.isEmpty();
    }

    /** The next time at which a step must end. */
    double next() {
        return checkpoints.isEmpty() ? landings.first() : Math.min(landings.first(), checkpoints.first());
    }

    /**
     * Decides where a step from {@code time} ends, and removes that stop from the agenda. As in GeoClaw, a step is
     * stretched to reach a frame, but not to reach a checkpoint alone.
     */
    Stop take(double time, double dt) {
        double landing = landings.first();
        double checkpoint = checkpoints.isEmpty() ? Double.POSITIVE_INFINITY : checkpoints.first();
        boolean lands = time + STRETCH * dt >= landing;
        if (checkpoint < landing && (lands || time + dt >= checkpoint)) {
            checkpoints.remove(checkpoint);
            return new Stop(checkpoint, false, true);
        }
        if (!lands) {
            return Stop.NONE;
        }
        landings.remove(landing);
        return new Stop(landing, frames.contains(landing), checkpoints.remove(landing));
    }
}
