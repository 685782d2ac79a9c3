package org.jgeoclaw.numerics.wave;

/** The cell-by-cell work that all models share. Ranges are as for {@link SystemKernel}. */
public interface CellKernel {
    /** Stills the water in dry cells, and raises a negative depth to zero. */
    void dryOut(double[] work, int from, int to);

    /** True if a depth is negative. A vector form may also see a few cells after the range. */
    boolean mayBeOverdrawn(double[] work, int from, int to);

    void limitSpeed(double[] work, int from, int to);

    /** Fills the celerity and the fields over the depth. */
    void findPrimitives(double[] work, int from, int to);

    /** Gives a run of places in the workspace one value. */
    void fill(double[] work, double value, int from, int to);

    /** Gives the cells whose bottom is below {@code top} a roughness. */
    void roughenBelow(double[] work, double top, double roughness, int from, int to);

    /**
     * h' = hv t, (hu)' = 2 huv t and (hv)' = (hvv - huu) t, by a forward Euler step. Each cell's t = tan(latitude) / R,
     * times the step, is in {@link Slots#SCRATCH}.
     */
    void converge(double[] work, boolean momentumToo, int from, int to);

    /** Applies Manning friction where the water is no deeper than {@code deepest}. */
    void applyFriction(double[] work, double dt, double deepest, int from, int to);

    /**
     * Resolves vectors along unit normals, and along those turned anticlockwise. The x and y of {@code normal} and of
     * {@code vector} are in consecutive slots. The results may overwrite the vectors.
     */
    void turn(double[] work, int normal, int vector, int normalPart, int tangentialPart, int from, int to);

    /** Undoes {@link #turn}. */
    void turnBack(double[] work, int normal, int normalPart, int tangentialPart, int vector, int from, int to);

    void multiply(double[] work, int values, int factors, int products, int from, int to);
}
