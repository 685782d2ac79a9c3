package org.jgeoclaw.model;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.hooks.WaterColumn;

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
    HP_BOTTOM("hp_b"),
    /** The two components of the solution of an implicit model's linear system. */
    PSI_X("psi_x"),
    PSI_Y("psi_y"),
    /** A further field of the application's own, which only its hooks change. */
    OWN("a further field");

    /** The indices of the depth and of the two momenta, which are the same in every model. */
    public static final int DEPTH = 0;

    public static final int X_MOMENTUM = 1;
    public static final int Y_MOMENTUM = 2;

    private final String symbol;

    Field(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** Whether the field is just a value in each cell, and not an amount that the water holds. */
    public boolean isInert() {
        return this == PSI_X || this == PSI_Y || this == OWN;
    }

    /** This field's value in a water column that flows in the given direction, in radians from the x axis. */
    public double of(WaterColumn column, double direction) {
        return column.h()
                * switch (this) {
                    case H -> 1;
                    case HU -> column.u() * Math.cos(direction);
                    case HV -> column.u() * Math.sin(direction);
                    case HW -> column.w();
                    case H_SIGMA -> column.sigma();
                    case HP -> column.p();
                    case HP_BOTTOM -> column.bottomP();
                    case PSI_X, PSI_Y, OWN -> 0;
                };
    }

    /** The index of the momentum along an axis, which is the same in every model. */
    public static int momentum(Axis axis) {
        return X_MOMENTUM + axis.index();
    }
}
