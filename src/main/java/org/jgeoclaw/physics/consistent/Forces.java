package org.jgeoclaw.physics.consistent;

/** The loops that apply the pressures to the flow, and carry the non-hydrostatic fields with it. */
public interface Forces {
    /** Finds the force at faces, and what it does there in half a step. */
    void find(double[] work, Faces faces, double dt, int from, int to);

    /** Adds the terms of second order to the fluxes through faces. It needs the forces of both axes. */
    void addFluxes(double[] work, Faces faces, double dt, int from, int to);

    /** Accelerates the water of cells. */
    void push(double[] work, Faces faces, double dt, int from, int to);

    /** Moves one slot's values with the water along an axis, into another slot. */
    void carry(double[] work, Faces faces, int source, int target, int from, int to);

    /** Finds the weights of {@link #skew} in each cell, for a current from either side. They are zero in a slow one. */
    void findSkew(double[] work, Faces faces, int from, int to);

    /** Adds to a slot the term that makes {@link #carry} of third order, from its values at the start of the step. */
    void skew(double[] work, Faces faces, int start, int target, int from, int to);

    /** Writes the products of two slots' values into another. */
    void weigh(double[] work, int weights, int source, int target, int from, int to);
}
