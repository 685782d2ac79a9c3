package org.jgeoclaw.simulation.monitor;

import org.jgeoclaw.amr.Level;

/** Receives the events of a simulation. All calls come from the thread that runs it. */
public interface Observer {
    default void frame(Frame frame) {}

    /** A reading of the gauge at a position in the scenario's list. */
    default void gauge(int index, GaugeReading reading) {}

    default void fgout(FgoutFrame frame) {}

    /** What an fgmax grid has seen, at the end of a run that has not failed. */
    default void fgmax(Maxima maxima) {}

    /** A level has taken a step, and is now at {@code time}. */
    default void stepped(int level, double time, double dt, double courant) {}

    default void regridded(Level level) {}

    default void checkpoint(Checkpoint checkpoint) {}

    /** Asked after each step of level 1. If true, the run ends there with a checkpoint. */
    default boolean wantsStop() {
        return false;
    }

    default void warning(String message) {}
}
