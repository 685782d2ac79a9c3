package org.jgeoclaw.hooks;

/** Which of some {@link Cells} are to be refined. Ghost cells have no flag. */
public interface Flags {
    boolean isSet(int i, int j);

    void set(int i, int j, boolean refine);

    /** Whether the regions require or forbid the cell's refinement. A hook that sets its flag overrules them. */
    boolean isDecidedByRegions(int i, int j);
}
