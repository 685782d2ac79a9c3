package org.jgeoclaw.tools.compare;

/** The outcome for one quantity, from the mildest to the gravest. */
public enum Verdict {
    /** Neither side has a value. */
    EMPTY("no values", false),
    NOT_JUDGED("not judged", false),
    AGREE("agree", false),
    DIFFER("DIFFER", true),
    MISSING("MISSING", true),
    NOT_FINITE("NOT FINITE", true);

    private final String label;
    private final boolean fails;

    Verdict(String label, boolean fails) {
        this.label = label;
        this.fails = fails;
    }

    public String label() {
        return label;
    }

    public boolean fails() {
        return fails;
    }
}
