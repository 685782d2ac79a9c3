package org.jgeoclaw.simulation;

import org.jgeoclaw.amr.Level;

/** Is told what happens in a simulation. All calls come from the thread that runs it. */
public interface Observer {
    default void frame(Frame frame) {}

    /** A reading of the gauge at a position in the scenario's list. */
    default void gauge(int index, GaugeReading reading) {}

    /** A level has taken a step, and is now at {@code time}. */
    default void stepped(int level, double time, double dt, double courant) {}

    default void regridded(Level level) {}

    default void warning(String message) {}
}
