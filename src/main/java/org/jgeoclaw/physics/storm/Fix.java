package org.jgeoclaw.physics.storm;

/**
 * A storm's place and strength at one time: a row of its track. Speeds, lengths and pressures are in SI units.
 *
 * @param radius beyond which it fades, such as that of the last closed isobar
 */
public record Fix(
        double time, double x, double y, double maxWind, double maxWindRadius, double centralPressure, double radius) {

    Fix movedTo(double newTime, double newX, double newY) {
        return new Fix(newTime, newX, newY, maxWind, maxWindRadius, centralPressure, radius);
    }
}
