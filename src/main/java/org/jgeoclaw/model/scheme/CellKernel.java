package org.jgeoclaw.model.scheme;

/** The cell-by-cell work that all models share. Ranges are as for {@link SystemKernel}. */
interface CellKernel {
    /** Stills the water in dry cells, and raises a negative depth to zero. */
    void dryOut(double[] w, int from, int to);

    void limitSpeed(double[] w, int from, int to);

    /** Fills the celerity and the fields over the depth. */
    void findPrimitives(double[] w, int from, int to);

    /** Applies Manning friction where the water is no deeper than {@code deepest}. */
    void applyFriction(double[] w, double dt, double deepest, int from, int to);
}
