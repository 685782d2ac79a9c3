package org.jgeoclaw.simulation.callback;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.SimulationFailure;
import org.jgeoclaw.terrain.SeaFloor;

/** Calls an application's hooks, and turns what they throw into the failure of the run. */
public final class HookCaller {
    private final Scenario scenario;
    private final SeaFloor floor;
    private final BooleanSupplier floorMoves;
    private final Workers workers;

    public HookCaller(Scenario scenario, SeaFloor floor, BooleanSupplier floorMoves, Workers all) {
        this.scenario = scenario;
        this.floor = floor;
        this.floorMoves = floorMoves;
        this.workers = scenario.routines().concurrent() ? all : new Workers(1);
    }

    /** The pool for loops that call hooks. */
    public Workers workers() {
        return workers;
    }

    public BlockCells cells(Block block, Mesh mesh, double time) {
        return new BlockCells(scenario, floor, floorMoves.getAsBoolean(), block, mesh, time);
    }

    public void callOnEach(String purpose, List<Patch> patches, double time, Consumer<Cells> hook) {
        workers.forEach(patches, patch -> call(purpose, cells(patch, patch.mesh(), time), hook));
    }

    public void call(String purpose, BlockCells cells, Consumer<Cells> hook) {
        guard(purpose, cells, hook);
        cells.finish();
    }

    public static void guard(String purpose, Cells cells, Consumer<Cells> hook) {
        try {
            hook.accept(cells);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            throw new SimulationFailure(
                    cells.level(), cells.time(), "the routine for " + purpose + " " + HookFailure.describe(e));
        }
    }
}
