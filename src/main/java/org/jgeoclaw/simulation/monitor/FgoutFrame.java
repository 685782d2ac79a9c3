package org.jgeoclaw.simulation.monitor;

import org.jgeoclaw.scenario.FgoutGrid;

/** The solution on an fgout grid at one of its times. It is valid only during the call that passes it. */
public final class FgoutFrame {
    private final FgoutGrid grid;
    private final int number;
    private final double time;
    private final double[][] values;

    FgoutFrame(FgoutGrid grid, int number, double time, double[][] values) {
        this.grid = grid;
        this.number = number;
        this.time = time;
        this.values = values;
    }

    public FgoutGrid grid() {
        return grid;
    }

    /** The frame's number, counted from 1. */
    public int number() {
        return number;
    }

    public double time() {
        return time;
    }

    /** One of the grid's variables at a point, where points go row by row from the south. NaN outside the domain. */
    public double value(int variable, int point) {
        return values[variable][point];
    }
}
