package org.jgeoclaw.physics.layers;

/** How the speeds and the shapes of the four gravity waves are found. */
public enum Eigenspace {
    /** Those of still water with the depths that the layers have at rest. */
    AT_REST,
    /** Those of still water with the present depths. */
    LINEARISED,
    /** An expansion for layers of nearly the same density. */
    EXPANDED,
    /** The roots of the characteristic polynomial, for the mean of a face's two sides. */
    EXACT
}
