package org.jgeoclaw.physics.forcing;

import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.numerics.step.Tile;
import org.jgeoclaw.numerics.step.TileSource;
import org.jgeoclaw.numerics.wave.CellKernel;
import org.jgeoclaw.physics.layers.LayerForces;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jspecify.annotations.Nullable;

/** Manning's friction, with a coefficient from the regions if there are any, and otherwise from the bottom's elevation. */
record BottomFriction(
        Model model, Forcing.Friction friction, @Nullable FrictionRegions regions) implements TileSource {
    @Override
    public void apply(Tile tile, Patch patch, double time, double dt, CellKernel cells) {
        if (regions == null) {
            fillRoughness(tile.work, cells, tile.start(), tile.end());
        } else {
            loadRoughness(tile, patch, regions.field(), tile.start(), tile.end());
        }
        if (model instanceof TwoLayers layers) {
            LayerForces.applyFriction(layers, tile.work, dt, friction.deepest(), tile.start(), tile.end());
        } else {
            cells.applyFriction(tile.work, dt, friction.deepest(), tile.start(), tile.end());
        }
    }

    private void fillRoughness(double[] work, CellKernel cells, int from, int to) {
        int last = friction.breaks().size();
        cells.fill(work, roughness(last), Slots.ROUGHNESS + from, Slots.ROUGHNESS + to);
        for (int band = last - 1; band >= 0; band--) {
            cells.roughenBelow(work, friction.breaks().get(band), roughness(band), from, to);
        }
    }

    private void loadRoughness(Tile tile, Patch patch, int field, int from, int to) {
        tile.copyIn(patch, patch.own()[field], Slots.ROUGHNESS);
        for (int k = Slots.ROUGHNESS + from; k < Slots.ROUGHNESS + to; k++) {
            tile.work[k] *= model.water().gravity() * tile.work[k];
        }
    }

    private double roughness(int band) {
        double n = friction.coefficients().get(band);
        return model.water().gravity() * n * n;
    }
}
