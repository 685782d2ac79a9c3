package org.jgeoclaw.numerics.step;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CAPACITY;
import static org.jgeoclaw.model.workspace.Slots.SPAN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.numerics.wave.CellKernel;

/**
 * A part of a patch, with two cells of halo, copied into a workspace that stays in the processor's cache.
 *
 * <p>Kernels treat the tile's rows as one flat run of cells. What they compute where one row wraps into the next is
 * never used.
 */
public final class Tile {
    public static final int HALO = 2;

    /**
     * A patch wider than this is cut into columns as well as rows, so that the halo stays a small part of each tile.
     */
    private static final int WIDEST = 60;

    public final double[] work = new double[Slots.TOTAL];
    private Box extent = new Box(0, 0, 0, 0);
    private boolean mapped;

    Tile() {
        makeCartesian(work);
    }

    /** Gives a workspace square cells of unit size. */
    static void makeCartesian(double[] work) {
        Arrays.fill(work, Slots.INVERSE_CAPACITY, Slots.FACE_SCALE + 2 * SPAN, 1);
        for (Axis axis : Axis.values()) {
            Arrays.fill(work, Slots.normal(axis), Slots.normal(axis) + SPAN, axis == Axis.X ? 1 : 0);
            Arrays.fill(work, Slots.normal(axis) + SPAN, Slots.normal(axis) + 2 * SPAN, axis == Axis.X ? 0 : 1);
        }
    }

    /** Cuts a box of cells into boxes of nearly equal size, each of which fits in a tile. */
    public static List<Box> cover(Box cells) {
        int columns = (cells.width() - 1) / WIDEST + 1;
        int width = (cells.width() - 1) / columns + 1;
        int rows = (cells.height() - 1) / (CAPACITY / (width + 2 * HALO) - 2 * HALO) + 1;
        int height = (cells.height() - 1) / rows + 1;
        List<Box> boxes = new ArrayList<>();
        for (int j = cells.j0(); j < cells.j1(); j += height) {
            for (int i = cells.i0(); i < cells.i1(); i += width) {
                boxes.add(new Box(i, j, i + width, j + height).intersect(cells));
            }
        }
        return boxes;
    }

    /** The cells that the tile holds, including the halo. */
    Box extent() {
        return extent;
    }

    /** The cells that a step advances. */
    public Box interior() {
        return extent.grow(-HALO);
    }

    /**
     * The index of the first interior cell. The range from here to {@link #end} also includes the halo cells between
     * rows.
     */
    public int start() {
        return HALO * (rowLength() + 1);
    }

    public int end() {
        return size() - start();
    }

    public int rowLength() {
        return extent.width();
    }

    int size() {
        return extent.width() * extent.height();
    }

    public int index(int i, int j) {
        return (j - extent.j0()) * extent.width() + i - extent.i0();
    }

    void load(Patch patch, Box held, CellKernel cells) {
        extent = held;
        for (int field = 0; field < patch.state().length; field++) {
            copyIn(patch, patch.state()[field], Slots.conserved(field));
        }
        for (int component = 0; component < patch.medium().length; component++) {
            copyIn(patch, patch.medium()[component], BOTTOM + component * SPAN);
        }
        Shapes shapes = patch.shapes();
        if (shapes != null) {
            loadShapes(patch, shapes);
        } else if (patch.mesh().surface() instanceof Surface.Sphere) {
            loadGeometry(patch, cells);
        } else if (mapped) { // on a plane they otherwise stay 1
            makeCartesian(work);
        }
        mapped = shapes != null;
    }

    /** Loads the bottom plus the head of a pressure on the surface. It must follow {@link #load}. */
    void loadPressure(Patch patch, SurfaceLoad load) {
        copyIn(patch, patch.own()[load.field()], Slots.LOADED_BOTTOM);
        for (int k = 0; k < size(); k++) {
            work[Slots.LOADED_BOTTOM + k] = work[BOTTOM + k] + load.head().applyAsDouble(work[Slots.LOADED_BOTTOM + k]);
        }
    }

    /** The index of the first wet cell, or the tile's size if all are dry. The primitives must have been found. */
    int firstWet() {
        return Slots.nextNonZero(work, Slots.CELERITY, 0, size());
    }

    /** The index after the last wet cell, but no less than {@code first}. */
    int endOfWet(int first) {
        int end = size();
        while (end > first && work[Slots.CELERITY + end - 1] == 0) {
            end--;
        }
        return end;
    }

    /**
     * Zeroes the fluxes of a sweep at the faces in the range {@code from} to {@code to} that lie outside the range
     * {@code start} to {@code end}.
     */
    void clearSweep(Sweep sweep, int fields, int from, int start, int end, int to) {
        for (int field = 0; field < fields && (from < start || end < to); field++) {
            for (int slot : new int[] {Slots.LEFT_FLUX, Slots.RIGHT_FLUX}) {
                clear(Slots.of(slot, sweep.axis(), field), from, start);
                clear(Slots.of(slot, sweep.axis(), field), end, to);
            }
            for (int sign = -1; sign <= 1; sign += 2) {
                clear(sweep.leaving(sign, field), from, start);
                clear(sweep.leaving(sign, field), Math.max(from, end - sweep.along()), to - sweep.along());
            }
        }
    }

    private void clear(int slot, int from, int to) {
        Slots.clear(work, slot, from, to);
    }

    /** Whether the tile is on a mapped grid, so that each face has its own frame. */
    public boolean isMapped() {
        return mapped;
    }

    /** The units of a coordinate per metre, in a cell of a mapped tile. It is zero in a solid cell. */
    public double perMetre(Axis axis, int cell) {
        return work[Slots.faceLength(axis) + cell] * work[Slots.INVERSE_CAPACITY + cell];
    }

    private void loadShapes(Patch patch, Shapes shapes) {
        copyIn(patch, shapes.openness(), Slots.INVERSE_CAPACITY);
        for (Axis axis : Axis.values()) {
            copyIn(patch, shapes.normalX(axis), Slots.normal(axis));
            copyIn(patch, shapes.normalY(axis), Slots.normal(axis) + SPAN);
            copyIn(patch, shapes.scale(axis), Slots.faceLength(axis));
        }
    }

    public void copyIn(Patch patch, double[] values, int slot) {
        int from = patch.index(extent.i0(), extent.j0());
        int length = rowLength();
        if (length == patch.stride()) {
            System.arraycopy(values, from, work, slot, size());
            return;
        }
        for (int row = 0; row < extent.height(); row++) {
            System.arraycopy(values, from + row * patch.stride(), work, slot + row * length, length);
        }
    }

    /**
     * Fills the capacities and face scales on a sphere. It works from the south, since a vector may run into the next
     * row.
     */
    private void loadGeometry(Patch patch, CellKernel cells) {
        int length = rowLength();
        cells.fill(work, patch.mesh().surface().meridianScale(), Slots.FACE_SCALE, Slots.FACE_SCALE + size());
        for (int j = extent.j0(), k = 0; j < extent.j1(); j++, k += length) {
            int capacity = Slots.INVERSE_CAPACITY + k;
            int scale = Slots.FACE_SCALE + SPAN + k;
            cells.fill(work, 1 / patch.metrics().capacity(j), capacity, capacity + length);
            cells.fill(work, patch.metrics().southScale(j), scale, scale + length);
        }
    }

    /** Copies the state of some cells into arrays that are laid out as a patch's are. */
    void store(Patch patch, Box cells, double[][] target) {
        for (int field = 0; field < target.length; field++) {
            int from = Slots.conserved(field) + index(cells.i0(), cells.j0());
            int to = patch.index(cells.i0(), cells.j0());
            for (int row = 0; row < cells.height(); row++) {
                System.arraycopy(
                        work, from + row * rowLength(), target[field], to + row * patch.stride(), cells.width());
            }
        }
    }

    /** A field of a cell's state. */
    public double state(int field, int i, int j) {
        return work[Slots.conserved(field) + index(i, j)];
    }

    /**
     * The flux through one side of a cell in the direction of the axis, as that cell sees it. In the wave-propagation
     * method this is the true flux minus the flux of the cell's own state. It includes the face's scale.
     */
    public double flux(int field, int i, int j, Side side) {
        Axis axis = side.axis();
        int step = axis == Axis.X ? 1 : rowLength();
        int face = index(i, j) + (side.outward() > 0 ? step : 0);
        double normal = work[Slots.of(side.outward() > 0 ? Slots.LEFT_FLUX : Slots.RIGHT_FLUX, axis, field) + face];
        double sideways =
                work[Slots.of(Slots.UP, axis, field) + face - step] + work[Slots.of(Slots.DOWN, axis, field) + face];
        return normal - 0.5 * sideways;
    }

    /**
     * The true flux of water through one side of a cell, in the direction of the axis. It is valid only until the
     * fluxes have been applied.
     */
    public double discharge(int i, int j, Side side) {
        Axis axis = side.axis();
        int cell = index(i, j);
        int face = cell + (side.outward() < 0 ? 0 : axis == Axis.X ? 1 : rowLength());
        int normal = Slots.normal(axis) + face;
        double own = work[normal] * work[Slots.HU + cell] + work[normal + SPAN] * work[Slots.HV + cell];
        return flux(Field.DEPTH, i, j, side) + work[Slots.faceScale(axis) + face] * own;
    }

    /** The {@link #flux} as the neighbour on that side sees it. */
    public double fluxBeyond(int field, int i, int j, Side side) {
        int di = side.axis() == Axis.X ? side.outward() : 0;
        return flux(field, i + di, j + side.outward() - di, side.opposite());
    }
}
