package org.jgeoclaw.scenario;

/**
 * A point at which the solution is recorded before each step of the finest level that covers it.
 *
 * @param leastInterval the least time between two readings
 * @param drifts whether the gauge is a particle, which starts at (x, y) and moves with the water
 */
public record Gauge(int number, double x, double y, double start, double end, double leastInterval, boolean drifts) {
    /** A gauge that stays where it is. */
    public Gauge(int number, double x, double y, double start, double end, double leastInterval) {
        this(number, x, y, start, end, leastInterval, false);
    }

    public Gauge shift(double east) {
        return new Gauge(number, x + east, y, start, end, leastInterval, drifts);
    }
}
