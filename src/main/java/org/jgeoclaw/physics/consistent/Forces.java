package org.jgeoclaw.physics.consistent;

/** The loops that apply the pressures to the flow, and carry the non-hydrostatic fields with it. */
public interface Forces {
    /** Finds the force of the pressures at each face, and its effect there over half a step. */
    void find(double[] work, Faces faces, double dt, int from, int to);

    /** Adds the second-order terms to the fluxes through faces. The forces of both axes must have been found. */
    void addFluxes(double[] work, Faces faces, double dt, int from, int to);

    /** Adds the force of the pressures to each cell's momenta. */
    void push(double[] work, Faces faces, double dt, int from, int to);

    /** Advects one slot's values along an axis, and writes the result to another slot. */
    void carry(double[] work, Faces faces, int source, int target, int from, int to);

    /** Finds each cell's weights for {@link #skew}, for a current from either side. They are zero in a slow current. */
    void findSkew(double[] work, Faces faces, int from, int to);

    /**
     * Adds to {@code target} the term that makes {@link #carry} third-order accurate. The slot {@code start} has the
     * values at the start of the step.
     */
    void skew(double[] work, Faces faces, int start, int target, int from, int to);

    /** Writes the products of two slots' values into another. */
    void weigh(double[] work, int weights, int source, int target, int from, int to);
}
