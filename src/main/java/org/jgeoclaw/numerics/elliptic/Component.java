package org.jgeoclaw.numerics.elliptic;

import java.util.Arrays;

/**
 * The equations of one component s of a {@link VectorSystem}. In each cell, with t the other component,
 *
 * <pre>
 *   before s(-1) + centre s + after s(+1) + coupling(t) = right
 * </pre>
 *
 * where the neighbours of s are those along its own axis. The coupling has four weights, and its {@link Form} says what
 * they multiply.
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

    /** The latest solution of the line solves. The ring of cells around the level holds the lines' boundary values. */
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

    /**
     * Before a solve, this array holds the initial guess and the ring's given values. Afterwards it holds the solution.
     */
    public double[] values() {
        return values;
    }

    /**
     * Builds into the matrix the boundary condition at a line's end, where the cell beyond is {@code sign} times the
     * end cell.
     */
    void fold(int cell, boolean atStart, double sign) {
        double[] outer = atStart ? before : after;
        centre[cell] += sign * outer[cell];
        outer[cell] = 0;
    }

    /** Uncouples a cell of the ring. This must be done before the lines beside that cell are factorised. */
    void clearRing(int cell) {
        after[cell] = 0;
    }

    /**
     * Does the forward elimination in a stretch of cells. Each cell's predecessor in its line is at the offset
     * {@code back}, and must already be eliminated.
     */
    void factorise(Runs.Stretch cells, int back) {
        for (int k = cells.start(); k < cells.end(); k++) {
            double inverse = 1 / (centre[k] - before[k] * after[k + back]);
            centre[k] = inverse;
            before[k] *= inverse;
            after[k] *= inverse;
        }
    }

    /**
     * The forward substitution of a line solve, with the other component known.
     *
     * @param share the factor of the right side: 1 for the system itself, and 0 for the system of a correction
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

    /** The back substitution of a line solve along a row. */
    void backAlongRow(Runs.Stretch cells) {
        double last = values[cells.end()];
        for (int k = cells.end() - 1; k >= cells.start(); k--) {
            last = values[k] - after[k] * last;
            values[k] = last;
        }
    }

    /**
     * The back substitution of line solves along columns, for one row whose next row is done. It also writes
     * {@code from} minus the result to {@code excess}.
     */
    void backAlongColumns(Runs.Stretch cells, double[] from, double[] excess) {
        int up = cells.up();
        for (int k = cells.start(); k < cells.end(); k++) {
            double value = values[k] - after[k] * values[k + up];
            values[k] = value;
            excess[k] = from[k] - value;
        }
    }
}
