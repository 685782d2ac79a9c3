package org.jgeoclaw.scenario;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;

/** Places in the domain's coordinates, in the order in which their results are written. */
public final class Points {
    private final double[] x;
    private final double[] y;

    /** Keeps the given arrays without copying them. They must have the same length and not be empty. */
    public Points(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** Points evenly spaced along a line, including its ends. */
    public static Points transect(int count, double x1, double y1, double x2, double y2) {
        double[] x = new double[count];
        double[] y = new double[count];
        for (int n = 0; n < count; n++) {
            x[n] = between(x1, x2, n, count);
            y[n] = between(y1, y2, n, count);
        }
        return new Points(x, y);
    }

    /** A lattice of points, row by row from the corner (x1, y1) to the opposite corner. */
    public static Points lattice(int columns, int rows, double x1, double y1, double x2, double y2) {
        double[] x = new double[columns * rows];
        double[] y = new double[x.length];
        for (int n = 0; n < x.length; n++) {
            x[n] = between(x1, x2, n % columns, columns);
            y[n] = between(y1, y2, n / columns, rows);
        }
        return new Points(x, y);
    }

    /**
     * Points that fill a quadrilateral, whose corners are given in order round its outline. Each row is a transect from
     * the side between corners 0 and 3 to the side between corners 1 and 2.
     */
    public static Points quadrilateral(int columns, int rows, Points corners) {
        return new Points(blend(columns, rows, corners.x), blend(columns, rows, corners.y));
    }

    private static double[] blend(int columns, int rows, double[] corners) {
        double[] values = new double[columns * rows];
        for (int row = 0; row < rows; row++) {
            double up = row / Math.max(1.0, rows - 1);
            double first = corners[0] + up * (corners[3] - corners[0]);
            double last = corners[1] + up * (corners[2] - corners[1]);
            for (int column = 0; column < columns; column++) {
                values[row * columns + column] = first + column / Math.max(1.0, columns - 1) * (last - first);
            }
        }
        return values;
    }

    /** The points at which a mask is positive, in rows from the north. There must be at least one. */
    public static Points selected(Raster mask, int count) {
        Lattice lattice = mask.lattice();
        double[] x = new double[count];
        double[] y = new double[count];
        for (int row = 0, n = 0; row < lattice.rows(); row++) {
            for (int column = 0; column < lattice.columns(); column++) {
                if (mask.value(column, row) > 0) {
                    x[n] = lattice.x(column);
                    y[n++] = lattice.bounds().south() + (lattice.rows() - 1 - row) * lattice.dy();
                }
            }
        }
        return new Points(x, y);
    }

    /**
     * One of {@code count} evenly spaced values. It has GeoClaw's rounding, which decides the cell of a point on an
     * edge.
     */
    private static double between(double first, double last, int index, int count) {
        return count == 1 ? first : first + index * (last - first) / (count - 1);
    }

    public int count() {
        return x.length;
    }

    public double x(int point) {
        return x[point];
    }

    public double y(int point) {
        return y[point];
    }

    public int countWithin(Rectangle area) {
        int count = 0;
        for (int n = 0; n < x.length; n++) {
            count += area.contains(x[n], y[n]) ? 1 : 0;
        }
        return count;
    }

    /** The smallest rectangle around the points. */
    public Rectangle bounds() {
        DoubleSummaryStatistics across = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics up = Arrays.stream(y).summaryStatistics();
        return new Rectangle(across.getMin(), across.getMax(), up.getMin(), up.getMax());
    }

    public Points shift(double east) {
        return new Points(Arrays.stream(x).map(value -> value + east).toArray(), y);
    }
}
