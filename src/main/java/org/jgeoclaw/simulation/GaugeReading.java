package org.jgeoclaw.simulation;

import java.util.Map;
import org.jgeoclaw.scenario.Auxiliary;

/** The values at a gauge at one time. */
public final class GaugeReading {
    private final int level;
    private final double time;
    private final double[] state;
    private final Map<Auxiliary, Double> auxiliaries;

    GaugeReading(int level, double time, double[] state, Map<Auxiliary, Double> auxiliaries) {
        this.level = level;
        this.time = time;
        this.state = state;
        this.auxiliaries = auxiliaries;
    }

    public int level() {
        return level;
    }

    public double time() {
        return time;
    }

    /** A field, by its position in the model's list. */
    public double state(int field) {
        return state[field];
    }

    public double auxiliary(Auxiliary auxiliary) {
        return auxiliaries.getOrDefault(auxiliary, 0.0);
    }

    public double surface() {
        return state[0] + auxiliary(Auxiliary.BOTTOM);
    }
}
