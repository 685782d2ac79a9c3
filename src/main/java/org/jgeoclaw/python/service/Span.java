package org.jgeoclaw.python.service;

import java.util.Arrays;

/**
 * A run of a grid's longitudes or latitudes, with the Chebyshev nodes from which a smooth function is interpolated on
 * it.
 */
final class Span {
    static final int NODES = 16;

    private final int start;
    private final double[] points;
    private final double middle;
    private final double half;

    /** {@code start} is the place of the first point in the whole grid. */
    Span(int start, double[] points) {
        this.start = start;
        this.points = points;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double point : points) {
            low = Math.min(low, point);
            high = Math.max(high, point);
        }
        middle = (low + high) / 2;
        half = (high - low) / 2;
    }

    int start() {
        return start;
    }

    double[] points() {
        return points;
    }

    double middle() {
        return middle;
    }

    /** Half the distance between the outermost points. */
    double half() {
        return half;
    }

    /** Whether the points are so few that they serve as their own nodes. */
    boolean isShort() {
        return points.length <= NODES;
    }

    /** Whether nodes would be too close to tell apart. */
    boolean isCrowded() {
        return !isShort() && !(half > 1e-6);
    }

    /** The first half, or the second. */
    Span part(boolean second) {
        int cut = points.length / 2;
        return second
                ? new Span(start + cut, Arrays.copyOfRange(points, cut, points.length))
                : new Span(start, Arrays.copyOf(points, cut));
    }

    double[] nodes() {
        if (isShort()) {
            return points;
        }
        double[] nodes = new double[NODES];
        for (int n = 0; n < NODES; n++) {
            nodes[n] = middle + half * Math.cos(angle(n));
        }
        return nodes;
    }

    private static double angle(int node) {
        return Math.PI * (node + 0.5) / NODES;
    }

    /**
     * The weight of each node in the value at each point. These are Lagrange's polynomials, by the barycentric formula.
     */
    double[][] shares() {
        double[] nodes = nodes();
        double[][] shares = new double[nodes.length][points.length];
        if (isShort()) {
            for (int n = 0; n < nodes.length; n++) {
                shares[n][n] = 1;
            }
            return shares;
        }
        double[] sums = new double[points.length];
        for (int n = 0; n < NODES; n++) {
            double weight = (n % 2 == 0 ? 1 : -1) * Math.sin(angle(n));
            for (int k = 0; k < points.length; k++) {
                shares[n][k] = weight / (points[k] == nodes[n] ? 1e-100 : points[k] - nodes[n]);
                sums[k] += shares[n][k];
            }
        }
        for (double[] share : shares) {
            for (int k = 0; k < points.length; k++) {
                share[k] /= sums[k];
            }
        }
        return shares;
    }
}
