package org.jgeoclaw.physics.forcing;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.H;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.numerics.step.Tile;
import org.jgeoclaw.numerics.step.TileSource;
import org.jgeoclaw.numerics.wave.CellKernel;

/**
 * Layers along the sides of a domain in which the flow relaxes towards the water at rest.
 *
 * <p>The rate grows as the square of the distance into a layer, and is such that a long wave which crosses it once
 * keeps exp(-{@link #ABSORPTION}) of its height, whatever the time step. Surface and momentum relax alike, so a wave
 * that meets a layer head on is not reflected.
 *
 * @param west the layer's width in the domain's coordinates, or zero for none; likewise the others
 */
public record Sponge(double west, double east, double south, double north) {
    public static final Sponge NONE = new Sponge(0, 0, 0, 0);

    private static final double ABSORPTION = 4;

    public boolean isEmpty() {
        return west + east + south + north == 0;
    }

    /**
     * The relaxation rate at a position along an axis, divided by the speed of long waves in that coordinate's units.
     */
    public double strength(Axis axis, double position, double lower, double upper) {
        return profile(position - lower, axis == Axis.X ? west : south)
                + profile(upper - position, axis == Axis.X ? east : north);
    }

    private static double profile(double fromSide, double width) {
        double depth = 1 - fromSide / width;
        return width > 0 && depth > 0 ? 3 * ABSORPTION * depth * depth / width : 0;
    }

    /**
     * The fraction of a cell's departure from rest that remains after a step. Land is left alone.
     *
     * @param strength the relaxation rate divided by the speed of long waves, in 1/m
     */
    public static double kept(double strength, double restDepth, double gravity, double dt) {
        return restDepth > 0 ? Math.exp(-strength * Math.sqrt(gravity * restDepth) * dt) : 1;
    }

    /** The layers as a source term. */
    TileSource layersFor(Model model) {
        return new TileSource() {
            @Override
            public void apply(Tile tile, Patch patch, double time, double dt, CellKernel cells) {
                absorb(tile, patch, model, dt);
            }

            @Override
            public boolean addsWater() {
                return true;
            }
        };
    }

    private void absorb(Tile tile, Patch patch, Model model, double dt) {
        Box cells = tile.interior();
        Mesh mesh = patch.mesh();
        Rectangle bounds = mesh.domain().bounds();
        double[] work = tile.work;
        for (int j = cells.j0(); j < cells.j1(); j++) {
            double y = mesh.y(j + 0.5);
            double alongY = strength(Axis.Y, y, bounds.south(), bounds.north())
                    / mesh.surface().meridianScale();
            double scale = mesh.surface().parallelScale(y);
            for (int i = cells.i0(), k = tile.index(i, j); i < cells.i1(); i++, k++) {
                double alongX = strength(Axis.X, mesh.x(i + 0.5), bounds.west(), bounds.east()) / scale;
                double strength = tile.isMapped()
                        ? alongX * tile.perMetre(Axis.X, k) + alongY * tile.perMetre(Axis.Y, k)
                        : alongY + alongX;
                if (strength > 0) {
                    double rest =
                            patch.restLevel(patch.index(i, j), model.water().seaLevel()) - work[BOTTOM + k];
                    double kept = kept(strength, rest, model.water().gravity(), dt);
                    work[H + k] += (1 - kept) * (rest - work[H + k]);
                    for (int field = 1; field < model.layout().heldFields(); field++) {
                        work[Slots.conserved(field) + k] *= kept;
                    }
                }
            }
        }
    }
}
