package org.jgeoclaw.model.scheme;

import static org.jgeoclaw.model.scheme.Slots.HU;
import static org.jgeoclaw.model.scheme.Slots.HV;

import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.storm.Atmosphere;
import org.jgeoclaw.storm.DragLaw;
import org.jspecify.annotations.Nullable;

/** Applies a {@link Forcing} to the rows of a tile that are not halo. */
final class SourceTerms {
    private final Forcing forcing;
    private final Water water;
    private final @Nullable WindStress wind;

    SourceTerms(Forcing forcing, Water water) {
        this.forcing = forcing;
        this.water = water;
        Atmosphere atmosphere = forcing.atmosphere();
        wind = atmosphere == null || atmosphere.drag() == DragLaw.NONE
                ? null
                : new WindStress(atmosphere, water.dryTolerance());
    }

    void apply(Tile tile, Patch patch, double time, double dt, CellKernel cells) {
        Mesh mesh = patch.mesh();
        Box rows = tile.extent().grow(-Tile.HALO);
        int from = tile.index(rows.i0(), rows.j0());
        int to = tile.index(rows.i1(), rows.j1() - 1);
        if (forcing.sphereTerms() != Forcing.SphereTerms.NONE && mesh.surface() instanceof Surface.Sphere sphere) {
            for (int j = rows.j0(); j < rows.j1(); j++) {
                int row = Slots.SCRATCH + tile.index(rows.i0(), j);
                cells.fill(tile.w, dt * patch.metrics().tangent(j) / sphere.radius(), row, row + tile.rowLength());
            }
            cells.converge(tile.w, forcing.sphereTerms() == Forcing.SphereTerms.MASS_AND_MOMENTUM, from, to);
        }
        Forcing.Friction friction = forcing.friction();
        if (friction != null) {
            FrictionRegions regions = forcing.regions();
            if (regions == null) {
                fillRoughness(tile.w, friction, cells, from, to);
            } else {
                loadRoughness(tile, patch, regions, from, to);
            }
            cells.applyFriction(tile.w, dt, friction.deepest(), from, to);
        }
        if (forcing.limitsSpeedAfter()) {
            cells.limitSpeed(tile.w, from, to);
        }
        Forcing.Coriolis coriolis = forcing.coriolis();
        Shapes shapes = patch.shapes();
        for (int j = rows.j0(); coriolis != null && j < rows.j1(); j++) {
            int run = shapes == null ? rows.width() : 1; // of cells with the same y
            for (int i = rows.i0(); i < rows.i1(); i += run) {
                double y = shapes == null
                        ? mesh.y(j + 0.5)
                        : shapes.centre(patch.index(i, j)).y();
                turn(tile.w, dt * coriolis.parameter(mesh.surface(), y), tile.index(i, j), tile.index(i + run, j));
            }
        }
        if (wind != null) {
            wind.apply(tile, patch, rows, time, dt);
        }
    }

    private void fillRoughness(double[] w, Forcing.Friction friction, CellKernel cells, int from, int to) {
        int last = friction.breaks().size();
        cells.fill(w, roughness(friction, last), Slots.ROUGHNESS + from, Slots.ROUGHNESS + to);
        for (int band = last - 1; band >= 0; band--) {
            cells.roughenBelow(w, friction.breaks().get(band), roughness(friction, band), from, to);
        }
    }

    private void loadRoughness(Tile tile, Patch patch, FrictionRegions regions, int from, int to) {
        tile.copyIn(patch, patch.own()[regions.field()], Slots.ROUGHNESS);
        for (int k = Slots.ROUGHNESS + from; k < Slots.ROUGHNESS + to; k++) {
            tile.w[k] *= water.gravity() * tile.w[k];
        }
    }

    private double roughness(Forcing.Friction friction, int band) {
        double n = friction.coefficients().get(band);
        return water.gravity() * n * n;
    }

    /**
     * Turns the momentum clockwise by f dt, as GeoClaw does: with the sine and cosine to fourth order, and with the new
     * hu in the equation for hv.
     */
    private static void turn(double[] w, double angle, int from, int to) {
        double square = angle * angle;
        double cos = 1 - square / 2 + square * square / 24;
        double sin = angle * (1 - square / 6);
        for (int k = from; k < to; k++) {
            w[HU + k] = cos * w[HU + k] + sin * w[HV + k];
            w[HV + k] = cos * w[HV + k] - sin * w[HU + k];
        }
    }
}
