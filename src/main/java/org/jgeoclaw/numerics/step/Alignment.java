package org.jgeoclaw.numerics.step;

import static org.jgeoclaw.model.workspace.Slots.LINE;

import java.util.function.LongSupplier;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.numerics.wave.CellKernel;

/**
 * Where the cache lines of a workspace start. A vector takes twice as long to store if it lies across two.
 *
 * <p>Java does not tell an array's address, and the collector may change it. So now and then stores are timed from each
 * place in a line. No result depends on the answer.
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

    /** Comes before each tile, and may overwrite the first slot of {@link Slots#SCRATCH}. */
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

    /** The start of the line that a place in a slot is in, or else of the slot. */
    int back(int place) {
        return Math.max(0, place - ((place - phase) & (LINE - 1)));
    }
}
