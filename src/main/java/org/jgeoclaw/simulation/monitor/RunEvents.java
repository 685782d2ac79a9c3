package org.jgeoclaw.simulation.monitor;

/** The events that runs in one and in two dimensions share. All calls come from the thread that runs the simulation. */
public interface RunEvents {
    /** A level has taken a step, and is now at {@code time}. A line is level 1. */
    default void stepped(int level, double time, double dt, double courant) {}

    /** The checkpoint refers to the simulation's own arrays, so it must be written at once. */
    default void checkpoint(Checkpoint checkpoint) {}

    /** Asked after each step of level 1 but the last. If true, the run ends there with a checkpoint. */
    default boolean wantsStop() {
        return false;
    }

    default void warning(String message) {}
}
