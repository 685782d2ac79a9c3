package org.jgeoclaw.numerics.elliptic;

import java.util.Arrays;

/**
 * The equations of one component s of a {@link VectorSystem}. In each cell, with t the other component,
 *
 * <pre>
 *   before s(-1) + centre s + after s(+1) + coupling(t) = right
 * </pre>
 *
 * where the neighbours of s are those along its own axis. The four weights of the coupling are as its {@link Form} says.
 */
public final class Component {
    /** What the weights of a coupling multiply. */
    public enum Form {
        /** In order: t, t(E) - t(W), t(N) - t(S), and t(NE) - t(NW) - t(SE) + t(SW). */
        DIFFERENCES,
        /** In order: t(SW), t(SE), t(NW) and t(NE). */
        CORNERS
    }

    private final Form form;
    private final double[] right;
    private final double[][] weights = new double[4][];

    /** Once the lines are factorised, these are the multipliers of the elimination and the inverses of the pivots. */
    private final double[] before;

    private final double[] centre;
    private final double[] after;

    /** The last solution of the lines. Its ring holds the values at their ends. */
    final double[] values;

    Component(Form form, int capacity) {
        this.form = form;
        right = new double[capacity];
        before = new double[capacity];
        centre = new double[capacity];
        after = new double[capacity];
        values = new double[capacity];
        Arrays.setAll(weights, n -> new double[capacity]);
    }

    public void setLine(int cell, double lower, double diagonal, double upper, double rightSide) {
        before[cell] = lower;
        centre[cell] = diagonal;
        after[cell] = upper;
        right[cell] = rightSide;
    }

    public void setCoupling(int cell, double first, double second, double third, double fourth) {
        weights[0][cell] = first;
        weights[1][cell] = second;
        weights[2][cell] = third;
        weights[3][cell] = fourth;
    }

    /** Makes the component zero in a cell. */
    void switchOff(int cell) {
        setLine(cell, 0, 1, 0, 0);
        setCoupling(cell, 0, 0, 0, 0);
    }

    /** Holds the guess, and the given values of the ring, before a solve; and the solution after it. */
    public double[] values() {
        return values;
    }

    /** Takes a line's end, where the cell beyond repeats the last one, into the matrix. */
    void fold(int cell, boolean atStart, double sign) {
        double[] outer = atStart ? before : after;
        centre[cell] += sign * outer[cell];
        outer[cell] = 0;
    }

    /** Must come before the lines beside that cell of the ring are factorised. */
    void clearRing(int cell) {
        after[cell] = 0;
    }

    /** Eliminates downwards, in cells whose predecessors in their lines are at an offset and are done. */
    void factorise(Runs.Stretch cells, int back) {
        for (int k = cells.start(); k < cells.end(); k++) {
            double inverse = 1 / (centre[k] - before[k] * after[k + back]);
            centre[k] = inverse;
            before[k] *= inverse;
            after[k] *= inverse;
        }
    }

    /**
     * The first half of a line solve, with the other component known.
     *
     * @param share of the right side: 1 for the system itself, and 0 for that of a correction
     */
    void forward(Runs.Stretch cells, int back, double[] other, double share) {
        if (form == Form.DIFFERENCES) {
            subtractDifferences(cells, other, share);
        } else {
            subtractCorners(cells, other, share);
        }
        if (back == -1) {
            double last = values[cells.start() - 1];
            for (int k = cells.start(); k < cells.end(); k++) {
                last = values[k] - before[k] * last;
                values[k] = last;
            }
        } else {
            for (int k = cells.start(); k < cells.end(); k++) {
                values[k] -= before[k] * values[k + back];
            }
        }
    }

    private void subtractDifferences(Runs.Stretch cells, double[] t, double share) {
        double[] own = weights[0];
        double[] inX = weights[1];
        double[] inY = weights[2];
        double[] mixed = weights[3];
        int up = cells.up();
        int down = cells.down();
        int first = cells.start();
        double west = t[first - 1];
        double here = t[first];
        double riseWest = t[first - 1 + up] - t[first - 1 + down];
        double rise = t[first + up] - t[first + down];
        for (int k = first; k < cells.end(); k++) {
            double east = t[k + 1];
            double riseEast = t[k + 1 + up] - t[k + 1 + down];
            double coupled =
                    own[k] * here + inX[k] * (east - west) + (inY[k] * rise + mixed[k] * (riseEast - riseWest));
            values[k] = (share * right[k] - coupled) * centre[k];
            west = here;
            here = east;
            riseWest = rise;
            rise = riseEast;
        }
    }

    private void subtractCorners(Runs.Stretch cells, double[] t, double share) {
        double[] southWest = weights[0];
        double[] southEast = weights[1];
        double[] northWest = weights[2];
        double[] northEast = weights[3];
        int up = cells.up();
        int down = cells.down();
        for (int k = cells.start(); k < cells.end(); k++) {
            double coupled = southWest[k] * t[k + down - 1]
                    + southEast[k] * t[k + down + 1]
                    + (northWest[k] * t[k + up - 1] + northEast[k] * t[k + up + 1]);
            values[k] = (share * right[k] - coupled) * centre[k];
        }
    }

    /** The second half, along a row. */
    void backAlongRow(Runs.Stretch cells) {
        double last = values[cells.end()];
        for (int k = cells.end() - 1; k >= cells.start(); k--) {
            last = values[k] - after[k] * last;
            values[k] = last;
        }
    }

    /** The second half, for one row of columns whose next row is done. Writes what the result is less than {@code from}. */
    void backAlongColumns(Runs.Stretch cells, double[] from, double[] excess) {
        int up = cells.up();
        for (int k = cells.start(); k < cells.end(); k++) {
            double value = values[k] - after[k] * values[k + up];
            values[k] = value;
            excess[k] = from[k] - value;
        }
    }
}
