package org.jgeoclaw.simulation;

import java.util.List;
import java.util.function.IntPredicate;
import org.jgeoclaw.amr.FlaggingCriteria;
import org.jgeoclaw.amr.FlaggingRule;
import org.jgeoclaw.amr.PatchFlags;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.callback.BlockCells;
import org.jgeoclaw.simulation.callback.HookCaller;

/** Flags the cells to be refined: by the flow, then by each further rule, and last by the application's hook. */
final class PatchFlagging {
    private final Scenario scenario;
    private final HookCaller caller;
    private final List<FlaggingRule> rules;

    PatchFlagging(Scenario scenario, HookCaller caller) {
        this.scenario = scenario;
        this.caller = caller;
        rules = scenario.method().forcing().flaggingRules();
    }

    private IntPredicate standardFlags(Patch patch, Rectangle outline, double time) {
        FlaggingCriteria criteria = scenario.refinement().criteria();
        IntPredicate flagged = scenario.model() instanceof TwoLayers layers
                ? layers.flags(patch, criteria.speedTolerance(patch.mesh().level()))
                : criteria.on(patch, scenario.model().water(), time);
        for (FlaggingRule rule : rules) {
            flagged = rule.widen(flagged, patch, outline, time);
        }
        return flagged;
    }

    void flag(Patch patch, double time, PatchFlags flags) {
        Hooks.Flagging hook = scenario.routines().flagging();
        boolean anyOpen = flags.setOpen(
                hook != null && hook.replacesFlagging() ? cell -> false : standardFlags(patch, flags.outline(), time));
        if (hook != null && anyOpen) {
            BlockCells view = caller.cells(patch, patch.mesh(), time);
            caller.call("flagging", view, same -> hook.flag(same, view.flags(flags)));
        }
    }
}
