package org.jgeoclaw.simulation.monitor;

import java.util.Locale;

/** A simulation cannot go on. */
public final class SimulationFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SimulationFailure(int level, double time, String cause) {
        super(String.format(Locale.ROOT, "on level %d at t = %.8g: %s", level, time, cause));
    }
}
