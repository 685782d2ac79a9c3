package org.jgeoclaw.python.array;

/**
 * How numpy lays a new array out in memory: as nearly as it can like the arrays that it is made from. This decides whether
 * a later {@code ravel} or {@code reshape} is a view, and so whether writing to it changes the array.
 *
 * <p>An order is a list of the axes, from the one with the longest stride to the one with the shortest.
 */
public final class Layout {
    private Layout() {}

    /** The order of a copy of one array. */
    public static int[] of(NdArray array) {
        int[] order = natural(array.shape.length);
        for (int axis = 1; axis < order.length && !array.packed(); axis++) {
            int at = axis;
            for (; at > 0 && Math.abs(array.strides[order[at - 1]]) < Math.abs(array.strides[axis]); at--) {
                order[at] = order[at - 1];
            }
            order[at] = axis;
        }
        return order;
    }

    /**
     * The order in which a loop runs over operands that broadcast to this shape. The loop's result has the same order.
     */
    public static int[] ofLoop(int[] shape, NdArray[] operands) {
        NdArray[] spread = new NdArray[operands.length];
        for (int n = 0; n < spread.length; n++) {
            spread[n] = operands[n].broadcast(shape);
        }
        return reversed(sorted(reversed(natural(shape.length)), spread, true));
    }

    /** The order of arrays that are joined end to end. */
    public static int[] ofJoined(NdArray[] parts) {
        return sorted(natural(parts[0].shape.length), parts, false);
    }

    /**
     * Sorts axes by their strides, with a stable insertion sort. One axis passes another only if every array that has
     * both axes agrees, and a pair that no array has is stepped over. For a loop, the sort starts from the innermost
     * axis, and an axis with a stride of 0 counts as absent.
     */
    private static int[] sorted(int[] axes, NdArray[] arrays, boolean loop) {
        for (int next = 1; next < axes.length; next++) {
            int axis = axes[next];
            int place = next;
            for (int before = next - 1; before >= 0; before--) {
                boolean compared = false;
                boolean passes = true;
                for (NdArray array : arrays) {
                    if (has(array, axis, loop) && has(array, axes[before], loop)) {
                        int excess = Math.abs(array.strides[axis]) - Math.abs(array.strides[axes[before]]);
                        compared = true;
                        passes &= loop ? excess < 0 : excess > 0;
                    }
                }
                if (!passes) {
                    break;
                }
                place = compared ? before : place;
            }
            System.arraycopy(axes, place, axes, place + 1, next - place);
            axes[place] = axis;
        }
        return axes;
    }

    private static boolean has(NdArray array, int axis, boolean loop) {
        return array.shape[axis] != 1 && !(loop && array.strides[axis] == 0);
    }

    private static int[] natural(int dimensions) {
        int[] order = new int[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
            order[axis] = axis;
        }
        return order;
    }

    private static int[] reversed(int[] order) {
        int[] result = new int[order.length];
        for (int n = 0; n < order.length; n++) {
            result[n] = order[order.length - 1 - n];
        }
        return result;
    }

    /** The transposition that undoes this one. */
    static int[] inverse(int[] order) {
        int[] result = new int[order.length];
        for (int n = 0; n < order.length; n++) {
            result[order[n]] = n;
        }
        return result;
    }
}
