package org.jgeoclaw.simulation;

import org.jgeoclaw.amr.Level;
import org.jgeoclaw.amr.LevelPhase;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.floor.FloorMotion;
import org.jgeoclaw.simulation.floor.FloorRise;

/**
 * Updates the bottom of a level's patches to the present sea floor, unless a hook does that instead. If the floor's
 * motion pushes the water in this model, the patches also get the floor's rise during this step.
 */
record FloorPhase(Scenario scenario, FloorMotion motion, Surroundings surroundings) implements LevelPhase {
    @Override
    public void run(Level level, double start, double dt) {
        Hooks.BeforeStep hook = scenario.routines().beforeStep();
        boolean follows = hook == null || !hook.replacesBeforeStep();
        boolean rises = scenario.model().feelsFloorRise();
        if (motion.isUnderWay() && (follows || rises)) {
            surroundings.workers().forEach(level.patches(), patch -> {
                if (follows) {
                    surroundings.followFloor(patch, start);
                }
                if (rises) {
                    patch.setRise(FloorRise.of(scenario.deformations(), patch, start, dt));
                }
            });
        }
    }
}
