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
import org.jgeoclaw.simulation.callback.HookCaller;
import org.jgeoclaw.simulation.floor.FloorMotion;
import org.jgeoclaw.simulation.floor.FloorRise;

/** The phases in which the application's hooks see a level, just before and just after its waves. */
final class StepRoutines {
    private final Routines routines;
    private final Surroundings surroundings;
    private final HookCaller caller;
    private final int finestPossible;
    private final boolean feelsRise;
    private final boolean hasDeformations;
    private final FloorMotion motion;
    private final Pouring pouring;

    /** The state of each patch before its hook changed it, kept from {@link #before} until {@link #after}. */
    private final Map<Patch, double[][]> untouched = new HashMap<>();

    StepRoutines(Scenario scenario, FloorMotion motion, Surroundings surroundings, HookCaller caller, Pouring pouring) {
        this.pouring = pouring;
        this.routines = scenario.routines();
        this.surroundings = surroundings;
        this.caller = caller;
        this.finestPossible = scenario.refinement().levels();
        this.feelsRise = scenario.model().feelsFloorRise();
        this.hasDeformations = !scenario.deformations().isEmpty();
        this.motion = motion;
    }

    void before(Level level, double start, double dt) {
        Hooks.BeforeStep hook = routines.beforeStep();
        if (hook == null) {
            return;
        }
        if (level.mesh().level() < finestPossible) {
            for (Patch patch : level.patches()) {
                untouched.put(
                        patch, Arrays.stream(patch.state()).map(double[]::clone).toArray(double[][]::new));
            }
        }
        // While a dtopo file acts, a hook that replaces GeoClaw's routine moves the bottom by that file's rise, which
        // is already counted.
        boolean followsFile = hasDeformations && motion.isUnderWay() && hook.replacesBeforeStep();
        List<double[]> bottoms = feelsRise && !followsFile
                ? level.patches().stream().map(patch -> patch.bottom().clone()).toList()
                : List.of();
        pouring.measure(
                level,
                dt,
                () -> caller.callOnEach(
                        "the start of a step", level.patches(), start, cells -> hook.beforeStep(cells, dt)));
        for (int n = 0; n < bottoms.size(); n++) {
            Patch patch = level.patches().get(n);
            patch.setRise(FloorRise.plus(patch.rise(), bottoms.get(n), patch.bottom()));
        }
        if (motion.isUnderWay() && hook.replacesBeforeStep()) {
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
            pouring.measure(
                    level,
                    dt,
                    () -> caller.callOnEach(
                            "source terms", level.patches(), start, cells -> hook.sourceTerms(cells, dt)));
        }
        // As in GeoClaw, finer levels interpolate in time from the state before the hook.
        untouched.forEach((patch, state) -> System.arraycopy(state, 0, patch.spare(), 0, state.length));
        untouched.clear();
    }
}
