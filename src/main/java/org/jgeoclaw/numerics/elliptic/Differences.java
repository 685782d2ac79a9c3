package org.jgeoclaw.numerics.elliptic;

import org.jgeoclaw.grid.Line;

/**
 * Three-point derivatives at the centres of cells of any widths. Each is stored as the weights of the previous cell,
 * the cell itself and the next cell.
 */
public final class Differences {
    public final double[][] first;
    public final double[][] second;

    /**
     * The weights for (f' + f / r)', the gradient of a divergence, which on a straight line is the second derivative.
     */
    public final double[][] divergenceGradient;

    /** The distance between a cell's two neighbours. */
    public final double[] span;

    public final double[] spreading;

    public Differences(Line line) {
        int length = line.length();
        first = new double[3][length];
        second = new double[3][length];
        divergenceGradient = new double[3][length];
        span = new double[length];
        spreading = new double[length];
        for (int k = 1; k < length - 1; k++) {
            double back = line.centre(k) - line.centre(k - 1);
            double ahead = line.centre(k + 1) - line.centre(k);
            span[k] = back + ahead;
            spreading[k] = line.spreading(k);
            set(first, k, -ahead / (back * span[k]), back / (ahead * span[k]), 0);
            set(second, k, 2 / (back * span[k]), 2 / (ahead * span[k]), 0);
            double drift = spreading[k] / span[k];
            set(divergenceGradient, k, second[0][k] - drift, second[2][k] + drift, -spreading[k] * spreading[k]);
        }
    }

    /** Sets a cell's three weights, choosing the middle one so that they add up to {@code total}. */
    private static void set(double[][] weights, int k, double before, double after, double total) {
        weights[0][k] = before;
        weights[1][k] = total - (before + after);
        weights[2][k] = after;
    }

    public static double apply(double[][] weights, double[] values, int k) {
        return weights[0][k] * values[k - 1] + weights[1][k] * values[k] + weights[2][k] * values[k + 1];
    }

    public double slope(double[] values, int k) {
        return apply(first, values, k);
    }
}
