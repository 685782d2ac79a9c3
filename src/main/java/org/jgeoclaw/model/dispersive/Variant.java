package org.jgeoclaw.model.dispersive;

import static org.jgeoclaw.model.scheme.Slots.BOTTOM;
import static org.jgeoclaw.model.scheme.Slots.H;

/** A discretisation of the dispersive systems. */
public enum Variant {
    /** Munoz-Moncayo and Ketcheson's. Its sensor measures a step in the bottom against the bottom's elevation. */
    PUBLISHED(BOTTOM, 0.01, 0.05),

    /**
     * One that tends to the Serre-Green-Naghdi equations as c^2 grows, and conserves mass and momentum. c^2 multiplies
     * the divergence from outside; the acoustic waves add up to the jump that they split; the last dispersive cell's
     * pressure acts on its shallow-water neighbour; and a step is measured against the depth.
     */
    CONSISTENT(H, 0.1, 0.2);

    /** The slot of what the sensor measures a step against. */
    final int yardstick;

    /** The relative step at which the sensor starts to switch the non-hydrostatic bottom terms off. */
    final double onset;

    /** How much larger the step is when they are entirely off. */
    final double width;

    Variant(int yardstick, double onset, double width) {
        this.yardstick = yardstick;
        this.onset = onset;
        this.width = width;
    }
}
