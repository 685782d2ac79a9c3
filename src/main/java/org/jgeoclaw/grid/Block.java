package org.jgeoclaw.grid;

import org.jgeoclaw.hooks.Point;
import org.jspecify.annotations.Nullable;

/** Values on a box of cells. Each component is one flat array, which runs row by row from the south. */
public class Block {
    /** The rest level given to land that stays dry, however low it is. */
    public static final double NO_WATER = -1e30;

    private final Box extent;
    private final double[][] medium;
    private final double[][] own;
    private final @Nullable Shapes shapes;
    private double[][] state;
    private double @Nullable [] rise;
    private @Nullable Rest rest;

    /**
     * The water at rest, where not all of it is the sea.
     *
     * @param levels each cell's surface elevation at rest
     * @param deepestLake the greatest depth of any water other than the sea, in the whole domain
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Rest(double[] levels, double deepestLake) {}

    public Block(Box extent, int fields, int mediumFields) {
        this(extent, fields, mediumFields, 0);
    }

    public Block(Box extent, int fields, int mediumFields, int ownFields) {
        this(extent, fields, mediumFields, ownFields, null);
    }

    /** A block of a mesh's cells. If the mesh is mapped, the block also has their shapes. */
    public Block(Mesh mesh, Box extent, int fields, int mediumFields, int ownFields) {
        this(extent, fields, mediumFields, ownFields, mesh.shapes(extent));
    }

    private Block(Box extent, int fields, int mediumFields, int ownFields, @Nullable Shapes shapes) {
        this.shapes = shapes;
        int size = Math.toIntExact(extent.area());
        this.extent = extent;
        this.state = allocate(fields, size);
        this.medium = allocate(mediumFields, size);
        this.own = allocate(ownFields, size);
    }

    /**
     * Allocates the arrays one by one, since the JIT compiler leaves a two-dimensional allocation to the slower
     * runtime.
     */
    static double[][] allocate(int count, int size) {
        double[][] arrays = new double[count][];
        for (int n = 0; n < count; n++) {
            arrays[n] = new double[size];
        }
        return arrays;
    }

    /** Every cell that has values here. */
    public final Box extent() {
        return extent;
    }

    /** The cells' shapes, or null unless a mapping moves some of the cells or makes some solid. */
    public final @Nullable Shapes shapes() {
        return shapes;
    }

    /** The physical centre of a cell. {@code mesh} is the mesh that the block's cells belong to. */
    public final Point centre(Mesh mesh, int i, int j) {
        return shapes == null ? new Point(mesh.x(i + 0.5), mesh.y(j + 0.5)) : shapes.centre(index(i, j));
    }

    /** Empties the solid cells, if there are any. */
    public final void drainSolids() {
        if (shapes != null) {
            shapes.drain(state);
        }
    }

    /** The distance in an array from one row to the next. */
    public final int stride() {
        return extent.width();
    }

    public final int index(int i, int j) {
        return (j - extent.j0()) * extent.width() + (i - extent.i0());
    }

    /** The conserved fields: depth first, then the two momenta, then whatever the model adds. */
    public final double[][] state() {
        return state;
    }

    final void setState(double[][] state) {
        this.state = state;
    }

    /** The medium: what the water moves over and through, which no time step changes. The bottom comes first. */
    public final double[][] medium() {
        return medium;
    }

    /**
     * The block's own fields, which hold the wind, the pressure, Manning's coefficient and the hooks' fields, if any.
     */
    public final double[][] own() {
        return own;
    }

    public final double[] bottom() {
        return medium[0];
    }

    /** The water at rest, or null if all the water is the sea or if the run does not need it. */
    public final @Nullable Rest rest() {
        return rest;
    }

    public final void setRest(@Nullable Rest rest) {
        this.rest = rest;
    }

    /** The surface that a cell's water has at rest, or {@link #NO_WATER}. */
    public final double restLevel(int cell, double seaLevel) {
        return rest == null ? seaLevel : rest.levels[cell];
    }

    /** How far the bottom rises in the current step, or null if it is still or if the model does not need this. */
    public final double @Nullable [] rise() {
        return rise;
    }

    public final void setRise(double @Nullable [] rise) {
        this.rise = rise;
    }

    /** Copies one component into {@code cells} of this block from the cells (i - di, j - dj) of another. */
    public final void copy(double[] to, Box cells, Block source, double[] from, int di, int dj) {
        int width = cells.width();
        int target = index(cells.i0(), cells.j0());
        int origin = source.index(cells.i0() - di, cells.j0() - dj);
        int targetStride = stride();
        int originStride = source.stride();
        for (int row = cells.height(); row > 0; row--, target += targetStride, origin += originStride) {
            if (width == 2) { // the usual strip of ghost cells, too narrow to repay a call
                to[target] = from[origin];
                to[target + 1] = from[origin + 1];
            } else {
                System.arraycopy(from, origin, to, target, width);
            }
        }
    }
}
