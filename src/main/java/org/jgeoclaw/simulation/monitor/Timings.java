package org.jgeoclaw.simulation.monitor;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.snapshot.Snapshot;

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

    /** Wall-clock seconds, and seconds summed over the threads that worked. */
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
    private final long startSharedNanos;
    private final Map<Phase, Cost> phases = new EnumMap<>(Phase.class);
    private final Cost[] levels;
    private final long[] cellUpdates;

    /** The cost of the earlier runs that this one continues. */
    private Cost earlier = Cost.NOTHING;

    public Timings(Workers workers, int levelCount) {
        this.workers = workers;
        startHelperNanos = workers.helperNanos();
        startSharedNanos = workers.sharedNanos();
        levels = new Cost[levelCount];
        Arrays.fill(levels, Cost.NOTHING);
        cellUpdates = new long[levelCount];
    }

    public Cost total() {
        double wall = (System.nanoTime() - startNanos) / 1e9;
        return earlier.plus(new Cost(wall, wall + (workers.helperNanos() - startHelperNanos) / 1e9));
    }

    /** The fraction of this process's simulation time that was spent in work that only one thread could do. */
    public double serialShare() {
        return 1 - (double) (workers.sharedNanos() - startSharedNanos) / (double) (System.nanoTime() - startNanos);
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
    public Cost charge(Phase phase, Cost since) {
        Cost now = total();
        phases.put(phase, of(phase).plus(now.minus(since)));
        return now;
    }

    public void countStep(int level, long cells, Cost since) {
        levels[level - 1] = levels[level - 1].plus(total().minus(since));
        cellUpdates[level - 1] += cells;
    }

    public void save(Snapshot snapshot) {
        put(snapshot, "total", total());
        phases.forEach((phase, cost) -> put(snapshot, phase.name(), cost));
        for (int n = 0; n < levels.length; n++) {
            put(snapshot, "level " + (n + 1), levels[n]);
        }
        snapshot.put("cell updates", Arrays.stream(cellUpdates).asDoubleStream().toArray());
    }

    public void restore(Snapshot snapshot) {
        earlier = cost(snapshot, "total");
        for (Phase phase : Phase.values()) {
            phases.put(phase, cost(snapshot, phase.name()));
        }
        double[] updates = snapshot.numbers("cell updates");
        for (int n = 0; n < Math.min(levels.length, updates.length); n++) {
            levels[n] = cost(snapshot, "level " + (n + 1));
            cellUpdates[n] = (long) updates[n];
        }
    }

    private static void put(Snapshot snapshot, String name, Cost cost) {
        snapshot.put(name, cost.wall(), cost.threads());
    }

    private static Cost cost(Snapshot snapshot, String name) {
        return snapshot.has(name) ? new Cost(snapshot.numbers(name)[0], snapshot.numbers(name)[1]) : Cost.NOTHING;
    }
}
