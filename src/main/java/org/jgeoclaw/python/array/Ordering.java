package org.jgeoclaw.python.array;

/** Sorting and searching, in numpy's order: the two zeros are equal and NaN comes last. */
public final class Ordering {
    private static final long NAN = Long.MAX_VALUE;

    private Ordering() {}

    /** Longs that compare as the elements do. */
    private static long[] keys(NdArray array) {
        if (!array.type.isReal()) {
            long[] keys = array.longs().clone();
            for (int n = 0; array.type == ElementType.UINT64 && n < keys.length; n++) {
                keys[n] ^= Long.MIN_VALUE;
            }
            return keys;
        }
        double[] values = array.doubles();
        long[] keys = new long[values.length];
        for (int n = 0; n < keys.length; n++) {
            long magnitude = Double.doubleToLongBits(Math.abs(values[n]));
            keys[n] = Double.isNaN(values[n]) ? NAN : values[n] < 0 ? -magnitude : magnitude;
        }
        return keys;
    }

    /** The indices that sort each line along the last axis, with a stable sort. */
    public static NdArray argsort(NdArray array) {
        long[] keys = keys(array);
        int length = array.shape[array.shape.length - 1];
        long[] order = new long[keys.length];
        for (int n = 0; n < order.length; n++) {
            order[n] = n % length;
        }
        long[] spareKeys = new long[length];
        long[] spareOrder = new long[length];
        for (int start = 0; start < keys.length; start += length) {
            mergeSort(keys, order, start, start + length, spareKeys, spareOrder);
        }
        return NdArray.ofLongs(order, array.shape);
    }

    private static void mergeSort(long[] keys, long[] order, int from, int to, long[] leftKeys, long[] leftOrder) {
        int half = (to - from) / 2;
        if (half == 0) {
            return;
        }
        mergeSort(keys, order, from, from + half, leftKeys, leftOrder);
        mergeSort(keys, order, from + half, to, leftKeys, leftOrder);
        System.arraycopy(keys, from, leftKeys, 0, half);
        System.arraycopy(order, from, leftOrder, 0, half);
        for (int left = 0, right = from + half, n = from; left < half; n++) {
            if (right == to || leftKeys[left] <= keys[right]) {
                keys[n] = leftKeys[left];
                order[n] = leftOrder[left++];
            } else {
                keys[n] = keys[right];
                order[n] = order[right++];
            }
        }
    }

    /** Where each line along the last axis has its first NaN, or else its first largest or smallest value. */
    public static NdArray extreme(NdArray array, boolean largest) {
        long[] keys = keys(array);
        int length = array.shape[array.shape.length - 1];
        long[] result = new long[keys.length / length];
        for (int line = 0; line < result.length; line++) {
            int start = line * length;
            int best = start;
            for (int n = start; n < start + length; n++) {
                if (keys[n] == NAN && array.type.isReal()) {
                    best = n;
                    break;
                }
                if (largest ? keys[n] > keys[best] : keys[n] < keys[best]) {
                    best = n;
                }
            }
            result[line] = (long) best - start;
        }
        return NdArray.ofLongs(result, Strides.without(array.shape, array.shape.length - 1));
    }

    /** Where values of the same type would go in a sorted line: before their equals, or after. */
    public static NdArray search(NdArray sorted, NdArray values, boolean after) {
        long[] line = keys(sorted);
        long[] result = keys(values);
        for (int n = 0; n < result.length; n++) {
            int low = 0;
            int high = line.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (line[middle] < result[n] || (after && line[middle] == result[n])) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            result[n] = low;
        }
        return NdArray.ofLongs(result, values.shape);
    }

    /** Piecewise linear interpolation through (xs, ys), with constants outside. */
    public static NdArray interpolate(NdArray points, NdArray xs, NdArray ys, double before, double after) {
        double[] at = points.doubles();
        double[] x = xs.doubles();
        double[] y = ys.doubles();
        long[] above = search(xs, points, true).longs();
        double[] result = new double[at.length];
        for (int n = 0; n < at.length; n++) {
            int j = (int) above[n] - 1;
            if (Double.isNaN(at[n]) && x.length > 1) {
                result[n] = at[n];
            } else if (j < 0) {
                result[n] = before;
            } else if (at[n] > x[x.length - 1]) {
                result[n] = after;
            } else if (at[n] == x[j] || j == x.length - 1) {
                result[n] = y[j];
            } else {
                result[n] = between(at[n], x[j], x[j + 1], y[j], y[j + 1]);
            }
        }
        return NdArray.ofDoubles(result, points.shape);
    }

    /**
     * Interpolates between two points. An infinite end gives NaN from one side only, so the other side is tried too.
     */
    private static double between(double x, double x0, double x1, double y0, double y1) {
        double slope = (y1 - y0) / (x1 - x0);
        double value = slope * (x - x0) + y0;
        if (Double.isNaN(value)) {
            value = slope * (x - x1) + y1;
        }
        return Double.isNaN(value) && y0 == y1 ? y0 : value;
    }
}
