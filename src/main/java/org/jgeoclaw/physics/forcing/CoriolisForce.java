package org.jgeoclaw.physics.forcing;

import static org.jgeoclaw.model.workspace.Slots.HU;
import static org.jgeoclaw.model.workspace.Slots.HV;

import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.numerics.step.Tile;
import org.jgeoclaw.numerics.step.TileSource;
import org.jgeoclaw.numerics.wave.CellKernel;
import org.jgeoclaw.physics.layers.LayerForces;

/** The earth's rotation. */
record CoriolisForce(Forcing.Coriolis coriolis, boolean layered) implements TileSource {
    @Override
    public void apply(Tile tile, Patch patch, double time, double dt, CellKernel cells) {
        Mesh mesh = patch.mesh();
        Box rows = tile.interior();
        Shapes shapes = patch.shapes();
        for (int j = rows.j0(); j < rows.j1(); j++) {
            int run = shapes == null ? rows.width() : 1; // of cells with the same y
            for (int i = rows.i0(); i < rows.i1(); i += run) {
                double y = shapes == null
                        ? mesh.y(j + 0.5)
                        : shapes.centre(patch.index(i, j)).y();
                turn(tile.work, dt * coriolis.parameter(mesh.surface(), y), tile.index(i, j), tile.index(i + run, j));
            }
        }
    }

    /**
     * Turns the momentum clockwise by f dt, as GeoClaw does: with the sine and cosine to fourth order, and with the new
     * hu in the equation for hv if there is one layer.
     */
    private void turn(double[] work, double angle, int from, int to) {
        double square = angle * angle;
        double cos = 1 - square / 2 + square * square / 24;
        double sin = angle * (1 - square / 6);
        if (layered) {
            LayerForces.turn(work, cos, sin, from, to);
            return;
        }
        for (int k = from; k < to; k++) {
            work[HU + k] = cos * work[HU + k] + sin * work[HV + k];
            work[HV + k] = cos * work[HV + k] - sin * work[HU + k];
        }
    }
}
