package org.jgeoclaw.waves;

import org.jgeoclaw.hooks.WaterColumn;

/** The solitary wave of the Serre-Green-Naghdi equations, on still water over a flat bottom. */
public record Soliton(double gravity, double depth, double amplitude) {
    public Soliton {
        if (!(gravity > 0 && depth > 0 && amplitude > 0)) {
            throw new IllegalArgumentException("gravity, depth and amplitude must be positive");
        }
    }

    public double speed() {
        return Math.sqrt(gravity * (depth + amplitude));
    }

    /** The length l in h = H + a sech^2(x / l). */
    public double width() {
        return depth * Math.sqrt(4 * (depth + amplitude) / (3 * amplitude));
    }

    /** The water at a distance ahead of the crest. */
    public WaterColumn at(double distance) {
        double sech = 1 / Math.cosh(distance / width());
        double eta = amplitude * sech * sech;
        double h = depth + eta;
        double sigma = 2 * speed() * depth * eta * Math.tanh(distance / width()) / (width() * h);
        double p = eta / h * (depth * speed() * speed() / h - gravity * (h + depth) / 2);
        return new WaterColumn(h, speed() * eta / h, sigma / 2, sigma, p, 1.5 * p);
    }
}
