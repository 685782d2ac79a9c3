package org.jgeoclaw.scenario;

import java.util.List;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.physics.forcing.Method;

/** What scenarios in one and in two dimensions share. */
public interface Setup {
    /** The coarsest, in the coordinates of claw.data. */
    Mesh mesh();

    Method method();

    default Model model() {
        return method().model();
    }

    TimeStepping stepping();

    Schedule schedule();

    List<Gauge> gauges();

    Columns columns();

    Routines routines();

    /** Of the sea at rest, by the topo files. */
    double greatestDepth();

    /** In metres, roughly, the lesser side of the smallest cell that it may have. */
    double finestWidth();

    /** The same problem solved another way. */
    Setup with(Method newMethod, TimeStepping newStepping, Schedule newSchedule);

    /** This problem with hooks, and without what they replace. */
    Setup with(Routines hooks);
}
