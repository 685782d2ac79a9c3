package org.jgeoclaw.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.terrain.Deformation;

/** What happens to a level just before and just after its step: the floor's motion and the application's hooks. */
final class StepRoutines {
    private final Routines routines;
    private final Surroundings surroundings;
    private final HookCaller caller;
    private final int finestPossible;
    private final boolean feelsRise;
    private final List<Deformation> deformations;

    /** The state of each patch before its hook changed it, kept from {@link #before} until {@link #after}. */
    private final Map<Patch, double[][]> untouched = new HashMap<>();

    StepRoutines(Scenario scenario, Surroundings surroundings, HookCaller caller) {
        this.routines = scenario.routines();
        this.surroundings = surroundings;
        this.caller = caller;
        this.finestPossible = scenario.refinement().levels();
        this.feelsRise = scenario.model().feelsFloorRise();
        this.deformations = scenario.deformations();
    }

    void before(Level level, double dt, boolean floorMoves) {
        Hooks.BeforeStep hook = routines.beforeStep();
        if (floorMoves && (hook == null || !hook.replacesBeforeStep())) {
            surroundings.workers().forEach(level.patches(), patch -> surroundings.followFloor(patch, level.time()));
        }
        if (hook == null || !hook.replacesBeforeStep()) {
            surroundings.followStorm(level);
            if (feelsRise && floorMoves) {
                surroundings
                        .workers()
                        .forEach(
                                level.patches(),
                                patch -> patch.setRise(FloorRise.of(deformations, patch, level.time(), dt)));
            }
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
        List<double[]> bottoms = feelsRise
                ? level.patches().stream().map(patch -> patch.bottom().clone()).toList()
                : List.of();
        caller.callOnEach("the start of a step", level.patches(), level.time(), cells -> hook.beforeStep(cells, dt));
        for (int n = 0; n < bottoms.size(); n++) {
            Patch patch = level.patches().get(n);
            patch.setRise(FloorRise.plus(patch.rise(), bottoms.get(n), patch.bottom()));
        }
        if (floorMoves && hook.replacesBeforeStep()) {
            surroundings.workers().forEach(level.patches(), surroundings::followOwnBottom);
        }
    }

    void after(Level level, double start, double dt) {
        if (feelsRise) {
            level.patches().forEach(patch -> patch.setRise(null));
        }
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
