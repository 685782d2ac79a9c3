package org.jgeoclaw.grid;

/** How many fine cells span one coarse cell in each direction. */
public record Ratio(int x, int y) {
    public int along(Axis axis) {
        return axis == Axis.X ? x : y;
    }
}
