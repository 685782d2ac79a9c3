package org.jgeoclaw.physics.storm;

import java.util.Arrays;

/**
 * The model of Chavas, Lin and Emanuel, with GeoClaw's constants.
 *
 * <p>The angular momentum M = r v + f r^2 / 2 is 2 s^2 / (1 + s^2) times its value at the greatest wind, with s the
 * radius over that wind's. Further out, dM/dr = chi (r v)^2 / (R^2 - r^2), up to the radius R at which the wind ends. R
 * is such that the two curves touch. The pressure is in gradient balance, scaled to the storm's central pressure.
 */
final class MergedProfile implements RadialProfile {
    private static final int INTERVALS = 2000;

    /** In s/m. */
    private static final double CHI = 1;

    /** R grows without bound as f vanishes, which it does where a track crosses the equator. */
    private static final double LEAST_ROTATION = 1e-7;

    private static final double RADIUS_TOLERANCE = 1e-9;

    private final double core;
    private final double f;
    private final double coreMomentum;
    private final double surfaceShare;
    private final double spacing;
    private final double[] speeds = new double[INTERVALS + 1];
    private final double[] anomalies = new double[INTERVALS + 1];

    MergedProfile(Fix fix, Air air, double rotation, double surfaceShare) {
        this.surfaceShare = surfaceShare;
        core = fix.maxWindRadius();
        f = Math.max(LEAST_ROTATION, rotation);
        coreMomentum = core * fix.maxWind() + f * core * core / 2;
        double[] outer = new double[INTERVALS + 1];
        double end = findEnd(outer);
        spacing = end / INTERVALS;
        int join = integrateOuter(end, outer);
        for (int n = 1; n <= INTERVALS; n++) {
            double r = n * spacing;
            speeds[n] = (n <= join ? inner(r) : outer[n]) / r;
            anomalies[n] = anomalies[n - 1] + (force(n - 1) + force(n)) / 2;
        }
        double total = anomalies[INTERVALS];
        Arrays.setAll(anomalies, n -> (fix.centralPressure() - air.pressure()) * (1 - anomalies[n] / total));
    }

    private double force(int n) {
        return n == 0 ? 0 : speeds[n] * (speeds[n] / (n * spacing) + f);
    }

    /** The inner model's r v. */
    private double inner(double r) {
        return coreMomentum * 2 * r * r / (core * core + r * r) - f * r * r / 2;
    }

    /** With too small an R the outer curve cuts the inner one; with too large a one it passes above. */
    private double findEnd(double[] outer) {
        double low = core;
        double high = 2 * core;
        while (cuts(high, outer)) {
            low = high;
            high *= 2;
        }
        while (high - low > RADIUS_TOLERANCE * high) {
            double middle = (low + high) / 2;
            if (cuts(middle, outer)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private boolean cuts(double end, double[] outer) {
        int nearest = integrateOuter(end, outer);
        return outer[nearest] < inner(nearest * end / INTERVALS);
    }

    /**
     * Fills in the outer model's r v, and returns where it is least above the inner one's. Taking the square as the
     * product of a step's two ends is of second order, and is stable however stiff the equation.
     */
    private int integrateOuter(double end, double[] outer) {
        double step = end / INTERVALS;
        int nearest = INTERVALS;
        double leastGap = -inner(end);
        outer[INTERVALS] = 0;
        for (int n = INTERVALS - 1; n > 0; n--) {
            double r = (n + 0.5) * step;
            outer[n] = (outer[n + 1] + step * f * r) / (1 + step * CHI * outer[n + 1] / (end * end - r * r));
            double gap = outer[n] - inner(n * step);
            if (gap < leastGap) {
                leastGap = gap;
                nearest = n;
            }
        }
        return nearest;
    }

    @Override
    public Ring at(double r, double localRotation) {
        double position = r / spacing;
        if (position >= INTERVALS) {
            return Ring.CALM;
        }
        int n = (int) position;
        double share = position - n;
        return new Ring(
                anomalies[n] + share * (anomalies[n + 1] - anomalies[n]),
                surfaceShare * (speeds[n] + share * (speeds[n + 1] - speeds[n])),
                0);
    }
}
