package org.jgeoclaw.scenario;

import java.util.List;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.physics.forcing.Method;

/** What scenarios in one and in two dimensions share. */
public interface Setup {
    /** The coarsest mesh, in the coordinates of claw.data. */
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

    /** The greatest depth of the sea at rest, according to the topo files. */
    double greatestDepth();

    /** Roughly the shorter side, in metres, of the smallest cell that the run may have. */
    double finestWidth();

    /** The same problem solved another way. */
    Setup with(Method newMethod, TimeStepping newStepping, Schedule newSchedule);

    /** This problem with hooks, and without the built-in terms that the hooks replace. */
    Setup with(Routines hooks);
}
