package org.jgeoclaw.simulation.monitor;

/** The values at a gauge at one time. */
public final class GaugeReading {
    private final int level;
    private final double time;
    private final double gap;
    private final double[] state;
    private final double[] auxiliaries;
    private final int layers;

    GaugeReading(int level, double time, double gap, double[] state, double[] auxiliaries, int layers) {
        this.layers = layers;
        this.level = level;
        this.time = time;
        this.gap = gap;
        this.state = state;
        this.auxiliaries = auxiliaries;
    }

    GaugeReading driftedTo(double x, double y) {
        double[] placed = state.clone();
        placed[1] = x;
        placed[2] = y;
        return new GaugeReading(level, time, gap, placed, auxiliaries, layers);
    }

    public int level() {
        return level;
    }

    public double time() {
        return time;
    }

    /** The least time between this reading and the one before or after it. */
    public double gap() {
        return gap;
    }

    /** A field, by its position in the model's list. A gauge that drifts has its x and y in place of the momenta. */
    public double state(int field) {
        return state[field];
    }

    /** An aux field, by its position in the application's columns, where the bottom is first. */
    public double auxiliary(int field) {
        return auxiliaries[field];
    }

    public double surface() {
        return top(0);
    }

    /** The elevation of the top of a layer. Layers are counted downwards, from 0. */
    public double top(int layer) {
        double elevation = auxiliaries[0];
        for (int below = layers - 1; below >= layer; below--) {
            elevation += state[3 * below];
        }
        return elevation;
    }
}
