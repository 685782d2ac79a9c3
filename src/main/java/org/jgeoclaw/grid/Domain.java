package org.jgeoclaw.grid;

/** The rectangle that is simulated, and what lies beyond each of its sides. */
public record Domain(Rectangle bounds, Surface surface, Boundary west, Boundary east, Boundary south, Boundary north) {
    public Boundary boundary(Side side) {
        return switch (side) {
            case WEST -> west;
            case EAST -> east;
            case SOUTH -> south;
            case NORTH -> north;
        };
    }

    public boolean isPeriodic(Axis axis) {
        return (axis == Axis.X ? west : south) == Boundary.PERIODIC;
    }
}
