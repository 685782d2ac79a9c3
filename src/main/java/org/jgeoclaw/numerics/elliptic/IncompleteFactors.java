package org.jgeoclaw.numerics.elliptic;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * The LU factors of a sparse matrix with a symmetric pattern, without any fill: only the pivots differ from the matrix's
 * own entries. For a tridiagonal matrix they are exact.
 */
public final class IncompleteFactors {
    private final int width;
    private final int[] columns;
    private final double[] entries;
    private final double[] inversePivots;
    private int rows;

    /** {@code width} is how many entries a row may have beside its diagonal. */
    public IncompleteFactors(int size, int width) {
        this.width = width;
        columns = new int[size * width];
        entries = new double[size * width];
        inversePivots = new double[size];
    }

    /** Adds the next row. A negative column marks an entry that the row does not have. */
    public void addRow(double diagonal, IntUnaryOperator column, IntToDoubleFunction entry) {
        double pivot = diagonal;
        for (int n = 0, at = rows * width; n < width; n++, at++) {
            columns[at] = column.applyAsInt(n);
            entries[at] = entry.applyAsDouble(n);
            if (columns[at] >= 0 && columns[at] < rows) {
                pivot -= entries[at] * entry(columns[at], rows) * inversePivots[columns[at]];
            }
        }
        inversePivots[rows++] = 1 / pivot;
    }

    private double entry(int row, int column) {
        for (int at = row * width; at < (row + 1) * width; at++) {
            if (columns[at] == column) {
                return entries[at];
            }
        }
        return 0;
    }

    public double[] solve(double[] right) {
        double[] x = new double[rows];
        for (int row = 0; row < rows; row++) {
            x[row] = (right[row] - sum(row, x, 0, row)) * inversePivots[row];
        }
        for (int row = rows - 1; row >= 0; row--) {
            x[row] -= sum(row, x, row + 1, rows) * inversePivots[row];
        }
        return x;
    }

    private double sum(int row, double[] x, int fromColumn, int toColumn) {
        double sum = 0;
        for (int at = row * width; at < (row + 1) * width; at++) {
            sum += columns[at] >= fromColumn && columns[at] < toColumn ? entries[at] * x[columns[at]] : 0;
        }
        return sum;
    }
}
