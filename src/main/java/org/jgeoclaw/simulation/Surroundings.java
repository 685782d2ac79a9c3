package org.jgeoclaw.simulation;

import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.amr.Environment;
import org.jgeoclaw.amr.PatchFlags;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.model.LevelTransfer;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.adjoint.AdjointFlagging;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.FrictionRegions;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.callback.BlockCells;
import org.jgeoclaw.simulation.callback.HookCaller;
import org.jgeoclaw.simulation.initial.RestLevels;
import org.jgeoclaw.simulation.initial.StillWaterFill;
import org.jgeoclaw.terrain.SeaFloor;

/**
 * The {@link Environment} of a scenario's levels. It makes the patches, with their medium as the hooks amend it, and
 * delegates the boundaries, the flagging and the still water.
 */
final class Surroundings implements Environment {
    private final Scenario scenario;
    private final Model model;
    private final Forcing forcing;
    private final Routines routines;
    private final SeaFloor floor;
    private final HookCaller caller;
    private final Workers workers;
    private final DomainSides sides;
    private final PatchFlagging flagging;
    private final StillWaterFill stillWater;
    private final RestLevels rest;

    Surroundings(Scenario scenario, SeaFloor floor, RestLevels rest, HookCaller caller, Workers workers) {
        this.rest = rest;
        this.scenario = scenario;
        this.model = scenario.model();
        this.forcing = scenario.method().forcing();
        this.routines = scenario.routines();
        this.floor = floor;
        this.caller = caller;
        this.workers = workers;
        sides = new DomainSides(scenario, caller);
        flagging = new PatchFlagging(scenario, caller);
        stillWater = new StillWaterFill(scenario, caller);
    }

    @Override
    public Workers workers() {
        return routines.boundaries() == null
                        && routines.auxFields() == null
                        && routines.initialSurface() == null
                        && routines.flagging() == null
                ? workers
                : caller.workers();
    }

    @Override
    public boolean remakesPatchesAlike() {
        return routines.isEmpty() && forcing.ownFields() == 0;
    }

    @Override
    public Patch newPatch(Mesh mesh, Box cells, double time, List<PatchIndex.Overlap> kept, boolean freshBottom) {
        Patch patch = new Patch(
                mesh,
                cells,
                scenario.refinement().ghostWidth(),
                model.fields().size(),
                model.mediumFields(),
                routines.isEmpty() ? forcing.ownFields() : scenario.columns().ownCount());
        patch.setRest(rest.of(patch));
        model.describeMedium(patch, floor);
        forcing.describe(patch);
        AdjointFlagging adjoint = forcing.adjoint();
        if (adjoint != null && !freshBottom) {
            adjoint.inherit(patch, kept);
        }
        if (!routines.isEmpty()) {
            amendMedium(patch, mesh, time, kept, !freshBottom);
        }
        return patch;
    }

    /** Updates a patch's bottom to the present sea floor. Depths are kept, so the surface moves with the floor. */
    void followFloor(Patch patch, double time) {
        model.describeMedium(patch, floor);
        patch.metrics().restore();
        forcing.describe(patch);
        if (routines.auxFields() != null) {
            amendMedium(patch, patch.mesh(), time, List.of(), false);
        }
    }

    /** Derives the rest of a patch's medium from its present bottom, unless hooks can see and set the rest too. */
    void followOwnBottom(Patch patch) {
        if (patch.medium().length > 1 && !scenario.columns().showsMedium(1)) {
            model.describeMedium(patch, floor.amendedIn(patch));
        }
    }

    @Override
    public void describeBottom(Block block, Mesh mesh, double time) {
        floor.cellMeans(mesh, block.extent(), block.bottom());
        if (routines.auxFields() != null) {
            amendMedium(block, mesh, time, List.of(), false);
        }
    }

    /**
     * Amends the standard medium with what the hook for aux fields sets, and with what hooks had set in the cells that
     * are kept from the old patches.
     */
    private void amendMedium(Block block, Mesh mesh, double time, List<PatchIndex.Overlap> kept, boolean keepBottom) {
        Hooks.AuxFields hook = routines.auxFields();
        boolean replaces = hook != null && hook.replacesAuxFields();
        double[] standard = block.bottom().clone();
        BlockCells cells = caller.cells(block, mesh, time);
        if (replaces) {
            Arrays.fill(block.bottom(), Double.NaN);
        } else if (hook != null) {
            caller.call("aux fields", cells, hook::auxFields);
        }
        for (PatchIndex.Overlap overlap : kept) {
            overlap.copyOwnTo(block);
            if (keepBottom) {
                overlap.copyBottomTo(block);
            }
        }
        if (!replaces && !kept.isEmpty()) {
            calm(block);
        }
        if (hook != null && replaces) {
            caller.call("aux fields", cells, view -> {
                hook.auxFields(view);
                cells.completeBottom(standard);
            });
        }
        if (!Arrays.equals(standard, block.bottom())) {
            cells.deriveMedium();
            FrictionRegions regions = forcing.regions();
            if (regions != null && !replaces && block instanceof Patch patch) {
                regions.follow(patch, standard);
            }
        }
    }

    @Override
    public void calm(Block block) {
        Atmosphere atmosphere = forcing.atmosphere();
        // Without a storm, a new patch has the wind and pressure that a hook for aux fields sets, so those are kept.
        if (atmosphere != null && (atmosphere.source() != null || routines.auxFields() == null)) {
            atmosphere.calm(block);
        }
    }

    @Override
    public void initialise(List<Patch> patches, double time) {
        Hooks.InitialState hook = routines.initialState();
        if (hook == null || !hook.replacesInitialState()) {
            workers().forEach(patches, patch -> stillWater.fill(patch, time));
        }
        if (hook != null) {
            caller.callOnEach("the initial state", patches, time, hook::initialState);
        }
        if (rest.survey(patches)) {
            workers.forEach(patches, patch -> {
                patch.setRest(rest.of(patch));
                if (model.followsRestLevels()) {
                    followOwnBottom(patch);
                }
            });
        }
    }

    @Override
    public LevelTransfer.Shore shore(Block coarse, Mesh coarseMesh, Block fine, Mesh fineMesh, double time) {
        return stillWater.shore(coarse, coarseMesh, fine, fineMesh, time);
    }

    @Override
    public void applyBoundaries(Block block, Mesh mesh, double time) {
        sides.apply(block, mesh, time);
    }

    @Override
    public boolean flagsWithGhostCells() {
        return routines.flagging() != null;
    }

    @Override
    public void flag(Patch patch, double time, PatchFlags flags) {
        flagging.flag(patch, time, flags);
    }
}
