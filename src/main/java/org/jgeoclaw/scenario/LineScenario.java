package org.jgeoclaw.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.terrain.LineFloor;

/**
 * Everything that decides the results of a one-dimensional simulation.
 *
 * @param mesh one row of equal cells, in the computational coordinate by which frames and gauges are placed
 * @param schedule the times of the run. If frames are set by time, its limit on steps applies from each frame to the
 *     next
 */
public record LineScenario(
        Mesh mesh,
        Line line,
        Method method,
        LineFloor floor,
        TimeStepping stepping,
        Schedule schedule,
        List<Gauge> gauges,
        Columns columns,
        Routines routines)
        implements Setup {
    public LineScenario {
        gauges = List.copyOf(gauges);
    }

    @Override
    public double greatestDepth() {
        return model().water().seaLevel() - floor.lowest();
    }

    @Override
    public double finestWidth() {
        return IntStream.range(Line.GHOSTS, line.end())
                .mapToDouble(line::width)
                .min()
                .orElseThrow();
    }

    @Override
    public LineScenario with(Method newMethod, TimeStepping newStepping, Schedule newSchedule) {
        return new LineScenario(mesh, line, newMethod, floor, newStepping, newSchedule, gauges, columns, routines);
    }

    @Override
    public LineScenario with(Routines hooks) {
        return new LineScenario(
                mesh,
                line,
                method.with(hooks.remainderOf(method.forcing())),
                floor,
                stepping,
                schedule,
                gauges,
                columns,
                hooks);
    }
}
