package org.jgeoclaw.tools.regression;

import java.util.List;

/** The statistics of one field on one level. They depend on the value and the position of every cell. */
final class Moments {
    static final List<String> NAMES = List.of("least", "greatest", "mean", "rms", "x_moment", "y_moment");

    private long count;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private double sum;
    private double squares;
    private double xMoment;
    private double yMoment;
    private double rounding;

    /**
     * Adds a cell. {@code x} and {@code y} run from -1 to 1 across the domain, so that no statistic changes by more
     * than the values do.
     */
    void add(double value, double valueRounding, double x, double y) {
        count++;
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
        sum += value;
        squares += value * value;
        xMoment += x * value;
        yMoment += y * value;
        rounding = Math.max(rounding, valueRounding);
    }

    long count() {
        return count;
    }

    double rounding() {
        return rounding;
    }

    /** In the order of {@link #NAMES}. */
    List<Double> values() {
        return List.of(least, greatest, sum / count, Math.sqrt(squares / count), xMoment / count, yMoment / count);
    }
}
