package org.jgeoclaw.python.array;

import org.jspecify.annotations.Nullable;

/** The loops of numpy's universal functions. Operands are first cast to the named type, and results have their {@link Layout}. */
public final class Elementwise {
    private Elementwise() {}

    public static double ofOne(String function, double x) {
        return Unary.valueOf(function).real(x, ElementType.FLOAT64);
    }

    public static double ofTwo(String function, double a, double b) {
        return Binary.valueOf(function).real(a, b, ElementType.FLOAT64);
    }

    public static NdArray unary(String function, String typeName, NdArray operand) {
        int[] order = Layout.ofLoop(operand.shape, new NdArray[] {operand});
        return unary(Unary.valueOf(function), ElementType.valueOf(typeName), operand.transpose(order))
                .transpose(Layout.inverse(order));
    }

    private static NdArray unary(Unary op, ElementType type, NdArray operand) {
        NdArray x = operand.as(type);
        if (op.isTest()) {
            double[] values = x.doubles();
            long[] result = new long[values.length];
            for (int n = 0; n < result.length; n++) {
                result[n] = op.test(values[n]) ? 1 : 0;
            }
            return new NdArray(ElementType.BOOL, result, x.shape);
        }
        if (type.isReal()) {
            double[] values = x.doubles();
            double[] result = new double[values.length];
            for (int n = 0; n < result.length; n++) {
                result[n] = op.real(values[n], type);
            }
            return new NdArray(type, result, x.shape);
        }
        long[] values = x.longs();
        long[] result = new long[values.length];
        for (int n = 0; n < result.length; n++) {
            result[n] = op.integer(values[n], type);
        }
        return new NdArray(type, result, x.shape);
    }

    /** Applies a function of two arrays. Returns null if their shapes do not broadcast. */
    public static @Nullable NdArray binary(String function, String typeName, NdArray left, NdArray right) {
        int[] shape = Strides.common(left.shape, right.shape);
        if (shape == null) {
            return null;
        }
        Binary op = Binary.valueOf(function);
        ElementType type = ElementType.valueOf(typeName);
        int[] order = Layout.ofLoop(shape, new NdArray[] {left, right});
        NdArray a = spread(left.cast(typeName), shape, order);
        NdArray b = spread(right.cast(typeName), shape, order);
        int size = Strides.size(shape);
        Object result;
        if (!type.isReal()) {
            result = integers(op, type, a.longs(), b.longs(), size);
        } else if (op.isComparison()) {
            result = comparisons(op, a.doubles(), b.doubles(), size);
        } else {
            result = reals(op, type, a.doubles(), b.doubles(), size);
        }
        return new NdArray(op.isComparison() ? ElementType.BOOL : type, result, Strides.permuted(shape, order))
                .transpose(Layout.inverse(order));
    }

    /**
     * Broadcasts an operand to the loop's shape. A single value is left as it is, and the loops read it through
     * {@link #mask}.
     */
    private static NdArray spread(NdArray operand, int[] shape, int[] order) {
        return operand.size() == 1 ? operand : operand.broadcast(shape).transpose(order);
    }

    private static int mask(int length) {
        return length == 1 ? 0 : -1;
    }

    private static double[] reals(Binary op, ElementType type, double[] a, double[] b, int size) {
        double[] result = new double[size];
        int inA = mask(a.length);
        int inB = mask(b.length);
        for (int n = 0; n < size; n++) {
            result[n] = op.real(a[n & inA], b[n & inB], type);
        }
        return result;
    }

    private static long[] comparisons(Binary op, double[] a, double[] b, int size) {
        long[] result = new long[size];
        int inA = mask(a.length);
        int inB = mask(b.length);
        for (int n = 0; n < size; n++) {
            result[n] = op.holds(a[n & inA], b[n & inB]) ? 1 : 0;
        }
        return result;
    }

    private static long[] integers(Binary op, ElementType type, long[] a, long[] b, int size) {
        long[] result = new long[size];
        int inA = mask(a.length);
        int inB = mask(b.length);
        boolean comparison = op.isComparison();
        for (int n = 0; n < size; n++) {
            long x = a[n & inA];
            long y = b[n & inB];
            result[n] = comparison ? (op.holds(type.compare(x, y), 0) ? 1 : 0) : op.integer(x, y, type);
        }
        return result;
    }
}
