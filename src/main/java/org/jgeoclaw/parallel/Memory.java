package org.jgeoclaw.parallel;

import java.util.Locale;

/** Words for amounts of memory. */
public final class Memory {
    private Memory() {}

    public static String describe(double bytes) {
        double megabytes = Math.ceil(bytes / (1 << 20));
        return megabytes < 10_000
                ? (long) megabytes + " MB"
                : String.format(Locale.ROOT, megabytes < 1e9 ? "%.0f GB" : "%.2g GB", megabytes / 1024);
    }

    /** Says how much memory jgeoclaw may use, and how to give it more. */
    public static String shortage() {
        return "jgeoclaw may use only " + describe((double) Runtime.getRuntime().maxMemory())
                + " (JGEOCLAW_JAVA_OPTIONS=-Xmx<size> changes that)";
    }
}
