package org.jgeoclaw.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;

/** What happens to a level just before and just after its step: the floor's motion and the application's hooks. */
final class StepRoutines {
    private final Routines routines;
    private final Surroundings surroundings;
    private final HookCaller caller;
    private final int finestPossible;

    /** The state of each patch before its hook changed it, kept from {@link #before} until {@link #after}. */
    private final Map<Patch, double[][]> untouched = new HashMap<>();

    StepRoutines(Scenario scenario, Surroundings surroundings, HookCaller caller) {
        this.routines = scenario.routines();
        this.surroundings = surroundings;
        this.caller = caller;
        this.finestPossible = scenario.refinement().levels();
    }

    void before(Level level, double dt, boolean floorMoves) {
        Hooks.BeforeStep hook = routines.beforeStep();
        if (floorMoves && (hook == null || !hook.replacesBeforeStep())) {
            surroundings.workers().forEach(level.patches(), patch -> surroundings.followFloor(patch, level.time()));
        }
        if (hook == null || !hook.replacesBeforeStep()) {
            surroundings.followStorm(level);
        }
        if (hook == null) {
            return;
        }
        if (level.mesh().level() < finestPossible) {
            for (Patch patch : level.patches()) {
                untouched.put(
                        patch, Arrays.stream(patch.state()).map(double[]::clone).toArray(double[][]::new));
            }
        }
        caller.callOnEach("the start of a step", level.patches(), level.time(), cells -> hook.beforeStep(cells, dt));
        if (floorMoves && hook.replacesBeforeStep()) {
            surroundings.workers().forEach(level.patches(), surroundings::followOwnBottom);
        }
    }

    void after(Level level, double start, double dt) {
        Hooks.SourceTerms hook = routines.sourceTerms();
        if (hook != null) {
            level.patches().forEach(Patch::keepGhostCells);
            caller.callOnEach("source terms", level.patches(), start, cells -> hook.sourceTerms(cells, dt));
        }
        // As in GeoClaw, finer levels interpolate in time from the state before the hook.
        untouched.forEach((patch, state) -> System.arraycopy(state, 0, patch.spare(), 0, state.length));
        untouched.clear();
    }
}
