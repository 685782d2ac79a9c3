package org.jgeoclaw.python.array;

import java.util.Arrays;

/** Reductions and running totals. Real sums are taken in numpy's order, so that they match numpy's to the last bit. */
public final class Reductions {
    private static final int LANES = 8;
    private static final int BLOCK = 128;

    private Reductions() {}

    /** Reduces an array along the marked axes. Only a sum, a product, "and" and "or" may be taken over no elements. */
    public static NdArray reduce(String function, String typeName, NdArray array, boolean[] reduced) {
        Binary op = Binary.valueOf(function);
        ElementType type = ElementType.valueOf(typeName);
        int[] walk = Layout.ofLoop(array.shape, new NdArray[] {array});
        int[] order = new int[reduced.length];
        int kept = 0;
        for (int axis : walk) {
            if (!reduced[axis]) {
                order[kept++] = axis;
            }
        }
        int[] keptAxes = Arrays.copyOf(order, kept);
        int[] shape = Strides.permuted(array.shape, keptAxes);
        // numpy walks memory in order, and sums pairwise only over the reduced axes that are innermost there.
        int length = 1;
        int run = 1;
        int next = kept;
        for (int axis : walk) {
            if (reduced[axis]) {
                order[next++] = axis;
                length *= array.shape[axis];
                run *= array.shape[axis];
            } else if (array.shape[axis] > 1) {
                run = 1;
            }
        }
        NdArray lines = array.transpose(order).as(type);
        int count = Strides.size(shape);
        Object result = type.isReal()
                ? foldReals(op, type, lines.doubles(), count, length, run)
                : foldIntegers(op, type, lines.longs(), count, length);
        return new NdArray(type, result, shape).transpose(restoring(keptAxes, reduced.length));
    }

    /** The transposition that puts these axes back into increasing order. */
    private static int[] restoring(int[] axes, int dimensions) {
        int[] places = new int[axes.length];
        for (int axis = 0, found = 0; axis < dimensions; axis++) {
            for (int n = 0; n < axes.length; n++) {
                if (axes[n] == axis) {
                    places[found++] = n;
                }
            }
        }
        return places;
    }

    private static double[] foldReals(Binary op, ElementType type, double[] values, int count, int length, int run) {
        double[] result = new double[count];
        for (int line = 0; line < count; line++) {
            int start = line * length;
            double total = 0;
            if (op == Binary.ADD) {
                for (int n = 0; n < length; n += run) {
                    total = type.round(total + pairwise(values, start + n, run, type));
                }
            } else {
                total = length == 0 ? 1 : values[start];
                for (int n = 1; n < length; n++) {
                    total = op.real(total, values[start + n], type);
                }
            }
            result[line] = total;
        }
        return result;
    }

    private static long[] foldIntegers(Binary op, ElementType type, long[] values, int count, int length) {
        long[] result = new long[count];
        long identity = op == Binary.MULTIPLY || op == Binary.LOGICAL_AND ? 1 : 0;
        for (int line = 0; line < count; line++) {
            long total = length == 0 ? identity : values[line * length];
            for (int n = 1; n < length; n++) {
                total = op.integer(total, values[line * length + n], type);
            }
            result[line] = total;
        }
        return result;
    }

    /**
     * numpy's pairwise sum. The values are halved down to blocks, and each block is summed in eight interleaved lanes
     * that are then added as a tree.
     */
    private static double pairwise(double[] values, int start, int length, ElementType type) {
        if (length > BLOCK) {
            int half = length / 2 / LANES * LANES;
            return type.round(
                    pairwise(values, start, half, type) + pairwise(values, start + half, length - half, type));
        }
        int laned = length / LANES * LANES;
        double total = laned == 0 ? 0 : lanes(values, start, start + laned, LANES, type);
        for (int n = laned; n < length; n++) {
            total = type.round(total + values[start + n]);
        }
        return total;
    }

    private static double lanes(double[] values, int start, int end, int width, ElementType type) {
        if (width > 1) {
            int half = width / 2;
            return type.round(lanes(values, start, end, half, type) + lanes(values, start + half, end, half, type));
        }
        double total = values[start];
        for (int n = start + LANES; n < end; n += LANES) {
            total = type.round(total + values[n]);
        }
        return total;
    }

    /** Running results along the last axis. */
    public static NdArray accumulate(String function, String typeName, NdArray array) {
        Binary op = Binary.valueOf(function);
        ElementType type = ElementType.valueOf(typeName);
        NdArray result = array.as(type).copy();
        int length = array.shape[array.shape.length - 1];
        if (type.isReal()) {
            double[] values = result.doubles();
            for (int n = 1; n < values.length; n++) {
                values[n] = n % length == 0 ? values[n] : op.real(values[n - 1], values[n], type);
            }
        } else {
            long[] values = result.longs();
            for (int n = 1; n < values.length; n++) {
                values[n] = n % length == 0 ? values[n] : op.integer(values[n - 1], values[n], type);
            }
        }
        return result;
    }
}
