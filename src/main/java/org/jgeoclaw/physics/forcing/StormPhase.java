package org.jgeoclaw.physics.forcing;

import org.jgeoclaw.amr.Level;
import org.jgeoclaw.amr.LevelPhase;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.WeatherMap;
import org.jgeoclaw.physics.storm.WeatherSource;

/** Gives the patches of a level a storm's wind and pressure at the start of each step. */
record StormPhase(Atmosphere atmosphere, WeatherSource storm, Workers workers) implements LevelPhase {
    @Override
    public void run(Level level, double start, double dt) {
        WeatherMap map = storm.at(start);
        workers.forEach(level.patches(), patch -> atmosphere.describe(patch, map));
    }
}
