package org.jgeoclaw.physics.dispersive;

import java.util.Locale;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.model.Field;

/** Counts the wet cells and the dispersive ones among them, and keeps the mean and the greatest alpha. */
public final class DispersiveShare {
    private long wet;
    private long dispersive;
    private double sum;
    private double greatest;

    /** Counts a wet cell, whose alpha is zero if it is not dispersive. */
    public void add(double alpha) {
        wet++;
        dispersive += alpha > 0 ? 1 : 0;
        sum += alpha;
        greatest = Math.max(greatest, alpha);
    }

    /** Counts a cell of a block, if it is wet. */
    public void add(DispersiveModel model, Block block, int cell) {
        if (block.state()[Field.DEPTH][cell] > model.water().dryTolerance()) {
            add(model.alpha(block, cell));
        }
    }

    public void include(DispersiveShare other) {
        wet += other.wet;
        dispersive += other.dispersive;
        sum += other.sum;
        greatest = Math.max(greatest, other.greatest);
    }

    public long wet() {
        return wet;
    }

    /** The counts in words, to follow the name of a level. */
    public String describe() {
        if (dispersive == 0) {
            return wet == 0 ? "no wet cells" : "no wet cell dispersive";
        }
        String mean = String.format(Locale.ROOT, "%.2g", sum / (double) dispersive);
        String most = String.format(Locale.ROOT, "%.2g", greatest);
        return String.format(
                Locale.ROOT,
                "%.3g %% of the wet cells dispersive, with alpha %s",
                100.0 * (double) dispersive / (double) wet,
                mean.equals(most) ? most : mean + " on average and at most " + most);
    }
}
