package org.jgeoclaw.scenario;

import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.RowMetrics;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jspecify.annotations.Nullable;

/**
 * A property of a cell other than its water: one of Clawpack's aux fields.
 *
 * @param component its index in a block's medium, or among the block's own fields
 */
public record Auxiliary(Kind kind, int component) {
    public static final Auxiliary BOTTOM = new Auxiliary(Kind.MEDIUM, 0);
    public static final Auxiliary CAPACITY = new Auxiliary(Kind.CAPACITY, 0);
    public static final Auxiliary LATITUDE = new Auxiliary(Kind.LATITUDE, 0);

    /** c^2 of a dispersive model. */
    public static final Auxiliary RELAXATION_SPEED_SQUARED = new Auxiliary(Kind.MEDIUM, DispersiveModel.SPEED_SQUARED);

    /** phi of a dispersive model. */
    public static final Auxiliary DISPERSIVE_WEIGHT = new Auxiliary(Kind.MEDIUM, DispersiveModel.WEIGHT);

    /** Where the values come from. */
    public enum Kind {
        MEDIUM,
        CAPACITY,
        /** The latitude of the cell's south edge, in radians. */
        LATITUDE,
        /** Zero, unless the application's hooks set it. */
        OWN
    }

    public double at(Block block, RowMetrics metrics, int i, int j) {
        if (kind == Kind.CAPACITY) {
            Shapes shapes = block.shapes();
            return shapes == null ? metrics.capacity(j) : shapes.capacity(block.index(i, j));
        }
        if (kind == Kind.LATITUDE) {
            return Math.toRadians(metrics.south(j));
        }
        double[] values = in(block);
        return values == null ? 0 : values[block.index(i, j)];
    }

    public double at(Patch patch, int i, int j) {
        return at(patch, patch.metrics(), i, j);
    }

    /** The array that holds this field, or null if the block has none. */
    public double @Nullable [] in(Block block) {
        double[][] arrays = kind == Kind.MEDIUM ? block.medium() : block.own();
        return (kind == Kind.MEDIUM || kind == Kind.OWN) && component < arrays.length ? arrays[component] : null;
    }
}
