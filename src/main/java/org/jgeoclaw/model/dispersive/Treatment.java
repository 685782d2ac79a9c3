package org.jgeoclaw.model.dispersive;

import org.jgeoclaw.model.Water;

/**
 * How a dispersive system is solved.
 *
 * @param breaking whether steep fronts lose energy
 * @param prepared whether the non-hydrostatic fields start from the values that the initial flow implies
 */
public record Treatment(Variant variant, Sensor sensor, boolean breaking, boolean prepared) {
    static final double NEVER = 1e300;

    public static final Treatment PUBLISHED = new Treatment(Variant.PUBLISHED, Sensor.ON, false, false);

    boolean isPublished() {
        return variant == Variant.PUBLISHED;
    }

    /** Where the non-hydrostatic bottom terms are switched off at steps in the bottom. */
    public enum Sensor {
        ON,
        OFF,
        /** Everywhere but in the momentum equation, as in the solver that made the paper's convergence tables. */
        PRESSURE
    }

    /** The relative step at which the sensor starts to act. */
    double sensorOnset() {
        return sensor == Sensor.OFF ? NEVER : variant.onset;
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
