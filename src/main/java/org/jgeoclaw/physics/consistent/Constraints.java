package org.jgeoclaw.physics.consistent;

/**
 * The loops that advance the pressures according to how far the flow is from satisfying its constraints. Each loop
 * covers a range of cells or of faces.
 */
public interface Constraints {
    /**
     * Marks the {@link Places#MEMBER member} and {@link Places#ACTIVE active} cells, and finds the other quantities
     * that need no neighbour.
     *
     * @param sigmaShare the weight of sigma in the vertical velocity that the enhancement smooths
     */
    void mark(double[] work, double sigmaShare, int from, int to);

    /** Finds each face's geometry, the flow through it, and its terms in the sums of the two cells beside it. */
    void measure(double[] work, Faces faces, int from, int to);

    /** Adds the terms from one axis's faces to each cell's sums, and updates the cell's Courant numbers. */
    void gather(double[] work, Faces faces, double dt, int from, int to);

    /** Advances the pressure of mbHSGN by {@code interval}, and then its vertical motion by {@code dt}. */
    void advanceMild(double[] work, double dt, double interval, int from, int to);

    /** Advances the two pressures of HSGN by {@code interval}, and then its vertical motion by {@code dt}. */
    void advanceFull(double[] work, double dt, double interval, int from, int to);
}
