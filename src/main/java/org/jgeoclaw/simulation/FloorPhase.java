package org.jgeoclaw.simulation;

import org.jgeoclaw.amr.Level;
import org.jgeoclaw.amr.LevelPhase;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.floor.FloorMotion;
import org.jgeoclaw.simulation.floor.FloorRise;

/** Gives the patches of a level the floor as it is now and, if the model feels that, how far it rises in this step. */
record FloorPhase(Scenario scenario, FloorMotion motion, Surroundings surroundings) implements LevelPhase {
    @Override
    public void run(Level level, double start, double dt) {
        if (motion.isUnderWay()) {
            surroundings.workers().forEach(level.patches(), patch -> {
                surroundings.followFloor(patch, start);
                if (scenario.model().feelsFloorRise()) {
                    patch.setRise(FloorRise.of(scenario.deformations(), patch, start, dt));
                }
            });
        }
    }
}
