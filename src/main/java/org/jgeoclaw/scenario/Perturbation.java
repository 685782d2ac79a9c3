package org.jgeoclaw.scenario;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.MappedPlane;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Polygon;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.terrain.Raster;
import org.jspecify.annotations.Nullable;

/**
 * An initial state given by a raster, averaged over the part of each cell that it covers.
 *
 * @param layers the two-layer model, or null for one layer. With two layers the raster changes the upper one, and what
 *     it adds is then a mass or a momentum per square metre, as in GeoClaw
 */
public record Perturbation(
        Kind kind, Raster raster, @Nullable TwoLayers layers) implements InitialState {
    public Perturbation(Kind kind, Raster raster) {
        this(kind, raster, null);
    }

    /**
     * What the raster's values are. All kinds but the surface are added to the state, and only where the bottom is not
     * above sea level.
     */
    public enum Kind {
        DEPTH,
        X_MOMENTUM,
        Y_MOMENTUM,
        /** The elevation of the surface itself, not its departure from sea level. */
        SURFACE
    }

    @Override
    public void disturb(Patch patch, Water water) {
        Mesh mesh = patch.mesh();
        Box cells = patch.cells();
        if (mesh.surface() instanceof MappedPlane plane) {
            disturbMapped(patch, plane, water);
            return;
        }
        for (int j = cells.j0(); j < cells.j1(); j++) {
            // The edges are rounded as GeoClaw rounds them: a cell that the raster only grazes gets its full value.
            double y = mesh.y(cells.j0()) + (j - cells.j0() + 0.5) * mesh.dy();
            for (int i = cells.i0(); i < cells.i1(); i++) {
                double x = mesh.x(cells.i0()) + (i - cells.i0() + 0.5) * mesh.dx();
                Rectangle part = new Rectangle(x, x, y, y)
                        .grow(mesh.dx() / 2, mesh.dy() / 2)
                        .intersect(raster.bounds());
                if (!part.isEmpty()) {
                    double share = mesh.surface().areaScale(part.south(), part.north())
                            / patch.metrics().capacity(j);
                    apply(patch, patch.index(i, j), share * raster.mean(part, mesh.surface()), water);
                }
            }
        }
    }

    private void disturbMapped(Patch patch, MappedPlane plane, Water water) {
        for (int j = patch.cells().j0(); j < patch.cells().j1(); j++) {
            for (int i = patch.cells().i0(); i < patch.cells().i1(); i++) {
                Polygon part =
                        plane.outline(patch.mesh(), new Box(i, j, i + 1, j + 1)).within(raster.bounds());
                if (part.area() > 0) {
                    apply(patch, patch.index(i, j), raster.mean(part), water);
                }
            }
        }
    }

    private void apply(Patch patch, int cell, double value, Water water) {
        double[][] q = patch.state();
        double bottom = patch.bottom()[cell];
        if (kind == Kind.SURFACE) {
            q[Field.DEPTH][cell] = Math.max(value - bottom - (layers == null ? 0 : q[TwoLayers.LOWER][cell]), 0);
        } else if (bottom <= water.seaLevel()) {
            double added = layers == null ? value : value / layers.upper().density();
            if (kind == Kind.DEPTH) {
                q[Field.DEPTH][cell] = Math.max(q[Field.DEPTH][cell] + added, 0);
            } else {
                q[Field.momentum(kind == Kind.X_MOMENTUM ? Axis.X : Axis.Y)][cell] += added;
            }
        }
    }
}
