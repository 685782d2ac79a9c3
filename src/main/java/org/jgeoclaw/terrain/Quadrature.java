package org.jgeoclaw.terrain;

import org.jgeoclaw.grid.Surface;

/**
 * Weights for a lattice's columns or rows that give the exact mean, over an interval, of a function that is linear
 * between them. The product of a column rule and a row rule gives a bilinear function's mean over a rectangle.
 */
final class Quadrature {
    private final int first;
    private final double[] weights;
    private double total;

    private Quadrature(int first, int lastInterval) {
        this.first = first;
        this.weights = new double[lastInterval - first + 2];
    }

    /**
     * The rule for an interval of x. Its pieces meet exactly, and each is measured from its own column. A mean that
     * should be at sea level then keeps only the rounding error of the coordinates, as in GeoClaw. The sign of that
     * error can decide whether a shore acts as a wall.
     */
    static Quadrature overColumns(Lattice lattice, double west, double east) {
        Quadrature rule = new Quadrature(lattice.columnBefore(west), lattice.columnBefore(east));
        for (int n = 0; n < rule.count() - 1; n++) {
            double x = lattice.x(rule.first + n);
            double from = n == 0 ? west : x;
            double to = n == rule.count() - 2 ? east : lattice.x(rule.first + n + 1);
            rule.add(n, to - from, ((from - x) + (to - x)) / 2 / lattice.dx());
        }
        return rule.normalised();
    }

    static Quadrature overRows(Lattice lattice, double south, double north, Surface surface) {
        Quadrature rule = new Quadrature(lattice.rowBefore(north), lattice.rowBefore(south));
        for (int n = 0; n < rule.count() - 1; n++) {
            double y = lattice.y(rule.first + n);
            double top = n == 0 ? north : y;
            double bottom = n == rule.count() - 2 ? south : y - lattice.dy();
            double area = (top - bottom) * surface.areaScale(bottom, top);
            rule.add(n, area, (y - surface.centroid(bottom, top)) / lattice.dy());
        }
        return rule.normalised();
    }

    /**
     * Divides a piece's size between the two points around it. {@code centroid} is the position of its centroid, from 0
     * at the first point to 1 at the next.
     */
    private void add(int n, double size, double centroid) {
        double kept = Math.max(size, Double.MIN_NORMAL); // a sliver may round to nothing
        weights[n] += kept * (1 - centroid);
        weights[n + 1] += kept * centroid;
        total += kept;
    }

    private Quadrature normalised() {
        for (int n = 0; n < weights.length; n++) {
            weights[n] /= total;
        }
        return this;
    }

    int first() {
        return first;
    }

    int count() {
        return weights.length;
    }

    double weight(int n) {
        return weights[n];
    }
}
