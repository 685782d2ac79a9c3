package org.jgeoclaw.grid;

import org.jgeoclaw.hooks.Point;

/**
 * The geometry of a box of cells of a mapped grid, with the same layout as a block on that box. Each cell stores its
 * low faces, the west and the south one.
 */
public final class Shapes {
    private static final int CAPACITY = 0;
    private static final int OPENNESS = 1;
    private static final int SOLID = 2;
    private static final int CENTRE_X = 3;
    private static final int CENTRE_Y = 4;
    private static final int FACES = 5;
    private static final int PER_FACE = 3;

    private final Block values;

    /**
     * A face's unit normal, towards increasing i or j, and its scale: its true length over its length in coordinates.
     */
    record Face(double normalX, double normalY, double scale) {}

    Shapes(Box extent) {
        values = new Block(extent, FACES + 2 * PER_FACE, 0);
    }

    /** {@code walled} is whether the cell is beyond a wall of the domain. */
    void setCell(int cell, double capacity, Point centre, boolean solid, boolean walled) {
        double[][] all = values.state();
        all[CAPACITY][cell] = capacity;
        all[OPENNESS][cell] = solid || walled ? 0 : 1 / capacity;
        all[SOLID][cell] = solid ? 1 : 0;
        all[CENTRE_X][cell] = centre.x();
        all[CENTRE_Y][cell] = centre.y();
    }

    void setFace(int cell, Axis axis, Face face) {
        normalX(axis)[cell] = face.normalX();
        normalY(axis)[cell] = face.normalY();
        scale(axis)[cell] = face.scale();
    }

    void copy(Box cells, Shapes source) {
        for (int n = 0; n < values.state().length; n++) {
            values.copy(values.state()[n], cells, source.values, source.values.state()[n], 0, 0);
        }
    }

    public int index(int i, int j) {
        return values.index(i, j);
    }

    /** A cell's area over dx dy. */
    public double capacity(int cell) {
        return values.state()[CAPACITY][cell];
    }

    /** One over each cell's capacity, or zero where water cannot go: in a solid cell, and beyond a wall. */
    public double[] openness() {
        return values.state()[OPENNESS];
    }

    public boolean isSolid(int cell) {
        return values.state()[SOLID][cell] > 0;
    }

    /** A cell's centroid. */
    public Point centre(int cell) {
        return new Point(values.state()[CENTRE_X][cell], values.state()[CENTRE_Y][cell]);
    }

    /** The x components of the unit normals of the faces that an axis crosses. */
    public double[] normalX(Axis axis) {
        return values.state()[FACES + PER_FACE * axis.index()];
    }

    public double[] normalY(Axis axis) {
        return values.state()[FACES + PER_FACE * axis.index() + 1];
    }

    /** The true lengths of the faces that an axis crosses, divided by their length in coordinates. */
    public double[] scale(Axis axis) {
        return values.state()[FACES + PER_FACE * axis.index() + 2];
    }

    /** A cell's smaller width: its area divided by the length of its west or its south face, whichever is longer. */
    public double leastWidth(int cell, Mesh mesh) {
        return capacity(cell) * Math.min(mesh.dx() / scale(Axis.X)[cell], mesh.dy() / scale(Axis.Y)[cell]);
    }

    /** Empties the solid cells of a state. */
    void drain(double[][] state) {
        double[] solid = values.state()[SOLID];
        for (int cell = 0; cell < solid.length; cell++) {
            for (int field = 0; solid[cell] > 0 && field < state.length; field++) {
                state[field][cell] = 0;
            }
        }
    }
}
