package org.jgeoclaw.simulation.monitor;

import java.util.Locale;

/** Recognises times that are counted from long ago, such as seconds since 1970, and so need more digits than usual. */
public final class Times {
    /** From this time on, the seven digits that GeoClaw gives a time no longer tell whole seconds apart. */
    private static final double DISTANT = 1e7;

    /** A run that starts this many times its own duration from zero uses up three digits just on its starting time. */
    private static final double DISTANT_LENGTHS = 1000;

    private Times() {}

    public static boolean isDistant(double time) {
        return Math.abs(time) >= DISTANT;
    }

    /** Whether a run between two times is far from time zero. */
    public static boolean areDistant(double start, double end) {
        return isDistant(start) || (end > start && Math.abs(start) > DISTANT_LENGTHS * (end - start));
    }

    /** A time as messages give it: with eight digits, but at least to the millisecond. */
    public static String text(double time) {
        return String.format(Locale.ROOT, Math.abs(time) >= 1e5 && Math.abs(time) < 1e15 ? "%.3f" : "%.8g", time);
    }
}
