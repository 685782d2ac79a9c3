package org.jgeoclaw.physics.consistent;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Stage;

/**
 * The faces that one axis crosses. Face k is on the low side of cell k.
 *
 * @param along the offset to the next cell along the axis
 * @param across the offset to the next cell along the other axis, or zero in one dimension
 */
public record Faces(Axis axis, int along, int across, double spacing) {
    Faces(Axis axis, Stage.Step step) {
        this(axis, step.along(axis), step.along(axis.other()), step.spacing(axis));
    }

    /** This axis's slot for one of the {@link Places} that exist once for each axis. */
    public int slot(int place) {
        return place + axis.index() * Places.AXIS;
    }

    public int otherSlot(int place) {
        return place + axis.other().index() * Places.AXIS;
    }

    public int scale() {
        return Slots.faceScale(axis);
    }

    /** The slot of the x components of the unit normals. The next slot has their y components. */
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
