package org.jgeoclaw.physics.forcing;

import org.jgeoclaw.amr.Level;
import org.jgeoclaw.amr.LevelPhase;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.Storm;
import org.jgeoclaw.physics.storm.Vortex;

/** Gives the patches of a level a storm's wind and pressure at the start of each step. */
record StormPhase(Atmosphere atmosphere, Storm storm, Workers workers) implements LevelPhase {
    @Override
    public void run(Level level, double start, double dt) {
        Vortex vortex = storm.at(start);
        workers.forEach(level.patches(), patch -> atmosphere.describe(patch, vortex));
    }
}
