package org.jgeoclaw.api;

/** A system of equations, with the defaults of the command line's {@code --model}. */
public enum Equations {
    SWE,
    MBHSGN,
    HSGN
}
