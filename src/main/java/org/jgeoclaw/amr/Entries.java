package org.jgeoclaw.amr;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.grid.Patch;

/** What one item of a loop on the thread pool has for the {@link Ledger}. Items hand theirs in one after another. */
final class Entries {
    /** A depth below this is a rounding error. */
    static final double NEGLIGIBLE = 1e-14;

    final List<Leak> leaks = new ArrayList<>();
    double inflow;
    double outflow;
    double added;
    double resolved;

    /** Notes that the method has changed the depth of a cell by an amount that came from nowhere. */
    void leak(Ledger.Cause cause, Patch patch, int i, int j, double depth) {
        if (Math.abs(depth) > NEGLIGIBLE) {
            leaks.add(Leak.ofDepth(cause, patch, i, j, depth));
        }
    }
}
