package org.jgeoclaw.terrain;

import org.jgeoclaw.grid.Rectangle;

/**
 * Evenly spaced points, {@code columns} by {@code rows}, whose outermost lie on the edge of {@code bounds}.
 *
 * <p>Positions are counted from the north-west corner, with GeoClaw's roundings: where the edge of a deformation
 * falls on a line of topography points, the last bit decides whether they move.
 */
public record Lattice(Rectangle bounds, int columns, int rows, double dx, double dy) {
    public static Lattice fromCorner(double west, double south, int columns, int rows, double dx, double dy) {
        Rectangle bounds = new Rectangle(west, west + (columns - 1) * dx, south, south + (rows - 1) * dy);
        return new Lattice(bounds, columns, rows, dx, dy);
    }

    public static Lattice spanning(Rectangle bounds, int columns, int rows) {
        return new Lattice(bounds, columns, rows, bounds.width() / (columns - 1), bounds.height() / (rows - 1));
    }

    public int size() {
        return columns * rows;
    }

    public double x(int column) {
        return bounds.west() + column * dx;
    }

    /** The y of a row, where row 0 is the northernmost. */
    public double y(int row) {
        return bounds.north() - row * dy;
    }

    public double cellArea() {
        return dx * dy;
    }

    /** The column at or just west of x, clamped so that there is always another column east of it. */
    public int columnBefore(double x) {
        return (int) Math.max(0, Math.min(columns - 2, (x - bounds.west()) / dx));
    }

    /** The row at or just north of y, clamped so that there is always another row south of it. */
    public int rowBefore(double y) {
        return (int) Math.max(0, Math.min(rows - 2, (bounds.north() - y) / dy));
    }
}
