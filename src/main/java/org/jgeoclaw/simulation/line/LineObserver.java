package org.jgeoclaw.simulation.line;

import org.jgeoclaw.simulation.monitor.Checkpoint;

/** Is told what happens in a one-dimensional simulation. A state is valid only during the call that passes it. */
public interface LineObserver {
    default void frame(int number, double time, LineState state) {}

    /** A step is about to be tried. One that is tried again is announced again, as GeoClaw's gauges show it. */
    default void beforeStep(double time, LineState state) {}

    default void stepped(double time, double dt, double courant) {}

    /** The snapshot holds the live arrays, and must be written at once. */
    default void checkpoint(Checkpoint checkpoint) {}

    /** Is asked after each step but the last. The run then writes a checkpoint and ends. */
    default boolean wantsStop() {
        return false;
    }

    default void warning(String message) {}
}
