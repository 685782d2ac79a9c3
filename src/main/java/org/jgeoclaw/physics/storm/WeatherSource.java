package org.jgeoclaw.physics.storm;

/** A storm of either kind. Its wind and pressure depend on nothing but the time and the place. */
public sealed interface WeatherSource permits Storm, GriddedStorm {
    WeatherMap at(double time);

    Storm.Timing timing();
}
