package org.jgeoclaw.scenario;

import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.dispersive.DispersiveModel;

/** A property of a cell, other than its water, that can be written out: one of Clawpack's aux fields. */
public enum Auxiliary {
    BOTTOM,
    CAPACITY,
    /** Of the cell's south edge, in radians. */
    LATITUDE,
    /** c^2 of a dispersive model. */
    RELAXATION_SPEED_SQUARED,
    /** phi of a dispersive model. */
    DISPERSIVE_WEIGHT,
    /** Always zero. */
    UNUSED;

    public double at(Patch patch, int i, int j) {
        return switch (this) {
            case BOTTOM -> medium(patch, 0, i, j);
            case CAPACITY -> patch.metrics().capacity(j);
            case LATITUDE -> Math.toRadians(patch.metrics().south(j));
            case RELAXATION_SPEED_SQUARED -> medium(patch, DispersiveModel.SPEED_SQUARED, i, j);
            case DISPERSIVE_WEIGHT -> medium(patch, DispersiveModel.WEIGHT, i, j);
            case UNUSED -> 0;
        };
    }

    private static double medium(Patch patch, int component, int i, int j) {
        return component < patch.medium().length ? patch.medium()[component][patch.index(i, j)] : 0;
    }
}
