package org.jgeoclaw.model.dispersive;

import org.jgeoclaw.model.Water;

/**
 * How a dispersive system is solved.
 *
 * @param sensor whether the non-hydrostatic bottom terms are switched off at steps in the bottom
 * @param breaking whether steep fronts lose energy
 * @param prepared whether the non-hydrostatic fields start from the values that the initial flow implies
 */
public record Treatment(Variant variant, boolean sensor, boolean breaking, boolean prepared) {
    public static final Treatment PUBLISHED = new Treatment(Variant.PUBLISHED, true, false, false);

    boolean isPublished() {
        return variant == Variant.PUBLISHED;
    }

    double sensorOnset() {
        return sensor ? variant.onset : Double.MAX_VALUE / 1e3;
    }

    /** The non-hydrostatic fields are multiplied before each step by this times phi, or by 1 if that is less. */
    double fadeGain() {
        return isPublished() ? 1 : 1 / DispersiveModel.OFF;
    }

    /** Below this depth a cell is emptied before each step. */
    double emptiedBelow(Water water) {
        return isPublished() ? water.dryTolerance() : 0;
    }
}
