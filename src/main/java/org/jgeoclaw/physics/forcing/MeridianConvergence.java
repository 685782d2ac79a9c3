package org.jgeoclaw.physics.forcing;

import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.numerics.step.Tile;
import org.jgeoclaw.numerics.step.TileSource;
import org.jgeoclaw.numerics.wave.CellKernel;

/** The terms that a sphere adds because its meridians converge. */
record MeridianConvergence(boolean momentumToo) implements TileSource {
    @Override
    public void apply(Tile tile, Patch patch, double time, double dt, CellKernel cells) {
        if (patch.mesh().surface() instanceof Surface.Sphere sphere) {
            Box rows = tile.interior();
            for (int j = rows.j0(); j < rows.j1(); j++) {
                int row = Slots.SCRATCH + tile.index(rows.i0(), j);
                cells.fill(tile.work, dt * patch.metrics().tangent(j) / sphere.radius(), row, row + tile.rowLength());
            }
            cells.converge(tile.work, momentumToo, tile.start(), tile.end());
        }
    }
}
