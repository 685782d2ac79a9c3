package org.jgeoclaw.simulation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jgeoclaw.parallel.Workers;

/** Where a simulation's time has gone so far. */
public final class Timings {
    /** A kind of work. */
    public enum Phase {
        STEPS,
        GHOST_CELLS,
        SYNCHRONISING,
        REGRIDDING,
        OUTPUT
    }

    /** Seconds on the clock, and seconds summed over the threads that worked. */
    public record Cost(double wall, double threads) {
        static final Cost NOTHING = new Cost(0, 0);

        public Cost plus(Cost other) {
            return new Cost(wall + other.wall, threads + other.threads);
        }

        Cost minus(Cost other) {
            return new Cost(wall - other.wall, threads - other.threads);
        }
    }

    private final Workers workers;
    private final long startNanos = System.nanoTime();
    private final long startHelperNanos;
    private final Map<Phase, Cost> phases = new EnumMap<>(Phase.class);
    private final Cost[] levels;
    private final long[] cellUpdates;

    public Timings(Workers workers, int levelCount) {
        this.workers = workers;
        startHelperNanos = workers.helperNanos();
        levels = new Cost[levelCount];
        Arrays.fill(levels, Cost.NOTHING);
        cellUpdates = new long[levelCount];
    }

    public Cost total() {
        double wall = (System.nanoTime() - startNanos) / 1e9;
        return new Cost(wall, wall + (workers.helperNanos() - startHelperNanos) / 1e9);
    }

    public Cost of(Phase phase) {
        return phases.getOrDefault(phase, Cost.NOTHING);
    }

    /** The cost of a level's steps and ghost cells. */
    public Cost ofLevel(int level) {
        return levels[level - 1];
    }

    public long cellUpdates(int level) {
        return cellUpdates[level - 1];
    }

    public long cellUpdates() {
        return Arrays.stream(cellUpdates).sum();
    }

    public int levelCount() {
        return levels.length;
    }

    public int threads() {
        return workers.count();
    }

    /** Charges a phase with the time since an earlier {@link #total}, and returns the total now. */
    Cost charge(Phase phase, Cost since) {
        Cost now = total();
        phases.put(phase, of(phase).plus(now.minus(since)));
        return now;
    }

    void countStep(int level, long cells, Cost since) {
        levels[level - 1] = levels[level - 1].plus(total().minus(since));
        cellUpdates[level - 1] += cells;
    }
}
