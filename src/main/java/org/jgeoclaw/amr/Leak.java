package org.jgeoclaw.amr;

import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;

/** Water that the method has made in one cell of a patch, or has lost there if the volume is negative. */
record Leak(Ledger.Cause cause, Patch patch, int i, int j, double volume) {
    /** The leak that changes a cell's depth by the given amount. */
    static Leak ofDepth(Ledger.Cause cause, Patch patch, int i, int j, double depth) {
        return new Leak(cause, patch, i, j, depth * patch.area(i, j));
    }

    void enter(Ledger ledger, Mesh coarsest) {
        Box all = patch.mesh().cells();
        long column = i / (all.width() / coarsest.cells().width());
        long row = j / (all.height() / coarsest.cells().height());
        ledger.blame(cause, row * coarsest.cells().width() + column, patch.centre(patch.mesh(), i, j), volume);
    }
}
