package org.jgeoclaw.scenario;

/**
 * A point at which the finest level there is read before each of its steps.
 *
 * @param leastInterval between two readings
 */
public record Gauge(int number, double x, double y, double start, double end, double leastInterval) {}
