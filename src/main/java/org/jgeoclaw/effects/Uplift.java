package org.jgeoclaw.effects;

import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.terrain.Raster;

/** The farthest that a floor moves up and down, in metres. Neither is negative. */
record Uplift(double up, double down) {
    static final Uplift NONE = new Uplift(0, 0);

    /** The greatest motions among the points of a displacement that affect an area. */
    static Uplift of(Raster displacement, Rectangle area) {
        return new Uplift(Math.max(0, displacement.highest(area)), Math.max(0, -displacement.lowest(area)));
    }

    Uplift and(Uplift other) {
        return new Uplift(Math.max(up, other.up), Math.max(down, other.down));
    }

    double greatest() {
        return Math.max(up, down);
    }

    String describe() {
        return "raises the floor by up to " + Figures.of(up, 3) + " m, and lowers it by up to " + Figures.of(down, 3)
                + " m";
    }
}
