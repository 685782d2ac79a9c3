package org.jgeoclaw.grid;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A box of cells of one mesh, with a ring of ghost cells around it. */
public final class Patch extends Block {
    private final Mesh mesh;
    private final Box cells;
    private final RowMetrics metrics;
    private double @Nullable [][] spare;
    private List<Box> fromCoarserLevel = List.of();

    public Patch(Mesh mesh, Box cells, int ghostWidth, int fields, int mediumFields) {
        this(mesh, cells, ghostWidth, fields, mediumFields, 0);
    }

    public Patch(Mesh mesh, Box cells, int ghostWidth, int fields, int mediumFields, int ownFields) {
        super(mesh, cells.grow(ghostWidth), fields, mediumFields, ownFields);
        this.mesh = mesh;
        this.cells = cells;
        this.metrics = new RowMetrics(mesh, cells.j0() - ghostWidth, cells.j1() + ghostWidth);
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The cells that this patch owns. */
    public Box cells() {
        return cells;
    }

    public RowMetrics metrics() {
        return metrics;
    }

    /** A cell's area in square metres over dx dy. */
    public double capacity(int i, int j) {
        Shapes shapes = shapes();
        return shapes == null ? metrics.capacity(j) : shapes.capacity(index(i, j));
    }

    /** The ghost cells that are interpolated. */
    public List<Box> fromCoarserLevel() {
        return fromCoarserLevel;
    }

    public void setFromCoarserLevel(List<Box> ghostCells) {
        fromCoarserLevel = List.copyOf(ghostCells);
    }

    /** A second set of fields. A step writes to it; after {@link #swap} it holds the state before that step. */
    public synchronized double[][] spare() {
        if (spare == null) {
            spare = allocate(state().length, bottom().length);
        }
        return spare;
    }

    /** Gives the ghost cells the values that they had before the last step, if that wrote to the spare. */
    public void keepGhostCells() {
        double[][] before = spare;
        for (Box strip : Box.subtract(List.of(extent()), cells)) {
            for (int field = 0; before != null && field < before.length; field++) {
                copy(state()[field], strip, this, before[field], 0, 0);
            }
        }
    }

    public void swap() {
        double[][] next = spare();
        spare = state();
        setState(next);
    }
}
