package org.jgeoclaw.physics.consistent;

/** The loops that find the pressures, from how far the flow is from its constraints. Ranges are of cells or faces. */
public interface Constraints {
    /**
     * Finds the members and the active cells, and what else needs no neighbour.
     *
     * @param sigmaShare the weight of sigma in the vertical velocity that is smoothed
     */
    void mark(double[] work, double sigmaShare, int from, int to);

    /** Finds the shape of faces, the flow through them, and what they add to the sums of the cells beside them. */
    void measure(double[] work, Faces faces, int from, int to);

    /** Adds one axis's faces to those sums, and to the Courant numbers. */
    void gather(double[] work, Faces faces, double dt, int from, int to);

    /** Advances the pressures of mbHSGN by an interval, and then its vertical motion by the step. */
    void advanceMild(double[] work, double dt, double interval, int from, int to);

    /** Likewise for HSGN. */
    void advanceFull(double[] work, double dt, double interval, int from, int to);
}
