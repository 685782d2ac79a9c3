package org.jgeoclaw.simulation.monitor;

import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.forcing.Method;

/**
 * Reads single cells of a patch as the coming step will see them: dry cells at rest, and no flow faster than the speed
 * limit. Positions are converted to cells with GeoClaw's rounding, which decides the cell of a point on an edge.
 */
final class PatchProbe {
    private final Patch patch;
    private final Water water;
    private final boolean limitsSpeed;
    private final Rectangle bounds;
    private final double dx;
    private final double dy;
    private final int stride;

    /** The index in the patch's arrays of the ghost cell at its south-west corner, from which cells are counted. */
    private final int corner;

    PatchProbe(Level level, Patch patch, Method method) {
        this.patch = patch;
        water = method.model().water();
        limitsSpeed = method.forcing().limitsSpeedBefore();
        Mesh mesh = patch.mesh();
        Box cells = patch.cells();
        dx = mesh.dx();
        dy = mesh.dy();
        stride = patch.stride();
        corner = patch.index(cells.i0() - 1, cells.j0() - 1);
        int ghosts = cells.i0() - patch.extent().i0();
        double west = level.outline(patch).west() - ghosts * dx + ghosts * dx;
        double south = level.outline(patch).south() - ghosts * dy + ghosts * dy;
        bounds = new Rectangle(west, west + cells.width() * dx, south, south + cells.height() * dy);
    }

    Patch patch() {
        return patch;
    }

    Rectangle bounds() {
        return bounds;
    }

    /** The bounds with a margin that is a share of a cell's shorter side. */
    Rectangle reach(double share) {
        double margin = Math.min(dx, dy) * share;
        return bounds.grow(margin, margin);
    }

    /** The index in the patch's arrays of the cell that holds a point. */
    int cell(double x, double y) {
        int row = (int) ((y - bounds.south() + dy) / dy);
        return corner + row * stride + (int) ((x - bounds.west() + dx) / dx);
    }

    /** Gives the cells of the four centres around a point, and their weights in a bilinear interpolation. */
    void surround(double x, double y, int[] cells, double[] weights) {
        int column = (int) Math.round((x - bounds.west()) / dx);
        int row = (int) Math.round((y - bounds.south()) / dy);
        double east = (x - (bounds.west() + (column - 0.5) * dx)) / dx;
        double north = (y - (bounds.south() + (row - 0.5) * dy)) / dy;
        for (int n = 0; n < 4; n++) {
            cells[n] = corner + (row + n / 2) * stride + column + n % 2;
            weights[n] = (n % 2 == 0 ? 1 - east : east) * (n / 2 == 0 ? 1 - north : north);
        }
    }

    double bottom(int cell) {
        return patch.bottom()[cell];
    }

    double depth(int cell) {
        double h = patch.state()[Field.DEPTH][cell];
        return h < 0 ? 0 : h;
    }

    /** A field, by its position in the model's list. */
    double state(int field, int cell) {
        double[][] state = patch.state();
        if (field == 0) {
            return depth(cell);
        }
        if (state[Field.DEPTH][cell] < water.dryTolerance()) {
            return 0;
        }
        return field <= 2 ? state[field][cell] * slowing(cell) : state[field][cell];
    }

    double speed(int cell) {
        double[][] state = patch.state();
        double h = state[Field.DEPTH][cell];
        if (h <= water.dryTolerance()) {
            return 0;
        }
        double slowing = slowing(cell);
        double hu = state[Field.X_MOMENTUM][cell] * slowing;
        double hv = state[Field.Y_MOMENTUM][cell] * slowing;
        return Math.sqrt(hu * hu + hv * hv) / h;
    }

    private double slowing(int cell) {
        double[][] state = patch.state();
        return limitsSpeed
                ? water.slowing(state[Field.DEPTH][cell], state[Field.X_MOMENTUM][cell], state[Field.Y_MOMENTUM][cell])
                : 1;
    }
}
