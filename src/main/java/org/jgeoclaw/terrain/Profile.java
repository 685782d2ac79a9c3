package org.jgeoclaw.terrain;

import org.jgeoclaw.grid.Line;

/** A function of one coordinate, linear between points. */
public final class Profile {
    private final double[] x;
    private final double[] z;

    /** Takes ownership of both arrays. The coordinates must not decrease, and there must be at least two. */
    public Profile(double[] x, double[] z) {
        this.x = x;
        this.z = z;
    }

    public double start() {
        return x[0];
    }

    public double end() {
        return x[x.length - 1];
    }

    /** The exact mean over each cell of a line, which it must cover to within rounding. Ghost cells are left at zero. */
    public double[] cellMeans(Line line) {
        double[] means = new double[line.length()];
        int first = 0;
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            double from = Math.max(line.edge(k), start());
            double to = Math.min(line.edge(k + 1), end());
            while (first < x.length - 2 && x[first + 1] <= from) {
                first++;
            }
            // Summing departures from one value makes the mean of a flat bottom exact.
            double sum = 0;
            for (int n = first; n < x.length - 1 && x[n] < to; n++) {
                double a = Math.max(from, x[n]);
                double b = Math.min(to, x[n + 1]);
                if (b > a) {
                    sum += (b - a) * (z[n] - z[first] + (z[n + 1] - z[n]) * ((a + b) / 2 - x[n]) / (x[n + 1] - x[n]));
                }
            }
            means[k] = z[first] + sum / (to - from);
        }
        return means;
    }
}
