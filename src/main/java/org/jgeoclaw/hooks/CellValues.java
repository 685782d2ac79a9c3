package org.jgeoclaw.hooks;

/** A number for each of some {@link Cells}, with their indices. */
public interface CellValues {
    double get(int i, int j);

    void set(int i, int j, double value);
}
