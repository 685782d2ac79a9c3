package org.jgeoclaw.model;

import org.jgeoclaw.grid.Axis;

/** A conserved quantity. Every model starts with the first three, in this order. */
public enum Field {
    /** Depth. */
    H("h"),
    HU("hu"),
    HV("hv"),
    /** Depth times mean vertical velocity. */
    HW("hw"),
    /** Depth times sigma, which tends to -h div(u). */
    H_SIGMA("hsigma"),
    /** Depth times mean non-hydrostatic pressure. */
    HP("hp"),
    /** Depth times non-hydrostatic pressure at the bottom. */
    HP_BOTTOM("hp_b");

    private final String symbol;

    Field(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** The position in every model of the momentum along an axis. */
    public static int momentum(Axis axis) {
        return 1 + axis.index();
    }
}
