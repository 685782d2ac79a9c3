package org.jgeoclaw.numerics.step;

import static org.jgeoclaw.model.workspace.Slots.LINE;

import java.util.function.LongSupplier;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.numerics.wave.CellKernel;

/**
 * Finds where the cache lines of a workspace start. A vector takes twice as long to store if it straddles two lines.
 *
 * <p>Java does not reveal an array's address, and the garbage collector may change it. So from time to time this class
 * times stores that start at each offset within a line. No result of a run depends on what it finds.
 */
final class Alignment {
    static final int TILES_BETWEEN_TRIALS = 512;
    private static final int TRIAL_LENGTH = 2048;
    private static final int ROUNDS = 3;

    private final LongSupplier clock;
    private int phase;
    private int tiles;

    Alignment(LongSupplier clock) {
        this.clock = clock;
    }

    /**
     * Repeats the timing now and then. It is called before each tile, and may overwrite the first {@link Slots#SCRATCH}
     * slot.
     */
    void review(double[] work, CellKernel cells) {
        if (++tiles % TILES_BETWEEN_TRIALS != 0) {
            return;
        }
        long best = Long.MAX_VALUE;
        for (int trial = 0; trial < ROUNDS * LINE; trial++) {
            int from = Slots.SCRATCH + trial % LINE;
            long start = clock.getAsLong();
            cells.fill(work, 0, from, from + TRIAL_LENGTH);
            long time = clock.getAsLong() - start;
            if (time < best) {
                best = time;
                phase = trial % LINE;
            }
        }
    }

    /** Moves an index in a slot back to the start of its cache line, but not to before the start of the slot. */
    int back(int place) {
        return Math.max(0, place - ((place - phase) & (LINE - 1)));
    }
}
