package org.jgeoclaw.amr;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.model.Field;

/** Fills the cells of a block that lie beyond a wall or an open side of the domain. */
final class BoundaryConditions {
    private BoundaryConditions() {}

    /** Copies the medium as well as the state, so that still water stays still. The block's other cells must be set. */
    static void apply(Block block, Mesh mesh) {
        Box extent = block.extent();
        if (mesh.cells().contains(extent)) {
            return;
        }
        for (Side side : Side.ALL) { // x before y, which then fills the corners
            Boundary boundary = mesh.domain().boundary(side);
            Axis axis = side.axis();
            int edge = side.outward() < 0 ? 0 : mesh.cells().end(axis) - 1;
            int depth = side.outward() < 0 ? -extent.start(axis) : extent.end(axis) - 1 - edge;
            for (int n = 1; n <= depth && boundary != Boundary.PERIODIC; n++) {
                int mirror = mesh.inside(axis, edge - side.outward() * (n - 1));
                boolean wall = boundary == Boundary.WALL;
                copyLine(block, axis, wall ? mirror : edge, edge + side.outward() * n, wall);
            }
        }
    }

    private static void copyLine(Block block, Axis axis, int source, int target, boolean reflect) {
        Box extent = block.extent();
        int along = axis == Axis.X ? 1 : block.stride();
        int across = axis == Axis.X ? block.stride() : 1;
        int start = (target - extent.start(axis)) * along;
        int end = start + extent.length(axis.other()) * across;
        int offset = (source - target) * along;
        for (int field = 0; field < block.state().length; field++) {
            double[] values = block.state()[field];
            boolean reverse = reflect && field == Field.momentum(axis);
            for (int k = start; k < end; k += across) {
                values[k] = reverse ? 0 - values[k + offset] : values[k + offset];
            }
        }
        for (double[] values : block.medium()) {
            for (int k = start; k < end; k += across) {
                values[k] = values[k + offset];
            }
        }
        if (axis == Axis.Y && block instanceof Patch patch) {
            patch.metrics().borrow(target, source);
        }
    }
}
