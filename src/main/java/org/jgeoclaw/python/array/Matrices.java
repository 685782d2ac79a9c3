package org.jgeoclaw.python.array;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Dense linear algebra on two-dimensional arrays, for the small matrices of a set-up script. */
public final class Matrices {
    private static final int MAX_SWEEPS = 60;

    private Matrices() {}

    /** The product of two matrices of one type. */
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

    /** X with AX = B, or null if a pivot is zero. */
    public static @Nullable NdArray solve(NdArray matrix, NdArray rightSides) {
        int order = matrix.shape[0];
        int columns = rightSides.shape[1];
        double[] a = matrix.doubles().clone();
        double[] x = rightSides.doubles().clone();
        if (eliminate(a, order, x, columns) == 0) {
            return null;
        }
        for (int i = order - 1; i >= 0; i--) {
            for (int j = 0; j < columns; j++) {
                x[i * columns + j] /= a[i * order + i];
            }
            for (int above = 0; above < i; above++) {
                addRow(x, above * columns, -a[above * order + i], x, i * columns, columns);
            }
        }
        return NdArray.ofDoubles(x, rightSides.shape);
    }

    public static double determinant(NdArray matrix) {
        int order = matrix.shape[0];
        double[] a = matrix.doubles().clone();
        double product = eliminate(a, order, new double[0], 0);
        for (int i = 0; i < order && product != 0; i++) {
            product *= a[i * order + i];
        }
        return product;
    }

    /** Gaussian elimination with row exchanges. Gives the sign of the permutation, or 0 at a zero pivot. */
    private static int eliminate(double[] a, int order, double[] b, int columns) {
        int sign = 1;
        for (int k = 0; k < order; k++) {
            int pivot = k;
            for (int i = k + 1; i < order; i++) {
                if (Math.abs(a[i * order + k]) > Math.abs(a[pivot * order + k])) {
                    pivot = i;
                }
            }
            if (a[pivot * order + k] == 0) {
                return 0;
            }
            if (pivot != k) {
                exchange(a, k, pivot, order);
                exchange(b, k, pivot, columns);
                sign = -sign;
            }
            for (int i = k + 1; i < order; i++) {
                double factor = -a[i * order + k] / a[k * order + k];
                addRow(a, i * order + k, factor, a, k * order + k, order - k);
                addRow(b, i * columns, factor, b, k * columns, columns);
            }
        }
        return sign;
    }

    private static void exchange(double[] values, int first, int second, int length) {
        double[] row = Arrays.copyOfRange(values, first * length, (first + 1) * length);
        System.arraycopy(values, second * length, values, first * length, length);
        System.arraycopy(row, 0, values, second * length, length);
    }

    /** In no order, by rotating the rows until they are orthogonal (one-sided Jacobi). */
    public static NdArray singularValues(NdArray matrix) {
        NdArray wide = matrix.shape[0] > matrix.shape[1] ? matrix.transpose(new int[] {1, 0}) : matrix;
        int rows = wide.shape[0];
        int length = wide.shape[1];
        double[] a = wide.doubles().clone();
        double largest = 0;
        for (double value : a) {
            largest = Math.max(largest, Math.abs(value));
        }
        // Scaled so that squares neither overflow nor vanish.
        int exponent = Math.getExponent(largest);
        for (int n = 0; n < a.length; n++) {
            a[n] = Math.scalb(a[n], -exponent);
        }
        boolean rotated = true;
        for (int sweep = 0; rotated && sweep < MAX_SWEEPS; sweep++) {
            rotated = false;
            for (int p = 0; p < rows; p++) {
                for (int q = p + 1; q < rows; q++) {
                    rotated |= rotate(a, p * length, q * length, length);
                }
            }
        }
        double[] values = new double[rows];
        for (int p = 0; p < rows; p++) {
            values[p] = Math.scalb(Math.sqrt(dot(a, p * length, p * length, length)), exponent);
        }
        return NdArray.ofDoubles(values, new int[] {rows});
    }

    private static boolean rotate(double[] a, int p, int q, int length) {
        double pp = dot(a, p, p, length);
        double qq = dot(a, q, q, length);
        double pq = dot(a, p, q, length);
        if (Math.abs(pq) <= Math.ulp(1.0) * Math.sqrt(pp * qq)) {
            return false;
        }
        double cotangent = (qq - pp) / (2 * pq);
        double tangent = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
        double cosine = 1 / Math.hypot(1, tangent);
        for (int j = 0; j < length; j++) {
            double first = a[p + j];
            a[p + j] = cosine * (first - tangent * a[q + j]);
            a[q + j] = cosine * (tangent * first + a[q + j]);
        }
        return true;
    }

    private static double dot(double[] a, int p, int q, int length) {
        double sum = 0;
        for (int j = 0; j < length; j++) {
            sum += a[p + j] * a[q + j];
        }
        return sum;
    }
}
