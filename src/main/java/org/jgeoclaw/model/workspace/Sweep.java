package org.jgeoclaw.model.workspace;

import static org.jgeoclaw.model.workspace.Slots.SPAN;

import org.jgeoclaw.grid.Axis;

/**
 * A pass over the faces that one axis crosses.
 *
 * <p>Kernels are written once, for the x direction. A sweep gives them the slots of a turned frame, in which field 1 is
 * the momentum normal to the face and field 2 the tangential momentum. The fields of each further layer come three
 * places later.
 *
 * @param along the offset in a slot to the next cell along the axis
 * @param across the offset to the next cell along the other axis
 * @param potential the slot of the height whose slope pushes the water: the bottom, plus the head of the atmospheric
 *     pressure if that acts
 */
public record Sweep(Axis axis, int along, int across, int potential, int layers) {
    /** The offset from a {@link #leaving} slot with a positive sign to the same field's slot with a negative sign. */
    public static final int DOWNWARDS = Slots.DOWN - Slots.UP;

    public Sweep(Axis axis, int along, int across) {
        this(axis, along, across, Slots.BOTTOM, 1);
    }

    public static Sweep over(Axis axis, int rowLength) {
        return axis == Axis.X ? new Sweep(axis, 1, rowLength) : new Sweep(axis, rowLength, 1);
    }

    /** This sweep, for a system with the given number of layers. */
    public Sweep layered(int count) {
        return new Sweep(axis, along, across, potential, count);
    }

    /** This sweep, with the atmospheric pressure acting. */
    public Sweep loaded() {
        return new Sweep(axis, along, across, Slots.LOADED_BOTTOM, layers);
    }

    /** Whether the atmospheric pressure acts. */
    public boolean isLoaded() {
        return potential != Slots.BOTTOM;
    }

    /** The atmospheric pressure in a cell, as a height of water. */
    public double head(double[] work, int cell) {
        return work[potential + cell] - work[Slots.BOTTOM + cell];
    }

    /** Converts a field's index in the turned frame to its index in the state. */
    public int unturn(int field) {
        return turn(axis, layers, field);
    }

    /** Converts a field's index in the state to its index in the frame of an axis, or back again. */
    public static int turn(Axis axis, int layers, int field) {
        return axis == Axis.Y && field < 3 * layers && field % 3 > 0 ? field + 3 - 2 * (field % 3) : field;
    }

    public int conserved(int field) {
        return Slots.conserved(unturn(field));
    }

    public int specific(int field) {
        return Slots.specific(unturn(field));
    }

    /** The scale of the faces that are swept. */
    public int faceScale() {
        return Slots.faceScale(axis);
    }

    /** The scale of the faces through which fluctuations are carried sideways. */
    public int sideScale() {
        return Slots.faceScale(axis.other());
    }

    /** The slot that holds, at a cell's index, the fluctuation that enters the cell through its low face. */
    public int fromLowFace(int field) {
        return Slots.INTO_RIGHT + field * SPAN;
    }

    /** The slot that holds, at a cell's index, the fluctuation that enters the cell through its high face. */
    public int fromHighFace(int field) {
        return Slots.INTO_LEFT + field * SPAN + along;
    }

    /** The slot for the transverse flux that leaves a cell in the direction of {@code sign}. */
    public int leaving(int sign, int field) {
        return Slots.of(sign > 0 ? Slots.UP : Slots.DOWN, axis.other(), unturn(field));
    }

    /** Whether a face lies between the end of one row and the start of the next, so that nothing uses it. */
    public boolean wraps(int face) {
        return along == 1 && face % across == 0;
    }
}
