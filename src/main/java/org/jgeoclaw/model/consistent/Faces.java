package org.jgeoclaw.model.consistent;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.scheme.Slots;
import org.jgeoclaw.model.scheme.Stage;

/**
 * The faces that one axis crosses. Face k is on the low side of cell k.
 *
 * @param along the step to the next cell along the axis
 * @param across the step along the other axis, or zero on a line
 */
record Faces(Axis axis, int along, int across, double spacing) {
    Faces(Axis axis, Stage.Step step) {
        this(axis, step.along(axis), step.along(axis.other()), step.spacing(axis));
    }

    /** This axis's own of the {@link Places} of faces. */
    int slot(int place) {
        return place + axis.index() * Places.AXIS;
    }

    int otherSlot(int place) {
        return place + axis.other().index() * Places.AXIS;
    }

    int scale() {
        return Slots.faceScale(axis);
    }

    /** The slot of the x of the unit normals, which that of their y follows. */
    int normal() {
        return Slots.normal(axis);
    }

    int otherNormal() {
        return Slots.normal(axis.other());
    }

    int enclosed() {
        return Stage.ENCLOSED + axis.index() * Slots.SPAN;
    }
}
