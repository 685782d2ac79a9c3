package org.jgeoclaw.grid;

/** What lies beyond a side of the domain. */
public enum Boundary {
    /** Zero-order extrapolation, which lets waves leave. */
    OPEN,
    PERIODIC,
    WALL,

    /** Whatever the application's hook puts there. */
    USER
}
