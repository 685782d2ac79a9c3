package org.jgeoclaw.terrain;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Polygon;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.snapshot.Fingerprint;

/** A function given at the points of a lattice and bilinear between them. */
public final class Raster {
    private final Lattice lattice;
    private final double[] values;

    /** Takes ownership of {@code values}, which run west to east in rows from north to south. */
    public Raster(Lattice lattice, double[] values) {
        if (values.length != lattice.size()) {
            throw new IllegalArgumentException(values.length + " values for " + lattice.size() + " points");
        }
        this.lattice = lattice;
        this.values = values;
    }

    public static Raster sample(Lattice lattice, DoubleBinaryOperator function) {
        double[] values = new double[lattice.size()];
        for (int row = 0, k = 0; row < lattice.rows(); row++) {
            for (int column = 0; column < lattice.columns(); column++) {
                values[k++] = function.applyAsDouble(lattice.x(column), lattice.y(row));
            }
        }
        return new Raster(lattice, values);
    }

    public Lattice lattice() {
        return lattice;
    }

    public Rectangle bounds() {
        return lattice.bounds();
    }

    public double value(int column, int row) {
        return values[row * lattice.columns() + column];
    }

    /** The same values in another place. */
    public Raster shift(double east, double north) {
        Lattice moved =
                new Lattice(bounds().shift(east, north), lattice.columns(), lattice.rows(), lattice.dx(), lattice.dy());
        return new Raster(moved, values);
    }

    public Raster map(DoubleUnaryOperator function) {
        return new Raster(lattice, Arrays.stream(values).map(function).toArray());
    }

    /** The values of some columns and rows, on a lattice that has as many. */
    public Raster pick(Lattice onto, int[] columns, int[] rows) {
        double[] picked = new double[onto.size()];
        int k = 0;
        for (int row : rows) {
            for (int column : columns) {
                picked[k++] = value(column, row);
            }
        }
        return new Raster(onto, picked);
    }

    /**
     * Returns this raster with every NaN replaced by a substitute. If the substitute is NaN too, each hole takes the
     * value before it, or 0 if it is the first.
     */
    public Raster filled(double substitute) {
        double[] filled = values;
        for (int k = 0; k < values.length; k++) {
            if (Double.isNaN(values[k])) {
                filled = filled == values ? values.clone() : filled;
                filled[k] = !Double.isNaN(substitute) ? substitute : k > 0 ? filled[k - 1] : 0;
            }
        }
        return filled == values ? this : new Raster(lattice, filled);
    }

    Raster copy() {
        return new Raster(lattice, values.clone());
    }

    void set(int column, int row, double value) {
        values[row * lattice.columns() + column] = value;
    }

    /** The value at a point, or at the nearest point of the raster. */
    public double at(double x, double y) {
        int column = lattice.columnBefore(x);
        int row = lattice.rowBefore(y);
        double a = Math.max(0, Math.min(1, (x - lattice.x(column)) / lattice.dx()));
        double b = Math.max(0, Math.min(1, (lattice.y(row) - y) / lattice.dy()));
        double north = value(column, row) + a * (value(column + 1, row) - value(column, row));
        double south = value(column, row + 1) + a * (value(column + 1, row + 1) - value(column, row + 1));
        return north + b * (south - north);
    }

    /** The least value at the points in and next to an area, or infinity if the raster is elsewhere. */
    public double lowest(Rectangle area) {
        return least(area, 1);
    }

    /** The greatest value at the points in and next to an area, or minus infinity if the raster is elsewhere. */
    public double highest(Rectangle area) {
        return -least(area, -1);
    }

    private double least(Rectangle area, double sign) {
        double least = Double.POSITIVE_INFINITY;
        if (bounds().intersects(area)) {
            int lastRow = lattice.rowBefore(area.south()) + 1;
            int lastColumn = lattice.columnBefore(area.east()) + 1;
            for (int row = lattice.rowBefore(area.north()); row <= lastRow; row++) {
                for (int column = lattice.columnBefore(area.west()); column <= lastColumn; column++) {
                    least = Math.min(least, sign * value(column, row));
                }
            }
        }
        return least;
    }

    /** The exact mean, by area on the surface, over a rectangle within the raster. */
    public double mean(Rectangle area, Surface surface) {
        return mean(
                Quadrature.overColumns(lattice, area.west(), area.east()),
                Quadrature.overRows(lattice, area.south(), area.north(), surface));
    }

    /** The exact mean over a polygon that is within the raster and has an area. */
    public double mean(Polygon area) {
        Rectangle box = area.bounds();
        int firstRow = lattice.rowBefore(box.north());
        int lastRow = lattice.rowBefore(box.south());
        // As for a rectangle, summing departures from one value makes the mean of a flat bottom exact.
        double reference = value(lattice.columnBefore(box.west()), firstRow);
        double covered = 0;
        double sum = 0;
        for (int row = firstRow; row <= lastRow; row++) {
            Polygon strip = area.between(Axis.Y, lattice.y(row + 1), lattice.y(row));
            Rectangle span = strip.bounds();
            int last = strip.isEmpty() ? -1 : lattice.columnBefore(span.east());
            for (int column = lattice.columnBefore(span.west()); column <= last; column++) {
                double x = Math.max(span.west(), lattice.x(column));
                Polygon.Moments piece = strip.between(Axis.X, lattice.x(column), lattice.x(column + 1))
                        .moments(x, span.north());
                covered += piece.area();
                sum += integral(piece, column, row, x, span.north(), reference);
            }
        }
        return covered > 0 ? reference + sum / covered : at(box.west(), box.north());
    }

    /**
     * Integrates the departure from a reference value over a part of one lattice cell. The part's moments are taken
     * about (x, y).
     */
    private double integral(Polygon.Moments piece, int column, int row, double x, double y, double reference) {
        double corner = value(column, row);
        double east = (value(column + 1, row) - corner) / lattice.dx();
        double north = (corner - value(column, row + 1)) / lattice.dy();
        double twist = ((value(column + 1, row) - value(column + 1, row + 1)) / lattice.dy() - north) / lattice.dx();
        double a = x - lattice.x(column);
        double b = y - lattice.y(row);
        return (corner - reference + east * a + (north + twist * a) * b) * piece.area()
                + (east + twist * b) * piece.x()
                + (north + twist * a) * piece.y()
                + twist * piece.xy();
    }

    double mean(Quadrature columns, Quadrature rows) {
        // Summing departures from one value makes the mean of a flat bottom exact.
        double reference = value(columns.first(), rows.first());
        double sum = 0;
        for (int r = 0; r < rows.count(); r++) {
            int start = (rows.first() + r) * lattice.columns() + columns.first();
            double rowSum = 0;
            for (int c = 0; c < columns.count(); c++) {
                rowSum += columns.weight(c) * (values[start + c] - reference);
            }
            sum += rows.weight(r) * rowSum;
        }
        return reference + sum;
    }

    /** Adds its points and values to a fingerprint. */
    public void addTo(Fingerprint fingerprint) {
        fingerprint
                .add(lattice.x(0), lattice.y(0), lattice.dx(), lattice.dy(), lattice.columns())
                .add(values);
    }
}
