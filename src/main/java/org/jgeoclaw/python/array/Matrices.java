package org.jgeoclaw.python.array;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;

/** Dense linear algebra on two-dimensional arrays, for the small matrices of a set-up script. */
public final class Matrices {
    private Matrices() {}

    /** The product of two matrices of one type. It is not left to Hipparchus, which has no integer matrices. */
    public static NdArray product(NdArray left, NdArray right) {
        int[] shape = {left.shape[0], right.shape[1]};
        int inner = left.shape[1];
        int columns = shape[1];
        if (left.type.isReal()) {
            double[] a = left.doubles();
            double[] b = right.doubles();
            double[] c = new double[Strides.size(shape)];
            for (int n = 0; n < a.length; n++) {
                addRow(c, n / inner * columns, a[n], b, n % inner * columns, columns);
            }
            return NdArray.ofDoubles(c, shape).as(left.type);
        }
        long[] a = left.longs();
        long[] b = right.longs();
        long[] c = new long[Strides.size(shape)];
        for (int n = 0; n < a.length; n++) {
            for (int j = 0; j < columns; j++) {
                c[n / inner * columns + j] += a[n] * b[n % inner * columns + j];
            }
        }
        return NdArray.ofLongs(c, shape).as(left.type);
    }

    private static void addRow(double[] to, int target, double factor, double[] from, int source, int length) {
        for (int j = 0; j < length; j++) {
            to[target + j] += factor * from[source + j];
        }
    }

    /** Solves AX = B for X. Returns null if a pivot is zero. */
    public static @Nullable NdArray solve(NdArray matrix, NdArray rightSides) {
        if (rightSides.size() == 0) {
            return NdArray.ofDoubles(new double[0], rightSides.shape);
        }
        DecompositionSolver solver = factors(matrix).getSolver();
        if (!solver.isNonSingular()) {
            return null;
        }
        double[][] rows = solver.solve(dense(rightSides)).getData();
        return NdArray.ofDoubles(
                Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray(), rightSides.shape);
    }

    public static double determinant(NdArray matrix) {
        return matrix.size() == 0 ? 1 : factors(matrix).getDeterminant();
    }

    /** The singular values, from the largest to the smallest. */
    public static NdArray singularValues(NdArray matrix) {
        double[] values =
                matrix.size() == 0 ? new double[0] : new SingularValueDecomposition(dense(matrix)).getSingularValues();
        return NdArray.ofDoubles(values, new int[] {values.length});
    }

    /** As in LAPACK, only a pivot that is exactly zero makes a matrix singular. */
    private static LUDecomposition factors(NdArray matrix) {
        return new LUDecomposition(dense(matrix), Double.MIN_VALUE);
    }

    private static RealMatrix dense(NdArray matrix) {
        double[][] rows = new double[matrix.shape[0]][];
        Arrays.setAll(rows, row -> matrix.select(0, row).doubles());
        return new Array2DRowRealMatrix(rows);
    }
}
