package org.jgeoclaw.simulation.line;

import org.jgeoclaw.simulation.monitor.RunEvents;

/** Is told what happens in a one-dimensional simulation. A state is valid only during the call that passes it. */
public interface LineObserver extends RunEvents {
    default void frame(int number, double time, LineState state) {}

    /** A step is about to be tried. One that is tried again is announced again, as GeoClaw's gauges show it. */
    default void beforeStep(double time, LineState state) {}
}
