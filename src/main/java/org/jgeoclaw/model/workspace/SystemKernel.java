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

    /** Solves the Riemann problems, and writes each face's f-waves and speeds, both multiplied by the face's scale. */
    void solveFaces(double[] work, Sweep sweep, int from, int to);

    /**
     * Splits the fluctuations that enter each cell into up-going and down-going transverse parts. Each is multiplied by
     * the scale of the face through which it leaves.
     */
    void splitTransverse(double[] work, Sweep sweep, int from, int to);

    /** The kernel that solves the Riemann problems: this one, unless it delegates them. */
    default SystemKernel riemannSolver() {
        return this;
    }

    /** The part of a step that the waves do not cover, or null if the system has none. */
    default @Nullable Stage stage() {
        return null;
    }

    /** Advances the system's own source terms. */
    default void relax(double[] work, double dt, int from, int to) {}
}
