package org.jgeoclaw.amr;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.grid.Patch;

/**
 * The {@link Ledger} entries from one item of a parallel loop. They are posted afterwards, in the order of the items.
 */
final class Entries {
    /** A depth below this is a rounding error. */
    static final double NEGLIGIBLE = 1e-14;

    final List<Leak> leaks = new ArrayList<>();
    double inflow;
    double outflow;
    double added;
    double resolved;

    /** Records that the method has changed a cell's depth by an amount that no flux or source accounts for. */
    void leak(Ledger.Cause cause, Patch patch, int i, int j, double depth) {
        if (Math.abs(depth) > NEGLIGIBLE) {
            leaks.add(Leak.ofDepth(cause, patch, i, j, depth));
        }
    }
}
