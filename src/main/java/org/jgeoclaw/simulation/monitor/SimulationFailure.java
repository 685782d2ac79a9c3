package org.jgeoclaw.simulation.monitor;

/** A simulation cannot go on. */
public final class SimulationFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SimulationFailure(int level, double time, String cause) {
        super("on level " + level + " at t = " + Times.text(time) + ": " + cause);
    }
}
