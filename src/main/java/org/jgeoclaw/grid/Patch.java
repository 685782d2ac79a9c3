package org.jgeoclaw.grid;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A box of cells of one mesh, with a ring of ghost cells around it. */
public final class Patch extends Block {
    private final Mesh mesh;
    private final Box cells;
    private final RowMetrics metrics;
    private double leastWidth;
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

    /** A cell's capacity: its area in square metres divided by dx dy. */
    public double capacity(int i, int j) {
        Shapes shapes = shapes();
        return shapes == null ? metrics.capacity(j) : shapes.capacity(index(i, j));
    }

    /** A cell's area in square metres. */
    public double area(int i, int j) {
        return capacity(i, j) * mesh.dx() * mesh.dy();
    }

    /** The shortest side of any of the patch's cells, in metres. */
    public double leastWidth() {
        if (leastWidth == 0) {
            Shapes shapes = shapes();
            double least =
                    Math.min(mesh.leastWidth(mesh.y(cells.j0() + 0.5)), mesh.leastWidth(mesh.y(cells.j1() - 0.5)));
            for (int j = cells.j0(); shapes != null && j < cells.j1(); j++) {
                for (int k = index(cells.i0(), j), end = k + cells.width(); k < end; k++) {
                    least = shapes.isSolid(k) ? least : Math.min(least, shapes.leastWidth(k, mesh));
                }
            }
            leastWidth = least;
        }
        return leastWidth;
    }

    /** The volume of water in a box of the patch's cells. */
    public double volume(Box box) {
        double[] h = state()[0];
        return integral(box, k -> h[k]);
    }

    /** The integral of a density over a box of the patch's cells. The density is a function of a cell's index. */
    public double integral(Box box, IntToDoubleFunction density) {
        Shapes shapes = shapes();
        double sum = 0;
        for (int j = box.j0(); j < box.j1(); j++) {
            double row = 0;
            for (int k = index(box.i0(), j), end = k + box.width(); k < end; k++) {
                row += shapes == null ? density.applyAsDouble(k) : density.applyAsDouble(k) * shapes.capacity(k);
            }
            sum += shapes == null ? row * metrics.capacity(j) : row;
        }
        return sum * mesh.dx() * mesh.dy();
    }

    /** The ghost cells that are interpolated from the coarser level. */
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

    /**
     * Gives the ghost cells the values that they had before the last step, if that step wrote to the {@link #spare}.
     */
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
