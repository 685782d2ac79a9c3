package org.jgeoclaw.physics.storm;

import org.jgeoclaw.grid.Rectangle;

/**
 * Where a gridded storm acts. It has its full strength in a rectangle, and fades to nothing around it as a raised cosine.
 *
 * @param core the rectangle; its sides may have crossed, if the storm has its full strength nowhere
 * @param fade the distance over which the storm fades, which may be zero
 * @param wraps whether x is a longitude, and stands for the same place as x + 360
 */
public record Window(Rectangle core, double fade, boolean wraps) {
    /** The rectangle beyond which the air is calm. */
    public Rectangle reach() {
        return core.grow(fade, fade);
    }

    /** The x that stands for the same place and is nearest to the window. */
    public double turned(double x) {
        return wraps ? x - 360 * Math.rint((x - (core.west() + core.east()) / 2) / 360) : x;
    }

    /** From 0 to 1, at a point whose x has been {@link #turned}. */
    double strength(double x, double y) {
        double outside =
                Math.max(Math.max(core.west() - x, x - core.east()), Math.max(core.south() - y, y - core.north()));
        return outside <= 0 ? 1 : outside >= fade ? 0 : (1 + Math.cos(Math.PI * outside / fade)) / 2;
    }
}
