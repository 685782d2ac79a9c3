package org.jgeoclaw.io.results;

import java.util.Locale;

/** A kind of result. */
public enum Kind {
    GAUGES("gauge", false),
    FRAMES("frame", true),
    AUX("aux", true),
    FGMAX("fgmax", false),
    FGOUT("fgout", true),
    /** A storm's track, or the run-up or volume of a one-dimensional run. */
    SERIES("series", false);

    private final String singular;
    private final boolean hasPatches;

    Kind(String singular, boolean hasPatches) {
        this.singular = singular;
        this.hasPatches = hasPatches;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String singular() {
        return singular;
    }

    /** Whether it is read as a {@link FrameFile}, rather than as a {@link TableFile}. */
    public boolean hasPatches() {
        return hasPatches;
    }
}
