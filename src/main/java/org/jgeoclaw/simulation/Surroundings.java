package org.jgeoclaw.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jgeoclaw.amr.BoundaryConditions;
import org.jgeoclaw.amr.Environment;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.amr.PatchFlags;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.LevelTransfer;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.dispersive.DispersiveModel;
import org.jgeoclaw.model.scheme.Forcing;
import org.jgeoclaw.model.scheme.FrictionRegions;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.DryLand;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.StillWater;
import org.jgeoclaw.storm.Atmosphere;
import org.jgeoclaw.storm.Storm;
import org.jgeoclaw.storm.Vortex;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.SeaFloor;

/** A scenario's floor, still water, boundaries and flagging, as its hooks amend them. */
final class Surroundings implements Environment {
    private final Scenario scenario;
    private final Model model;
    private final Forcing forcing;
    private final Routines routines;
    private final SeaFloor floor;
    private final HookCaller caller;
    private final Workers workers;
    private final LevelTransfer.Shore plainShore;
    private final int knownFields;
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
        knownFields = (int) scenario.columns().fields().stream()
                .filter(field -> field != Field.UNUSED)
                .count();
        double seaLevel = model.water().seaLevel();
        plainShore = new LevelTransfer.Shore(cell -> seaLevel, null);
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
        if (!routines.isEmpty()) {
            amendMedium(patch, mesh, time, kept, !freshBottom);
        }
        return patch;
    }

    /** Gives a patch the floor as it is now. Depths are kept, so the surface moves with the floor. */
    void followFloor(Patch patch, double time) {
        model.describeMedium(patch, floor);
        patch.metrics().restore();
        forcing.describe(patch);
        if (routines.auxFields() != null) {
            amendMedium(patch, patch.mesh(), time, List.of(), false);
        }
    }

    /** Derives the rest of a patch's medium from the bottom that it has, unless hooks can see and set that too. */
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

    /** Adds to a standard medium what the hook for aux fields sets, and what hooks have set in the kept cells. */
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
        // Without a storm, what a hook for aux fields has set is the air of a new patch.
        if (atmosphere != null && (atmosphere.storm() != null || routines.auxFields() == null)) {
            atmosphere.calm(block);
        }
    }

    /** Gives the patches of a level the storm's wind and pressure, if there is a storm. */
    void followStorm(Level level) {
        Atmosphere atmosphere = forcing.atmosphere();
        Storm storm = forcing.storm();
        if (atmosphere != null && storm != null) {
            Vortex vortex = storm.at(level.time());
            workers.forEach(level.patches(), patch -> atmosphere.describe(patch, vortex));
        }
    }

    private IntPredicate standardFlags(Patch patch, double time) {
        IntPredicate byFlow = scenario.refinement().criteria().on(patch, model.water(), time);
        Atmosphere atmosphere = forcing.atmosphere();
        return atmosphere == null ? byFlow : atmosphere.widen(byFlow, patch, time);
    }

    @Override
    public void initialise(List<Patch> patches, double time) {
        Hooks.InitialState hook = routines.initialState();
        if (hook == null || !hook.replacesInitialState()) {
            workers().forEach(patches, patch -> fillWithStillWater(patch, time));
        }
        if (hook != null) {
            caller.callOnEach("the initial state", patches, time, hook::initialState);
        }
        if (rest.survey(patches)) {
            workers.forEach(patches, patch -> {
                patch.setRest(rest.of(patch));
                if (model instanceof DispersiveModel dispersive && !dispersive.isPublished()) {
                    followOwnBottom(patch);
                }
            });
        }
    }

    private void fillWithStillWater(Patch patch, double time) {
        IntToDoubleFunction surface = stillSurface(patch, patch.mesh(), patch.cells(), time);
        DryLand land = scenario.stillWater().dryLand();
        IntPredicate dry = land == null ? null : land.on(patch, patch.mesh(), time, true);
        for (int k = 0; k < patch.bottom().length; k++) {
            patch.state()[0][k] =
                    dry != null && dry.test(k) ? 0 : Math.max(0, surface.applyAsDouble(k) - patch.bottom()[k]);
        }
        scenario.initialState().disturb(patch, model.water());
        patch.drainSolids();
    }

    @Override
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

    @Override
    public void applyBoundaries(Block block, Mesh mesh, double time) {
        Hooks.Boundaries hook = routines.boundaries();
        boolean isPatch = block instanceof Patch;
        boolean replaced = hook != null && isPatch && hook.replacesBoundaries();
        BoundaryConditions.apply(block, mesh, knownFields, replaced ? scenario.columns()::showsMedium : null);
        if (hook != null && (isPatch || !mesh.clip(block.extent()).equals(block.extent()))) {
            Consumer<Cells> checked = mesh.isMapped() ? sparingWalls(hook, block, mesh) : hook::boundaries;
            caller.call("boundaries", caller.cells(block, mesh, time), checked);
        }
    }

    /** A mapped wall reflects without its ghost cells, so what a hook did to them would go unnoticed. */
    private static Consumer<Cells> sparingWalls(Hooks.Boundaries hook, Block block, Mesh mesh) {
        return cells -> {
            double[] before = beyondWalls(block, mesh);
            hook.boundaries(cells);
            block.drainSolids();
            if (!Arrays.equals(before, beyondWalls(block, mesh))) {
                throw new HookFailure("changed the water beyond a wall; on a mapped grid that side must be 'user'");
            }
        };
    }

    private static double[] beyondWalls(Block block, Mesh mesh) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (Side side : Side.ALL) {
            Box line = mesh.cells().beyond(side).intersect(block.extent());
            for (int k = 0; mesh.domain().boundary(side) == Boundary.WALL && !line.isEmpty() && k < line.area(); k++) {
                int cell = block.index(line.i0() + k % line.width(), line.j0() + k / line.width());
                for (double[] field : block.state()) {
                    values.add(field[cell]);
                }
            }
        }
        return values.build().toArray();
    }

    @Override
    public boolean flagsWithGhostCells() {
        return routines.flagging() != null;
    }

    @Override
    public void flag(Patch patch, double time, PatchFlags flags) {
        Hooks.Flagging hook = routines.flagging();
        boolean anyOpen =
                flags.setOpen(hook != null && hook.replacesFlagging() ? cell -> false : standardFlags(patch, time));
        if (hook != null && anyOpen) {
            BlockCells view = caller.cells(patch, patch.mesh(), time);
            caller.call("flagging", view, same -> hook.flag(same, view.flags(flags)));
        }
    }
}
