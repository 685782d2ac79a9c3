package org.jgeoclaw.physics.consistent;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Stage;

/**
 * The faces that one axis crosses. Face k is on the low side of cell k.
 *
 * @param along the step to the next cell along the axis
 * @param across the step along the other axis, or zero on a line
 */
public record Faces(Axis axis, int along, int across, double spacing) {
    Faces(Axis axis, Stage.Step step) {
        this(axis, step.along(axis), step.along(axis.other()), step.spacing(axis));
    }

    /** This axis's own of the {@link Places} of faces. */
    public int slot(int place) {
        return place + axis.index() * Places.AXIS;
    }

    public int otherSlot(int place) {
        return place + axis.other().index() * Places.AXIS;
    }

    public int scale() {
        return Slots.faceScale(axis);
    }

    /** The slot of the x of the unit normals, which that of their y follows. */
    public int normal() {
        return Slots.normal(axis);
    }

    public int otherNormal() {
        return Slots.normal(axis.other());
    }

    public int enclosed() {
        return Stage.ENCLOSED + axis.index() * Slots.SPAN;
    }
}
