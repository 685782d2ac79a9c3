package org.jgeoclaw.model.workspace;

import org.jspecify.annotations.Nullable;

/**
 * What a system of equations contributes to a time step.
 *
 * <p>Each method works on the cells or faces {@code from <= k < to} of a workspace laid out by {@link Slots}. It may
 * overwrite its outputs for up to a vector's length past the end. It keeps nothing between calls.
 */
public interface SystemKernel {
    /** Adjusts the state before a step, ahead of the drying and the speed limit that all models share. */
    default void prepare(double[] work, int from, int to) {}

    /** Solves the Riemann problems: writes each face's f-waves and speeds, both times the face's scale. */
    void solveFaces(double[] work, Sweep sweep, int from, int to);

    /** Splits what enters each cell into the parts that go on up and down, times the scale of the way out. */
    void splitTransverse(double[] work, Sweep sweep, int from, int to);

    /** The kernel that finds its waves, if it leaves that to another. */
    default SystemKernel riemannSolver() {
        return this;
    }

    /** What the system does in a step beside its waves, if anything. */
    default @Nullable Stage stage() {
        return null;
    }

    /** Advances the system's own source terms. */
    default void relax(double[] work, double dt, int from, int to) {}
}
