package org.jgeoclaw.python.array;

import org.jspecify.annotations.Nullable;

/** The arithmetic of shapes and strides, in elements and in C order. */
final class Strides {
    private Strides() {}

    static int size(int[] shape) {
        int size = 1;
        for (int length : shape) {
            size = Math.multiplyExact(size, length);
        }
        return size;
    }

    static int[] packed(int[] shape) {
        int[] strides = new int[shape.length];
        int stride = 1;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            strides[axis] = stride;
            stride *= Math.max(shape[axis], 1);
        }
        return strides;
    }

    /** The position of every element. */
    static int[] positions(int offset, int[] shape, int[] strides) {
        int[] positions = new int[size(shape)];
        if (positions.length == 0) {
            return positions;
        }
        positions[0] = offset;
        int known = 1;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            int end = known * shape[axis];
            for (int n = known; n < end; n++) {
                positions[n] = positions[n - known] + strides[axis];
            }
            known = end;
        }
        return positions;
    }

    /** The shape to which both broadcast, or null. */
    static int @Nullable [] common(int[] a, int[] b) {
        int[] shape = new int[Math.max(a.length, b.length)];
        for (int back = 1; back <= shape.length; back++) {
            int m = back <= a.length ? a[a.length - back] : 1;
            int n = back <= b.length ? b[b.length - back] : 1;
            if (m != n && m != 1 && n != 1) {
                return null;
            }
            shape[shape.length - back] = m == 1 ? n : m;
        }
        return shape;
    }

    /** Strides that visit the same elements, in the same order, under another shape of the same size; or null. */
    static int @Nullable [] reshaped(int[] shape, int[] strides, int[] target) {
        int[] result = packed(target);
        if (size(shape) == 0) {
            return result;
        }
        // Each new axis takes its length out of a run of evenly spaced elements, which grows by whole old axes.
        int old = shape.length - 1;
        int run = 1;
        int stride = 1;
        for (int axis = target.length - 1; axis >= 0; axis--) {
            for (; run % target[axis] != 0; old--) {
                if (run == 1) {
                    stride = strides[old];
                } else if (shape[old] != 1 && strides[old] != stride * run) {
                    return null;
                }
                run *= shape[old];
            }
            result[axis] = stride;
            stride *= target[axis];
            run /= target[axis];
        }
        return result;
    }

    static int[] permuted(int[] values, int[] order) {
        int[] result = new int[order.length];
        for (int n = 0; n < order.length; n++) {
            result[n] = values[order[n]];
        }
        return result;
    }

    static int[] without(int[] values, int at) {
        int[] result = new int[values.length - 1];
        System.arraycopy(values, 0, result, 0, at);
        System.arraycopy(values, at + 1, result, at, result.length - at);
        return result;
    }

    static int[] inserting(int[] values, int at, int value) {
        int[] result = new int[values.length + 1];
        System.arraycopy(values, 0, result, 0, at);
        result[at] = value;
        System.arraycopy(values, at, result, at + 1, values.length - at);
        return result;
    }

    static int[] replacing(int[] values, int at, int value) {
        int[] result = values.clone();
        result[at] = value;
        return result;
    }
}
