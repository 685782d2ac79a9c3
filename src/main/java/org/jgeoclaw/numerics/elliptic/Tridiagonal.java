package org.jgeoclaw.numerics.elliptic;

import org.jgeoclaw.grid.Line;

/** A linear system with a row for each cell of a line. Beyond a wall the unknown is odd; beyond any other end, zero. */
public final class Tridiagonal {
    private final int end;
    private final boolean lowerWall;
    private final boolean upperWall;
    private final double[] ratio;
    private final double[] solution;

    public Tridiagonal(Line line, boolean lowerWall, boolean upperWall) {
        this.end = line.end();
        this.lowerWall = lowerWall;
        this.upperWall = upperWall;
        ratio = new double[line.length()];
        solution = new double[line.length()];
    }

    /** Gives row {@code k}, which is eliminated at once. Rows must come in order, from the first cell to the last. */
    public void row(int k, double before, double here, double after, double right) {
        double diagonal = here - (lowerWall && k == Line.GHOSTS ? before : 0) - (upperWall && k == end - 1 ? after : 0);
        double inverse = 1 / (diagonal - before * ratio[k - 1]);
        ratio[k] = after * inverse;
        double value = (right - before * solution[k - 1]) * inverse;
        // The solution decays without end away from a wave, and processors are slow with subnormal numbers.
        solution[k] = Math.abs(value) < 1e-100 ? 0 : value;
    }

    /** The row of a cell whose unknown is zero. */
    public void skip(int k) {
        row(k, 0, 1, 0, 0);
    }

    /** Follows the last row. The result is valid until the next row. */
    public double[] solve() {
        for (int k = end - 2; k >= Line.GHOSTS; k--) {
            double value = solution[k] - ratio[k] * solution[k + 1];
            solution[k] = Math.abs(value) < 1e-100 ? 0 : value;
        }
        return solution;
    }
}
