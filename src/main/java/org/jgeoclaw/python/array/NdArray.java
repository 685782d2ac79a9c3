package org.jgeoclaw.python.array;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A strided view of flat storage: the memory behind the embedded numpy's ndarray.
 *
 * <p>The Python side checks the arguments and writes the error messages. Types and operations are passed by name,
 * because each Java class that Jython sees costs it milliseconds of reflection.
 */
public final class NdArray {
    final ElementType type;
    final int[] shape;
    final int[] strides;
    private final Object storage;
    private final int offset;
    private final boolean writable;

    private NdArray(ElementType type, Object storage, int offset, int[] shape, int[] strides, boolean writable) {
        this.writable = writable;
        this.type = type;
        this.storage = storage;
        this.offset = offset;
        this.shape = shape;
        this.strides = strides;
    }

    NdArray(ElementType type, Object storage, int[] shape) {
        this(type, storage, 0, shape, Strides.packed(shape), true);
    }

    public static NdArray zeros(String type, int[] shape) {
        ElementType element = ElementType.valueOf(type);
        return new NdArray(element, element.allocate(Strides.size(shape)), shape);
    }

    public static NdArray ofDoubles(double[] values, int[] shape) {
        return new NdArray(ElementType.FLOAT64, values, shape);
    }

    public static NdArray ofLongs(long[] values, int[] shape) {
        return new NdArray(ElementType.INT64, values, shape);
    }

    public static NdArray ofObjects(Object[] values, int[] shape) {
        return new NdArray(ElementType.OBJECT, Arrays.copyOf(values, values.length, Object[].class), shape);
    }

    /** The array 0, 1, ..., count - 1. */
    public static NdArray counting(int count) {
        long[] values = new long[count];
        for (int n = 0; n < count; n++) {
            values[n] = n;
        }
        return ofLongs(values, new int[] {count});
    }

    public int[] dimensions() {
        return shape.clone();
    }

    public int size() {
        return Strides.size(shape);
    }

    public boolean sharesStorage(NdArray other) {
        return storage == other.storage;
    }

    /** Whether the elements follow one another in C order. */
    public boolean packed() {
        int expected = 1;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            if (shape[axis] != 1 && strides[axis] != expected) {
                return size() == 0;
            }
            expected *= shape[axis];
        }
        return true;
    }

    private NdArray view(int start, int[] newShape, int[] newStrides) {
        return new NdArray(type, storage, start, newShape, newStrides, writable);
    }

    /** Whether the Python side lets a script write through this view. The views that are made from it inherit this. */
    public boolean writable() {
        return writable;
    }

    public NdArray readOnly() {
        return new NdArray(type, storage, offset, shape, strides, false);
    }

    /** The strides, counted in elements. */
    public int[] steps() {
        return strides.clone();
    }

    /** The view of the elements of a matrix whose two indices are equal. */
    public NdArray diagonal() {
        return view(offset, new int[] {Math.min(shape[0], shape[1])}, new int[] {strides[0] + strides[1]});
    }

    public NdArray select(int axis, int index) {
        return view(offset + index * strides[axis], Strides.without(shape, axis), Strides.without(strides, axis));
    }

    public NdArray slice(int axis, int start, int count, int step) {
        return view(
                offset + start * strides[axis],
                Strides.replacing(shape, axis, count),
                Strides.replacing(strides, axis, strides[axis] * step));
    }

    public NdArray newAxis(int axis) {
        return view(offset, Strides.inserting(shape, axis, 1), Strides.inserting(strides, axis, 0));
    }

    public NdArray transpose(int[] axes) {
        return view(offset, Strides.permuted(shape, axes), Strides.permuted(strides, axes));
    }

    /** A view where the strides allow one, and otherwise a copy. */
    public NdArray reshape(int[] target) {
        int[] newStrides = Strides.reshaped(shape, strides, target);
        return newStrides == null ? new NdArray(type, flat(), target) : view(offset, target, newStrides);
    }

    public NdArray broadcast(int[] target) {
        int[] newStrides = new int[target.length];
        for (int back = 1; back <= shape.length; back++) {
            int axis = shape.length - back;
            newStrides[target.length - back] = shape[axis] == 1 ? 0 : strides[axis];
        }
        return view(offset, target, newStrides);
    }

    private boolean whole() {
        return offset == 0 && packed() && Array.getLength(storage) == size();
    }

    /** The elements in C order. This is the storage itself, not a copy, if the storage holds exactly those. */
    private Object flat() {
        return whole() ? storage : gather(Strides.positions(offset, shape, strides));
    }

    public double[] doubles() {
        return (double[]) (type.isReal() ? this : as(ElementType.FLOAT64)).flat();
    }

    public long[] longs() {
        return (long[]) (type.isReal() ? as(ElementType.INT64) : this).flat();
    }

    public Object[] objects() {
        return (Object[]) flat();
    }

    public NdArray copy() {
        Object values = flat();
        if (values == storage) {
            values = type.allocate(size());
            System.arraycopy(storage, 0, values, 0, size());
        }
        return new NdArray(type, values, shape);
    }

    /** A copy whose axes lie in memory in this {@linkplain Layout order}. */
    public NdArray copyIn(int[] order) {
        return transpose(order).copy().transpose(Layout.inverse(order));
    }

    /** This array if its elements follow one another with the axes in this order, and otherwise such a copy. */
    public NdArray packedIn(int[] order) {
        return transpose(order).packed() ? this : copyIn(order);
    }

    /** Converts to another element type, keeping the order of the axes in memory. */
    public NdArray cast(String target) {
        int[] order = Layout.of(this);
        return transpose(order).as(ElementType.valueOf(target)).transpose(Layout.inverse(order));
    }

    NdArray as(ElementType target) {
        if (target == type) {
            return this;
        }
        Object from = flat();
        int size = size();
        if (target.isReal()) {
            double[] to = new double[size];
            for (int n = 0; n < size; n++) {
                to[n] = from instanceof double[] reals
                        ? target.round(reals[n])
                        : type.toReal(((long[]) from)[n], target);
            }
            return new NdArray(target, to, shape);
        }
        long[] to = new long[size];
        for (int n = 0; n < size; n++) {
            to[n] = from instanceof double[] reals ? target.truncate(reals[n]) : target.wrap(((long[]) from)[n]);
        }
        return new NdArray(target, to, shape);
    }

    /** The position in storage of one element, or -1 if it is out of bounds. Negative indices count from the end. */
    public int position(int[] index) {
        int position = offset;
        for (int axis = 0; axis < index.length; axis++) {
            int i = index[axis] < 0 ? index[axis] + shape[axis] : index[axis];
            if (i < 0 || i >= shape[axis]) {
                return -1;
            }
            position += i * strides[axis];
        }
        return position;
    }

    public Object read(int position) {
        if (storage instanceof double[] reals) {
            return reals[position];
        }
        return storage instanceof long[] integers ? (Object) integers[position] : ((Object[]) storage)[position];
    }

    public void writeDouble(int position, double value) {
        ((double[]) storage)[position] = type.round(value);
    }

    public void writeLong(int position, long value) {
        ((long[]) storage)[position] = type.wrap(value);
    }

    /**
     * Returns the storage positions that numpy's integer indexing selects, or null if an index is out of bounds. The
     * index arrays have one size and apply to consecutive axes from {@code first}; the other axes are taken whole.
     */
    public int @Nullable [] locate(int first, NdArray[] indices) {
        int[] picked = new int[indices[0].size()];
        for (int k = 0; k < indices.length; k++) {
            long[] index = indices[k].longs();
            int length = shape[first + k];
            for (int n = 0; n < picked.length; n++) {
                long i = index[n] < 0 ? index[n] + length : index[n];
                if (i < 0 || i >= length) {
                    return null;
                }
                picked[n] += (int) i * strides[first + k];
            }
        }
        int[] outer = positionsAlong(0, first, offset);
        int[] inner = positionsAlong(first + indices.length, shape.length, 0);
        int[] positions = new int[Strides.size(new int[] {outer.length, picked.length, inner.length})];
        int n = 0;
        for (int before : outer) {
            for (int pick : picked) {
                for (int after : inner) {
                    positions[n++] = before + pick + after;
                }
            }
        }
        return positions;
    }

    private int[] positionsAlong(int from, int to, int start) {
        return Strides.positions(start, Arrays.copyOfRange(shape, from, to), Arrays.copyOfRange(strides, from, to));
    }

    public NdArray take(int[] positions, int[] newShape) {
        return new NdArray(type, gather(positions), newShape);
    }

    private Object gather(int[] positions) {
        Object result = type.allocate(positions.length);
        for (int n = 0; n < positions.length; n++) {
            move(storage, positions[n], result, n);
        }
        return result;
    }

    /** Stores the values in C order. They are all read first, so they may overlap their destination. */
    public void put(int[] positions, NdArray values) {
        Object from = (sharesStorage(values) ? values.copy() : values).as(type).flat();
        for (int n = 0; n < positions.length; n++) {
            move(from, n, storage, positions[n]);
        }
    }

    /** Overwrites every element with values that broadcast to this shape. */
    public void assign(NdArray values) {
        NdArray source = values.as(type).broadcast(shape);
        if (!packed()) {
            put(Strides.positions(offset, shape, strides), source);
        } else if (size() > 0) {
            System.arraycopy(source.flat(), 0, storage, offset, size());
        }
    }

    private static void move(Object from, int source, Object to, int target) {
        if (from instanceof double[] reals) {
            ((double[]) to)[target] = reals[source];
        } else if (from instanceof long[] integers) {
            ((long[]) to)[target] = integers[source];
        } else {
            ((Object[]) to)[target] = ((Object[]) from)[source];
        }
    }

    /** This array where the condition holds and the other elsewhere. All three have one shape. */
    public NdArray where(NdArray condition, NdArray otherwise) {
        long[] chosen = condition.longs();
        Object from = flat();
        NdArray result = otherwise.copy();
        for (int n = 0; n < chosen.length; n++) {
            if (chosen[n] != 0) {
                move(from, n, result.storage, n);
            }
        }
        return result.packedIn(Layout.ofLoop(shape, new NdArray[] {condition, this, otherwise}));
    }

    /** The indices of the elements that are not zero, with one column for each axis. */
    public NdArray nonzero() {
        long[] flags = as(ElementType.BOOL).longs();
        int count = 0;
        for (long flag : flags) {
            count += (int) flag;
        }
        long[] indices = new long[Math.multiplyExact(shape.length, count)];
        for (int n = 0, found = 0; found < count; n++) {
            if (flags[n] != 0) {
                for (int axis = shape.length - 1, rest = n; axis >= 0; rest /= shape[axis--]) {
                    indices[found * shape.length + axis] = rest % shape[axis];
                }
                found++;
            }
        }
        return ofLongs(indices, new int[] {count, shape.length});
    }
}
