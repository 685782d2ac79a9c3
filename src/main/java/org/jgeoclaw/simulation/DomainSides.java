package org.jgeoclaw.simulation;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jgeoclaw.amr.BoundaryConditions;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.callback.HookCaller;
import org.jgeoclaw.simulation.callback.HookFailure;

/** Fills the ghost cells beyond the sides of the domain, by their conditions and then by the application's hook. */
final class DomainSides {
    private final Scenario scenario;
    private final HookCaller caller;
    private final int knownFields;

    DomainSides(Scenario scenario, HookCaller caller) {
        this.scenario = scenario;
        this.caller = caller;
        knownFields = (int) scenario.columns().fields().stream()
                .filter(field -> !field.isInert() || scenario.model().fields().contains(field))
                .count();
    }

    void apply(Block block, Mesh mesh, double time) {
        Hooks.Boundaries hook = scenario.routines().boundaries();
        boolean isPatch = block instanceof Patch;
        boolean replaced = hook != null && isPatch && hook.replacesBoundaries();
        BoundaryConditions.apply(
                block, mesh, scenario.model().layout(), knownFields, replaced ? scenario.columns()::showsMedium : null);
        if (hook != null && (isPatch || !mesh.clip(block.extent()).equals(block.extent()))) {
            Consumer<Cells> checked = mesh.isMapped() ? sparingWalls(hook, block, mesh) : hook::boundaries;
            caller.call("boundaries", caller.cells(block, mesh, time), checked);
        }
    }

    /**
     * Wraps a hook so that it fails if it changes the water beyond a wall. A mapped wall reflects without using its
     * ghost cells, so such a change would silently have no effect.
     */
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
}
