package org.jgeoclaw.scenario;

import java.util.Locale;

/**
 * The reference level for arrival times: the level from which the surface must rise for the wave to have arrived.
 *
 * <p>GeoClaw always takes sea level. But an earthquake moves the water with the floor, so that the wave then rises from
 * a <em>local</em> level: sea level plus the floor's displacement.
 */
public enum Arrival {
    /** Sea level everywhere, which is GeoClaw's rule. */
    FROM_SEA_LEVEL,

    /**
     * The default. It keeps GeoClaw's arrival times, on which stored results depend, except on land that force_dry
     * keeps dry.
     */
    LOCAL_ON_LAND,

    LOCAL;

    /** The level that this rule takes for a point, given its {@link #localLevel} and whether a dike keeps it dry. */
    public double level(double seaLevel, double localLevel, boolean behindDike) {
        return this == LOCAL || (this == LOCAL_ON_LAND && behindDike) ? localLevel : seaLevel;
    }

    /**
     * The local level at a point. Land that has risen is reached as soon as it is wet. Water that stands at sea level
     * has not moved with the floor, as in cells that were filled after the earthquake.
     *
     * @param lift the floor's displacement
     * @param height the rise that counts as an arrival
     */
    public static double localLevel(double seaLevel, double lift, boolean dry, double surface, double height) {
        if (dry) {
            return seaLevel + Math.min(0, lift);
        }
        return Math.abs(surface - seaLevel) <= height ? seaLevel : seaLevel + lift;
    }

    /**
     * Whether the local level gives a different arrival time from sea level. On high land it does not, since there the
     * wave arrives when the land gets wet.
     */
    public static boolean matters(double seaLevel, double localLevel, double bottom, double height) {
        return Math.abs(localLevel - seaLevel) > height && bottom < Math.max(seaLevel, localLevel) + height;
    }

    /**
     * The warning for points whose arrival is measured from sea level, although their local levels differ from it by up
     * to {@code distance}.
     */
    public static String warning(String points, double distance) {
        return String.format(
                Locale.ROOT,
                "a dtopo file has moved the ground by up to %.3g m at %s. As in GeoClaw, their arrival times are measured from"
                        + " sea_level, and so are late where it sank and early where it rose. --local-arrival"
                        + " measures from where the water stood after the move, and --no-local-arrival keeps GeoClaw's rule",
                distance,
                points);
    }
}
