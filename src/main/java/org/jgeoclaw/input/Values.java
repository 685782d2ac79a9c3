package org.jgeoclaw.input;

import java.util.Arrays;

/** A list of numbers that grows as they are read, so that a header's claim alone never allocates much. */
final class Values {
    /** The most that a Java array holds. */
    static final int LIMIT = Integer.MAX_VALUE - 8;

    private final int expected;
    private double[] values;
    private int size;

    Values(int expected) {
        this.expected = expected;
        values = new double[Math.min(expected, 1 << 16)];
    }

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, (int) Math.min(expected, (expected == LIMIT ? 2L : 8L) * size));
        }
        values[size++] = value;
    }

    int size() {
        return size;
    }

    double get(int index) {
        return values[index];
    }

    double[] toArray() {
        return size == values.length ? values : Arrays.copyOf(values, size);
    }
}
