package org.jgeoclaw.grid;

import java.util.List;

/** A side of a rectangle. */
public enum Side {
    WEST(Axis.X, -1),
    EAST(Axis.X, 1),
    SOUTH(Axis.Y, -1),
    NORTH(Axis.Y, 1);

    public static final List<Side> ALL = List.of(values());

    private final Axis axis;
    private final int outward;

    Side(Axis axis, int outward) {
        this.axis = axis;
        this.outward = outward;
    }

    /** The axis that crosses this side. */
    public Axis axis() {
        return axis;
    }

    /** The sign of the outward normal. */
    public int outward() {
        return outward;
    }

    public Side opposite() {
        return axis == Axis.X ? (this == WEST ? EAST : WEST) : (this == SOUTH ? NORTH : SOUTH);
    }
}
