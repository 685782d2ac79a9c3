package org.jgeoclaw.physics.storm;

/** The wind and the pressure everywhere at one time. Several threads may use it at once. */
public interface WeatherMap {
    Weather at(double x, double y);
}
