package org.jgeoclaw.physics.adjoint;

import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.Field;

/**
 * One patch of a frame of the backward run.
 *
 * @param values row by row from the south-west, with the ghost cells. Each cell has the depth,
 *     the two parts of m, and eta
 */
@SuppressWarnings("ArrayRecordComponent")
public record AdjointPatch(
        double west, double south, double dx, double dy, int width, int height, int ghosts, double[] values) {
    public static final int COLUMNS = 4;

    private static final int ETA = COLUMNS - 1;

    public Rectangle bounds() {
        return new Rectangle(west, west + width * dx, south, south + height * dy);
    }

    /**
     * Raises each of {@code products} to the size of this patch's inner product with the flow in that cell, where that
     * is greater. Only cells with their centres in this patch count, and only if both runs have the sea there.
     */
    void raise(double[] products, Patch flow, Rectangle outline) {
        Rectangle shared = bounds().intersect(outline);
        if (shared.isEmpty()) {
            return;
        }
        Box cells = flow.cells();
        double cellWidth = flow.mesh().dx();
        double cellHeight = flow.mesh().dy();
        int firstColumn = centresUpTo(shared.west(), outline.west(), cellWidth);
        int endColumn = Math.min(cells.width(), centresUpTo(shared.east(), outline.west(), cellWidth));
        int firstRow = centresUpTo(shared.south(), outline.south(), cellHeight);
        int endRow = Math.min(cells.height(), centresUpTo(shared.north(), outline.south(), cellHeight));
        double[][] q = flow.state();
        double[] bottom = flow.bottom();
        for (int row = firstRow; row < endRow; row++) {
            double y = outline.south() + (row + 0.5) * cellHeight;
            int j = centresUpTo(y, south, dy);
            double northward = (y - (south + (j + 0.5) * dy)) / dy;
            for (int column = firstColumn; column < endColumn; column++) {
                int k = flow.index(cells.i0() + column, cells.j0() + row);
                if (bottom[k] >= 0) {
                    continue;
                }
                double x = outline.west() + (column + 0.5) * cellWidth;
                int i = centresUpTo(x, west, dx);
                double eastward = (x - (west + (i + 0.5) * dx)) / dx;
                // GeoClaw takes i and j for places in the array, which starts with the ghost cells. So it samples the
                // adjoint that many cells to the south-west, and the cells that it refines depend on that.
                int corner = j * stride() + i;
                double eta = sample(ETA, corner, eastward, northward);
                if (eta < sample(Field.DEPTH, corner, eastward, northward)) {
                    double product = (q[Field.DEPTH][k] + bottom[k]) * eta
                            + q[Field.X_MOMENTUM][k] * sample(Field.X_MOMENTUM, corner, eastward, northward)
                            + q[Field.Y_MOMENTUM][k] * sample(Field.Y_MOMENTUM, corner, eastward, northward);
                    products[k] = Math.abs(product) > products[k] ? Math.abs(product) : products[k];
                }
            }
        }
    }

    /** How many cells of a line that starts at {@code origin} have their centres at or before a place. */
    private static int centresUpTo(double place, double origin, double spacing) {
        return (int) ((place - origin + 0.5 * spacing) / spacing);
    }

    /** The bilinear function through a cell and those to its north and east, but constant where land takes part. */
    private double sample(int column, int corner, double eastward, double northward) {
        double lower = alongRow(column, corner, eastward);
        int above = corner + stride();
        return isSea(corner) && isSea(above) ? lower + northward * (alongRow(column, above, eastward) - lower) : lower;
    }

    private double alongRow(int column, int cell, double eastward) {
        double own = value(column, cell);
        return isSea(cell) && isSea(cell + 1) ? own + eastward * (value(column, cell + 1) - own) : own;
    }

    private boolean isSea(int cell) {
        return value(ETA, cell) <= value(Field.DEPTH, cell);
    }

    private double value(int column, int cell) {
        return values[cell * COLUMNS + column];
    }

    private int stride() {
        return width + 2 * ghosts;
    }
}
