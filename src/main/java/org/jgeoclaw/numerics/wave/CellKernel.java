package org.jgeoclaw.numerics.wave;

/** The cell-by-cell work that all models share. Ranges are as for {@link SystemKernel}. */
public interface CellKernel {
    /** Sets all fields but the depth to zero in dry cells, and raises a negative depth to zero. */
    void dryOut(double[] work, int from, int to);

    /** Whether any depth is negative. The vector form may also look at a few cells past the range. */
    boolean mayBeOverdrawn(double[] work, int from, int to);

    void limitSpeed(double[] work, int from, int to);

    /** Finds the primitives: sqrt(g h), and each of the other fields divided by the depth. */
    void findPrimitives(double[] work, int from, int to);

    /** Sets a range of the workspace to one value. */
    void fill(double[] work, double value, int from, int to);

    /** Sets the roughness of the cells whose bottom is below {@code top}. */
    void roughenBelow(double[] work, double top, double roughness, int from, int to);

    /**
     * Adds the terms from the convergence of the meridians by a forward Euler step: h' = hv t, (hu)' = 2 huv t and
     * (hv)' = (hvv - huu) t. Here t = tan(latitude) / R, and {@link Slots#SCRATCH} holds each cell's t times the time
     * step.
     */
    void converge(double[] work, boolean momentumToo, int from, int to);

    /** Applies Manning friction where the water is no deeper than {@code deepest}. */
    void applyFriction(double[] work, double dt, double deepest, int from, int to);

    /**
     * Resolves vectors into components along unit normals, and along the tangents a quarter turn anticlockwise from
     * those. The x and y of {@code normal} and of {@code vector} are in consecutive slots. The results may overwrite
     * the vectors.
     */
    void turn(double[] work, int normal, int vector, int normalPart, int tangentialPart, int from, int to);

    /** Undoes {@link #turn}. */
    void turnBack(double[] work, int normal, int normalPart, int tangentialPart, int vector, int from, int to);

    void multiply(double[] work, int values, int factors, int products, int from, int to);
}
