package org.jgeoclaw.simulation.monitor;

import org.jgeoclaw.amr.Level;

/** Receives the events of a simulation in two dimensions. */
public interface Observer extends RunEvents {
    default void frame(Frame frame) {}

    /** A reading of the gauge at a position in the scenario's list. */
    default void gauge(int index, GaugeReading reading) {}

    default void fgout(FgoutFrame frame) {}

    /** What an fgmax grid has seen, at the end of a run that has not failed. */
    default void fgmax(Maxima maxima) {}

    default void regridded(Level level) {}
}
