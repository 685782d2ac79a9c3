package org.jgeoclaw.hooks;

/** One number for each cell of a {@link Cells}, with the same indices. */
public interface CellValues {
    double get(int i, int j);

    void set(int i, int j, double value);
}
