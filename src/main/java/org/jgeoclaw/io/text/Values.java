package org.jgeoclaw.io.text;

import java.util.Arrays;

/** A list of numbers that grows as they are read, so that a false count in a header cannot allocate much memory. */
public final class Values {
    /** The most that a Java array holds. */
    public static final int LIMIT = Integer.MAX_VALUE - 8;

    private final int expected;
    private double[] values;
    private int size;

    public Values(int expected) {
        this.expected = expected;
        values = new double[Math.min(expected, 1 << 16)];
    }

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, (int) Math.min(expected, growth() * size));
        }
        values[size++] = value;
    }

    /**
     * The factor to grow by. A list that is expected to be long jumps to its full length early, so that the last copy
     * is a small one.
     */
    private long growth() {
        return expected == LIMIT ? 2 : 64L * size >= expected ? 64 : 8;
    }

    public int size() {
        return size;
    }

    public double get(int index) {
        return values[index];
    }

    public double[] toArray() {
        return size == values.length ? values : Arrays.copyOf(values, size);
    }
}
