package org.jgeoclaw.scenario;

import java.util.List;
import org.jgeoclaw.amr.Refinement;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.model.scheme.Method;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Topography;

/**
 * Everything that decides a simulation's results.
 *
 * @param mesh that of level 1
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
        Columns columns,
        Routines routines)
        implements Setup {
    public Scenario {
        deformations = List.copyOf(deformations);
        gauges = List.copyOf(gauges);
    }

    @Override
    public double greatestDepth() {
        return model().water().seaLevel() - topography.lowest(mesh.domain().bounds());
    }

    @Override
    public Scenario with(Method newMethod, TimeStepping newStepping, Schedule newSchedule) {
        return with(newMethod, newStepping, newSchedule, routines);
    }

    @Override
    public Scenario with(Routines hooks) {
        return with(method.with(hooks.remainderOf(method.forcing())), stepping, schedule, hooks);
    }

    private Scenario with(Method newMethod, TimeStepping newStepping, Schedule newSchedule, Routines hooks) {
        return new Scenario(
                mesh,
                refinement,
                newMethod,
                topography,
                deformations,
                stillWater,
                initialState,
                newStepping,
                newSchedule,
                gauges,
                columns,
                hooks);
    }
}
