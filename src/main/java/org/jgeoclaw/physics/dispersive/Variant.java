package org.jgeoclaw.physics.dispersive;

/** The name of a {@link Discretisation}. */
public enum Variant {
    /** Munoz-Moncayo and Ketcheson's: Riemann problems of the whole system, and then an implicit relaxation. */
    PUBLISHED,

    /** The shallow-water waves, with a non-hydrostatic pressure that is half a step out of phase with them. */
    CONSISTENT
}
