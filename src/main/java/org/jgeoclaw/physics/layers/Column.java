package org.jgeoclaw.physics.layers;

import static org.jgeoclaw.physics.layers.TwoLayers.LOWER;

import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;

/** The depths of both layers in a cell, with their velocities through a face (u) and along it (v). */
record Column(double h1, double u1, double v1, double h2, double u2, double v2) {
    static Column of(double[] work, Sweep sweep, int cell) {
        return new Column(
                work[sweep.conserved(Field.DEPTH) + cell],
                work[sweep.specific(Field.X_MOMENTUM) + cell],
                work[sweep.specific(Field.Y_MOMENTUM) + cell],
                work[sweep.conserved(LOWER + Field.DEPTH) + cell],
                work[sweep.specific(LOWER + Field.X_MOMENTUM) + cell],
                work[sweep.specific(LOWER + Field.Y_MOMENTUM) + cell]);
    }

    /** This flow, with the depths that a cell has at rest. */
    Column atRest(double[] work, int cell) {
        return withDepths(
                work[Slots.BOTTOM + TwoLayers.UPPER_REST_DEPTH * Slots.SPAN + cell],
                work[Slots.BOTTOM + TwoLayers.LOWER_REST_DEPTH * Slots.SPAN + cell]);
    }

    Column withDepths(double upper, double lower) {
        return new Column(upper, u1, v1, lower, u2, v2);
    }

    /** This upper layer, on the mirror image of another column's lower layer. */
    Column onImageOf(Column other) {
        return new Column(h1, u1, v1, other.h2, -other.u2, other.v2);
    }

    /** As a face at right angles sees it. */
    Column turned() {
        return new Column(h1, v1, u1, h2, v2, u2);
    }

    Column meanWith(Column other) {
        return new Column(
                0.5 * (h1 + other.h1),
                0.5 * (u1 + other.u1),
                0.5 * (v1 + other.v1),
                0.5 * (h2 + other.h2),
                0.5 * (u2 + other.u2),
                0.5 * (v2 + other.v2));
    }
}
