package org.jgeoclaw.physics.dispersive;

/** The name of a {@link Discretisation}. */
public enum Variant {
    /** Munoz-Moncayo and Ketcheson's scheme: Riemann problems of the whole system, and then an implicit relaxation. */
    PUBLISHED,

    /** The shallow-water scheme, with a non-hydrostatic pressure that is staggered from it by half a time step. */
    CONSISTENT
}
