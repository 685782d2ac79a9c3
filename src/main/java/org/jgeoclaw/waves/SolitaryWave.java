package org.jgeoclaw.waves;

import java.util.Arrays;
import org.jgeoclaw.hooks.WaterColumn;

/**
 * The solitary wave of mbHSGN or HSGN itself, with a constant c^2, on still water over a flat bottom.
 *
 * <p>In the wave's frame the discharge m and the momentum flux are constant, which gives u and p from h. The other
 * unknowns solve an ordinary differential equation. Its orbit leaves the state of rest along the unstable direction, is
 * followed to the crest, and is mirrored there.
 */
public final class SolitaryWave {
    /**
     * The elevation at which the orbit starts, as a fraction of the depth. Further out the linear tail is exact to
     * rounding.
     */
    private static final double TAIL = 1e-9;

    // The unknowns. mbHSGN has no equation of its own for sigma or the bottom pressure.
    private static final int ETA = 0;
    private static final int W = 1;
    private static final int SIGMA = 2;
    private static final int BOTTOM_P = 3;

    private final boolean full;
    private final double g;
    private final double depth;
    private final double speed;
    private final double c2;
    private final double m;
    private final double growth;
    private final double[] start;
    private final Orbit orbit;
    private final double crest;

    /**
     * The solitary wave of mbHSGN, with gamma = 3/2. The speed must be above sqrt(g H), and c^2 well above its square.
     */
    public static SolitaryWave mbhsgn(double gravity, double depth, double speed, double c2) {
        return new SolitaryWave(false, gravity, depth, speed, c2);
    }

    /** As {@link #mbhsgn}, for HSGN. */
    public static SolitaryWave hsgn(double gravity, double depth, double speed, double c2) {
        return new SolitaryWave(true, gravity, depth, speed, c2);
    }

    private SolitaryWave(boolean full, double gravity, double depth, double speed, double c2) {
        if (!(gravity > 0 && depth > 0 && speed > Math.sqrt(gravity * depth) && c2 > speed * speed)) {
            throw new IllegalArgumentException("a solitary wave needs g H < speed^2 < c^2");
        }
        this.full = full;
        this.g = gravity;
        this.depth = depth;
        this.speed = speed;
        this.c2 = c2;
        m = -speed * depth;

        // The square of the rate lambda at which the tail exp(lambda x) grows. For HSGN a fixed-point iteration finds
        // it.
        double square = -3 * c2 * pressureRate(0) / (m * inertia(0));
        for (int round = 0; full && round < 100; round++) {
            square = -12 * pressureRate(0) / (m * inertia(0) * (1 / c2 + 18 / (m * m * square + 6 * c2)));
        }
        growth = Math.sqrt(square);
        double sigma = -inertia(0) * growth * TAIL * depth / c2;
        double w = full ? 3 * c2 * sigma / (m * m * square + 6 * c2) : sigma / 2;
        start = new double[] {TAIL * depth, w, sigma, m * growth * w};

        // A wave 4a exp(lambda x) has its crest near x = 0; the orbit is followed a little further.
        double amplitude = speed * speed / gravity - depth;
        double high = (Math.log(4 * amplitude / start[ETA]) + 1) / growth;
        orbit = new Orbit(this::slope, start, 0, high, TAIL * depth, 0.2 / growth);
        double low = 0;
        for (int round = 0; round < 60; round++) {
            double middle = (low + high) / 2;
            if (orbit.at(middle)[SIGMA] * sigma > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        crest = low;
    }

    private double pressure(double eta) {
        double h = depth + eta;
        return eta / h * (depth * speed * speed / h - g * (h + depth) / 2);
    }

    /** dp / dh. */
    private double pressureRate(double eta) {
        double h = depth + eta;
        return m * m / (h * h * h) - g - pressure(eta) / h;
    }

    /** The factor of h' in the pressure equation. */
    private double inertia(double eta) {
        return m * (pressureRate(eta) - c2 / (depth + eta));
    }

    private double[] slope(double x, double[] y) {
        double p = pressure(y[ETA]);
        double rise = -c2 * y[SIGMA] / inertia(y[ETA]);
        return full
                ? new double[] {
                    rise, y[BOTTOM_P] / m, (12 * p - 6 * y[BOTTOM_P]) / m, c2 * (3 * y[SIGMA] - 6 * y[W]) / m
                }
                : new double[] {rise, 1.5 * p / m, 3 * p / m, 0};
    }

    /** The water at a distance ahead of the crest. */
    public WaterColumn at(double distance) {
        double x = crest - Math.abs(distance);
        double[] y = x > 0
                ? orbit.at(x)
                : Arrays.stream(start)
                        .map(value -> value * Math.exp(growth * x))
                        .toArray();
        double odd = distance > 0 ? -1 : 1;
        double h = depth + y[ETA];
        double p = pressure(y[ETA]);
        return new WaterColumn(h, speed * y[ETA] / h, odd * y[W], odd * y[SIGMA], p, full ? y[BOTTOM_P] : 1.5 * p);
    }
}
