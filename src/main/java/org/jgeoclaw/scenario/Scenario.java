package org.jgeoclaw.scenario;

import java.util.List;
import org.jgeoclaw.amr.Refinement;
import org.jgeoclaw.grid.MappedPlane;
import org.jgeoclaw.grid.MappingException;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Topography;

/**
 * Everything that decides a simulation's results.
 *
 * @param mesh the mesh of level 1
 */
public record Scenario(
        Mesh mesh,
        Refinement refinement,
        Method method,
        Topography topography,
        List<Deformation> deformations,
        StillWater stillWater,
        InitialState initialState,
        TimeStepping stepping,
        Schedule schedule,
        List<Gauge> gauges,
        FixedGrids fixedGrids,
        Columns columns,
        Routines routines)
        implements Setup {
    public Scenario {
        deformations = List.copyOf(deformations);
        gauges = List.copyOf(gauges);
    }

    @Override
    public double greatestDepth() {
        return model().water().seaLevel()
                - topography.lowest(
                        mesh.isMapped()
                                ? mesh.footprint(mesh.cells())
                                : mesh.domain().bounds());
    }

    @Override
    public double finestWidth() {
        Mesh finest = refinement.meshes(mesh).get(refinement.levels() - 1);
        if (mesh.isMapped()) {
            Rectangle footprint = mesh.footprint(mesh.cells());
            return Math.min(
                    footprint.width() / finest.cells().width(),
                    footprint.height() / finest.cells().height());
        }
        return Math.min(
                finest.leastWidth(finest.y(0.5)),
                finest.leastWidth(finest.y(finest.cells().j1() - 0.5)));
    }

    @Override
    public Scenario with(Method newMethod, TimeStepping newStepping, Schedule newSchedule) {
        return with(mesh, newMethod, newStepping, newSchedule, routines);
    }

    @Override
    public Scenario with(Routines hooks) {
        return with(mesh, method.with(hooks.remainderOf(method.forcing())), stepping, schedule, hooks);
    }

    public Scenario with(FixedGrids grids) {
        return new Scenario(
                mesh,
                refinement,
                method,
                topography,
                deformations,
                stillWater,
                initialState,
                stepping,
                schedule,
                gauges,
                grids,
                columns,
                routines);
    }

    /**
     * This scenario on a mapped grid. Its coordinates must be Cartesian.
     *
     * @throws MappingException if the mapping gives no usable grid
     */
    public Scenario mappedBy(Hooks.Mapping mapping) {
        return with(mesh.on(new MappedPlane(mapping, refinement.meshes(mesh))), method, stepping, schedule, routines);
    }

    private Scenario with(
            Mesh newMesh, Method newMethod, TimeStepping newStepping, Schedule newSchedule, Routines hooks) {
        return new Scenario(
                newMesh,
                refinement,
                newMethod,
                topography,
                deformations,
                stillWater,
                initialState,
                newStepping,
                newSchedule,
                gauges,
                fixedGrids,
                columns,
                hooks);
    }
}
