package org.jgeoclaw.amr;

import java.util.function.IntPredicate;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.FieldLayout;
import org.jspecify.annotations.Nullable;

/** Fills the cells of a block that lie beyond a side of the domain that is not periodic. */
public final class BoundaryConditions {
    private BoundaryConditions() {}

    /**
     * Applies the boundary conditions. The block's cells inside the domain must be set.
     *
     * @param userFields how many fields a boundary hook knows of. Beyond the hook's sides the other fields are zero
     * @param leftToHook which components of the medium a hook sets; the block's own fields and geometry are then not
     *     copied either. If null, all of these are copied with the state, so that still water stays still
     */
    public static void apply(
            Block block, Mesh mesh, FieldLayout layout, int userFields, @Nullable IntPredicate leftToHook) {
        Box extent = block.extent();
        if (mesh.cells().contains(extent)) {
            return;
        }
        Shapes shapes = block.shapes();
        for (Side side : Side.ALL) { // x before y, which then fills the corners
            Boundary boundary = mesh.domain().boundary(side);
            Axis axis = side.axis();
            int edge = side.outward() < 0 ? 0 : mesh.cells().end(axis) - 1;
            int depth = side.outward() < 0 ? -extent.start(axis) : extent.end(axis) - 1 - edge;
            for (int n = 1; n <= depth && boundary != Boundary.PERIODIC; n++) {
                int mirror = mesh.inside(axis, edge - side.outward() * (n - 1));
                boolean wall = boundary == Boundary.WALL;
                int source = wall ? mirror : edge;
                int target = edge + side.outward() * n;
                Line line = new Line(block, axis, source, target);
                boolean flips = wall && shapes == null;
                for (int field = 0; field < block.state().length; field++) {
                    boolean unknown = boundary == Boundary.USER && field >= userFields;
                    line.copy(block.state()[field], unknown ? 0 : flips && layout.pointsAlong(field, axis) ? -1 : 1);
                }
                if (wall && shapes != null) {
                    line.reflect(block.state(), shapes.normalX(axis), shapes.normalY(axis));
                }
                for (int component = 0; component < block.medium().length; component++) {
                    if (leftToHook == null || !leftToHook.test(component)) {
                        line.copy(block.medium()[component], 1);
                    }
                }
                if (leftToHook == null) {
                    for (double[] values : block.own()) {
                        line.copy(values, 1);
                    }
                    if (axis == Axis.Y && block instanceof Patch patch) {
                        patch.metrics().borrow(target, source);
                    }
                }
            }
        }
    }

    /** A line of cells beyond a side, and the line inside that it takes its values from. */
    private static final class Line {
        private final int start;
        private final int end;
        private final int across;
        private final int offset;

        Line(Block block, Axis axis, int source, int target) {
            Box extent = block.extent();
            int along = axis == Axis.X ? 1 : block.stride();
            across = axis == Axis.X ? block.stride() : 1;
            start = (target - extent.start(axis)) * along;
            end = start + extent.length(axis.other()) * across;
            offset = (source - target) * along;
        }

        void copy(double[] values, double factor) {
            for (int k = start; k < end; k += across) {
                values[k] = factor * values[k + offset] + 0; // the sum turns a negative zero into zero
            }
        }

        /** Reflects the momenta at a mapped wall. The faces beyond the wall have the same normal as the wall. */
        void reflect(double[][] state, double[] normalX, double[] normalY) {
            for (int k = start; k < end; k += across) {
                double through = state[Field.X_MOMENTUM][k] * normalX[k] + state[Field.Y_MOMENTUM][k] * normalY[k];
                state[Field.X_MOMENTUM][k] -= 2 * through * normalX[k];
                state[Field.Y_MOMENTUM][k] -= 2 * through * normalY[k];
            }
        }
    }
}
