package org.jgeoclaw.effects;

import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.terrain.Longitudes;

/** Guesses why something is outside the domain, by trying the mistakes that people make with coordinates. */
final class Misplacement {
    private static final Rectangle DEGREES = new Rectangle(-360, 360, -90, 90);

    /** No mistake in degrees gives a coordinate this large. */
    private static final double METRES = 1000;

    private Misplacement() {}

    /**
     * Returns a clause that suggests the mistake, to end a sentence with, or an empty string if no mistake explains it.
     */
    static String hint(Rectangle area, Rectangle domain, boolean sphere) {
        if (!sphere && DEGREES.contains(area) && size(domain) > METRES) {
            return "; its coordinates may be degrees, where the domain's are metres";
        }
        if (sphere && size(area) > METRES) {
            return "; its coordinates may be metres, where the domain's are degrees";
        }
        if (meets(new Rectangle(area.south(), area.north(), area.west(), area.east()), domain, sphere)) {
            return sphere ? "; its longitude and latitude may be swapped" : "; its x and y may be swapped";
        }
        if (sphere && meets(new Rectangle(-area.east(), -area.west(), area.south(), area.north()), domain, true)) {
            return "; its longitude may have the wrong sign, which is negative in the west";
        }
        if (sphere && meets(new Rectangle(area.west(), area.east(), -area.north(), -area.south()), domain, true)) {
            return "; its latitude may have the wrong sign, which is negative in the south";
        }
        return "";
    }

    private static double size(Rectangle r) {
        return Math.max(
                Math.max(Math.abs(r.west()), Math.abs(r.east())), Math.max(Math.abs(r.south()), Math.abs(r.north())));
    }

    private static boolean meets(Rectangle area, Rectangle domain, boolean sphere) {
        Rectangle common =
                area.shift(sphere ? Longitudes.turnInto(area, domain) : 0, 0).intersect(domain);
        return common.width() >= 0 && common.height() >= 0;
    }
}
