package org.jgeoclaw.waves;

import java.util.function.DoubleUnaryOperator;

/**
 * The exact solution of the linearised Euler equations over a flat bottom (Airy's theory), for a plane hump that starts
 * at rest. Each wave number k in it travels with omega^2 = g k tanh(k H).
 *
 * <p>The hump is given on an interval, and repeats periodically. Make the interval long enough for no wave to reach its
 * ends, or put its ends at the walls' mirror images.
 */
public final class AiryWave {
    private final double gravity;
    private final double depth;
    private final double west;
    private final double length;

    /**
     * The Fourier coefficients: for each whole number of waves in the interval, the amplitudes of its cosine and its
     * sine.
     */
    private final double[] cosines;

    private final double[] sines;

    /**
     * The wave from an initial surface, which is sampled at evenly spaced points from {@code west} up to {@code east}.
     */
    public static AiryWave fromSurface(
            double gravity, double depth, DoubleUnaryOperator surface, double west, double east, int points) {
        return new AiryWave(gravity, depth, surface, west, east, points, false);
    }

    /**
     * Like {@link #fromSurface}, but from a sudden, small uplift of the bottom. Each wave number k of the uplift
     * reaches the surface multiplied by 1 / cosh(k H).
     */
    public static AiryWave fromUplift(
            double gravity, double depth, DoubleUnaryOperator uplift, double west, double east, int points) {
        return new AiryWave(gravity, depth, uplift, west, east, points, true);
    }

    /** The angular frequency of a wave number. */
    public static double frequency(double gravity, double depth, double waveNumber) {
        return Math.sqrt(gravity * waveNumber * Math.tanh(waveNumber * depth));
    }

    private AiryWave(
            double gravity,
            double depth,
            DoubleUnaryOperator shape,
            double west,
            double east,
            int points,
            boolean below) {
        if (!(gravity > 0 && depth > 0 && west < east && Double.isFinite(east - west) && points > 0)) {
            throw new IllegalArgumentException("an Airy wave needs gravity, a depth, an interval and points in it");
        }
        this.gravity = gravity;
        this.depth = depth;
        this.west = west;
        this.length = east - west;
        double[] values = new double[points];
        double[] cos = new double[points];
        double[] sin = new double[points];
        for (int j = 0; j < points; j++) {
            values[j] = shape.applyAsDouble(west + length * j / points);
            cos[j] = Math.cos(2 * Math.PI * j / points);
            sin[j] = Math.sin(2 * Math.PI * j / points);
        }
        cosines = new double[points / 2 + 1];
        sines = new double[cosines.length];
        for (int n = 0; n < cosines.length; n++) {
            double weight = (n == 0 || 2 * n == points ? 1.0 : 2.0) / points;
            weight /= below ? Math.cosh(waveNumber(n) * depth) : 1;
            for (int j = 0, phase = 0; j < points; j++, phase = (phase + n) % points) {
                cosines[n] += weight * values[j] * cos[phase];
                sines[n] += weight * values[j] * sin[phase];
            }
        }
    }

    private double waveNumber(int n) {
        return 2 * Math.PI * n / length;
    }

    /** The height of the surface above its level at rest. */
    public double surface(double x, double time) {
        return meanSurface(x, x, time);
    }

    /** The mean of {@link #surface} between two points, which is what a cell holds. */
    public double meanSurface(double from, double to, double time) {
        double sum = cosines[0];
        for (int n = 1; n < cosines.length; n++) {
            double k = waveNumber(n);
            double phase = k * ((from + to) / 2 - west);
            double half = k * (to - from) / 2;
            sum += (cosines[n] * Math.cos(phase) + sines[n] * Math.sin(phase))
                    * (half == 0 ? 1 : Math.sin(half) / half)
                    * Math.cos(frequency(gravity, depth, k) * time);
        }
        return sum;
    }

    /** The horizontal velocity, integrated over the depth: the hu of a model. */
    public double discharge(double x, double time) {
        double sum = 0;
        for (int n = 1; n < cosines.length; n++) {
            double k = waveNumber(n);
            double omega = frequency(gravity, depth, k);
            double phase = k * (x - west);
            sum += (cosines[n] * Math.sin(phase) - sines[n] * Math.cos(phase)) * omega / k * Math.sin(omega * time);
        }
        return sum;
    }
}
