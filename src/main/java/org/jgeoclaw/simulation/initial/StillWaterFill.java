package org.jgeoclaw.simulation.initial;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.LevelTransfer;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.scenario.DryLand;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.StillWater;
import org.jgeoclaw.simulation.callback.BlockCells;
import org.jgeoclaw.simulation.callback.HookCaller;
import org.jgeoclaw.terrain.Deformation;

/**
 * Fills with still water the cells that have no water to inherit: those of the initial state, and those refined from
 * dry land.
 */
public final class StillWaterFill {
    private final Scenario scenario;
    private final Model model;
    private final Routines routines;
    private final HookCaller caller;
    private final LevelTransfer.Shore plainShore;

    public StillWaterFill(Scenario scenario, HookCaller caller) {
        this.scenario = scenario;
        this.model = scenario.model();
        this.routines = scenario.routines();
        this.caller = caller;
        double seaLevel = model.water().seaLevel();
        plainShore = new LevelTransfer.Shore(cell -> seaLevel, null);
    }

    public void fill(Patch patch, double time) {
        IntToDoubleFunction surface = stillSurface(patch, patch.mesh(), patch.cells(), time);
        DryLand land = scenario.stillWater().dryLand();
        IntPredicate dry = land == null ? null : land.on(patch, patch.mesh(), time, true);
        for (int k = 0; k < patch.bottom().length; k++) {
            patch.state()[Field.DEPTH][k] =
                    dry != null && dry.test(k) ? 0 : Math.max(0, surface.applyAsDouble(k) - patch.bottom()[k]);
        }
        if (model instanceof TwoLayers layers) {
            layers.fillAtRest(patch);
        }
        scenario.initialState().disturb(patch, model.water());
        patch.drainSolids();
    }

    public LevelTransfer.Shore shore(Block coarse, Mesh coarseMesh, Block fine, Mesh fineMesh, double time) {
        DryLand land = scenario.stillWater().dryLand();
        return land == null && isLevel()
                ? plainShore
                : new LevelTransfer.Shore(
                        stillSurface(coarse, coarseMesh, coarse.extent(), time),
                        land == null ? null : land.on(fine, fineMesh, time, false));
    }

    private boolean isLevel() {
        return !scenario.stillWater().followsFloor() && routines.initialSurface() == null;
    }

    private IntToDoubleFunction stillSurface(Block block, Mesh mesh, Box cells, double time) {
        if (isLevel()) {
            return plainShore.stillSurface();
        }
        double[] surface = new double[block.bottom().length];
        Arrays.fill(surface, model.water().seaLevel());
        if (scenario.stillWater().followsFloor()) {
            for (Deformation deformation : scenario.deformations()) {
                StillWater.displace(surface, block, mesh, cells, deformation, time);
            }
        }
        Hooks.InitialSurface hook = routines.initialSurface();
        if (hook != null) {
            BlockCells view = caller.cells(block, mesh, time);
            caller.call("the initial surface", view, same -> hook.initialSurface(same, view.values(surface)));
        }
        return cell -> surface[cell];
    }
}
