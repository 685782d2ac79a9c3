package org.jgeoclaw.grid;

import java.util.Arrays;
import org.jgeoclaw.hooks.Point;

/** A region of the plane, given by its vertices in anticlockwise order. It need not be convex, and may be empty. */
public final class Polygon {
    private final double[] x;
    private final double[] y;

    /** The integrals over a polygon of 1, x, y and xy, with x and y measured from some origin. */
    public record Moments(double area, double x, double y, double xy) {}

    /** Makes a polygon that keeps the given arrays, without copying them. */
    public Polygon(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    public boolean isEmpty() {
        return x.length < 3;
    }

    public Rectangle bounds() {
        double west = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double south = west;
        double north = east;
        for (int n = 0; n < x.length; n++) {
            west = Math.min(west, x[n]);
            east = Math.max(east, x[n]);
            south = Math.min(south, y[n]);
            north = Math.max(north, y[n]);
        }
        return new Rectangle(west, east, south, north);
    }

    public double area() {
        return isEmpty() ? 0 : moments(x[0], y[0]).area();
    }

    /** The centroid of the polygon, whose area must not be zero. */
    public Point centroid() {
        Moments moments = moments(x[0], y[0]);
        return new Point(x[0] + moments.x() / moments.area(), y[0] + moments.y() / moments.area());
    }

    /**
     * The moments about an origin, summed over the triangles that the edges make with it. The origin should be near the
     * polygon, or the terms will cancel and lose accuracy.
     */
    public Moments moments(double originX, double originY) {
        double area = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXy = 0;
        for (int n = 0, before = x.length - 1; n < x.length; before = n++) {
            double x0 = x[before] - originX;
            double y0 = y[before] - originY;
            double x1 = x[n] - originX;
            double y1 = y[n] - originY;
            double cross = x0 * (y1 - y0) - y0 * (x1 - x0);
            area += cross;
            sumX += cross * (x0 + x1);
            sumY += cross * (y0 + y1);
            sumXy += cross * (x0 * y0 + x1 * y1 + (x0 + x1) * (y0 + y1));
        }
        return new Moments(area / 2, sumX / 6, sumY / 6, sumXy / 24);
    }

    /** The part inside a rectangle. */
    public Polygon within(Rectangle area) {
        return between(Axis.X, area.west(), area.east()).between(Axis.Y, area.south(), area.north());
    }

    /** The part between two values of a coordinate. Separate pieces stay joined by edges that enclose nothing. */
    public Polygon between(Axis axis, double least, double most) {
        return cut(axis, least, 1).cut(axis, most, -1);
    }

    /** Keeps what is on the side {@code sign} of a line, by the method of Sutherland and Hodgman. */
    private Polygon cut(Axis axis, double line, int sign) {
        double[] across = axis == Axis.X ? x : y;
        double[] along = axis == Axis.X ? y : x;
        boolean whole = true;
        for (double value : across) {
            whole &= sign * (value - line) >= 0;
        }
        if (whole) {
            return this;
        }
        double[] keptAcross = new double[2 * x.length];
        double[] keptAlong = new double[2 * x.length];
        int count = 0;
        for (int n = 0, before = x.length - 1; n < x.length; before = n++) {
            double from = sign * (across[before] - line);
            double to = sign * (across[n] - line);
            if ((from < 0) != (to < 0)) {
                keptAcross[count] = line;
                keptAlong[count++] = along[before] + from / (from - to) * (along[n] - along[before]);
            }
            if (to >= 0) {
                keptAcross[count] = across[n];
                keptAlong[count++] = along[n];
            }
        }
        keptAcross = Arrays.copyOf(keptAcross, count);
        keptAlong = Arrays.copyOf(keptAlong, count);
        return axis == Axis.X ? new Polygon(keptAcross, keptAlong) : new Polygon(keptAlong, keptAcross);
    }
}
