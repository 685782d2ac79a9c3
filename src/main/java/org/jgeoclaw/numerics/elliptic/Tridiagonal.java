package org.jgeoclaw.numerics.elliptic;

import org.jgeoclaw.grid.Line;

/**
 * A linear system with a row for each cell of a one-dimensional grid. The unknown is reflected with a change of sign
 * beyond a wall, and is zero beyond any other end.
 */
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
        // Away from a wave the solution decays towards zero, and processors are slow with subnormal numbers.
        solution[k] = Math.abs(value) < 1e-100 ? 0 : value;
    }

    /** Gives the row of a cell whose unknown is zero. */
    public void skip(int k) {
        row(k, 0, 1, 0, 0);
    }

    /** Solves the system, once the last row has been given. The result is valid until the next call of {@link #row}. */
    public double[] solve() {
        for (int k = end - 2; k >= Line.GHOSTS; k--) {
            double value = solution[k] - ratio[k] * solution[k + 1];
            solution[k] = Math.abs(value) < 1e-100 ? 0 : value;
        }
        return solution;
    }
}
