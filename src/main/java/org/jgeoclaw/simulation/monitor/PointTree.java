package org.jgeoclaw.simulation.monitor;

import java.util.List;
import java.util.function.Consumer;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.scenario.Points;

/**
 * Points sorted into leaves of near neighbours, so that those in a rectangle are found without looking at the rest.
 *
 * <p>Each point has a slot, and the slots of a leaf are consecutive. The order depends on the points alone.
 */
final class PointTree {
    /**
     * The most points in a leaf. It is small compared with a patch, so that few of the points tested lie outside the
     * patch.
     */
    private static final int MOST_IN_LEAF = 256;

    final double[] x;
    final double[] y;
    private final int[] slots;
    private final Node root;

    /** The slots {@code from <= slot < to}, and the least rectangle that holds their points. */
    record Node(Rectangle bounds, int from, int to, List<Node> halves) {}

    PointTree(Points points) {
        x = new double[points.count()];
        y = new double[points.count()];
        int[] order = new int[points.count()];
        for (int n = 0; n < order.length; n++) {
            x[n] = points.x(n);
            y[n] = points.y(n);
            order[n] = n;
        }
        root = build(order, 0, order.length);
        slots = new int[order.length];
        for (int slot = 0; slot < order.length; slot++) {
            slots[order[slot]] = slot;
        }
    }

    int slot(int point) {
        return slots[point];
    }

    /** Passes on every leaf that may have a point in an area or on its edge. */
    void forLeaves(Rectangle area, Consumer<Node> action) {
        visit(root, area, action);
    }

    private static void visit(Node node, Rectangle area, Consumer<Node> action) {
        Rectangle shared = node.bounds.intersect(area);
        if (shared.width() < 0 || shared.height() < 0) {
            return;
        }
        if (node.halves.isEmpty()) {
            action.accept(node);
        }
        for (Node half : node.halves) {
            visit(half, area, action);
        }
    }

    private Node build(int[] order, int from, int to) {
        Rectangle bounds = enclose(from, to);
        if (to - from <= MOST_IN_LEAF) {
            return new Node(bounds, from, to, List.of());
        }
        int split = bounds.width() >= bounds.height()
                ? partition(order, from, to, x, bounds.west() / 2 + bounds.east() / 2)
                : partition(order, from, to, y, bounds.south() / 2 + bounds.north() / 2);
        if (split == from || split == to) { // the points coincide, to rounding
            split = (from + to) >>> 1;
        }
        return new Node(bounds, from, to, List.of(build(order, from, split), build(order, split, to)));
    }

    private Rectangle enclose(int from, int to) {
        double west = x[from];
        double east = west;
        double south = y[from];
        double north = south;
        for (int slot = from; slot < to; slot++) {
            west = Math.min(west, x[slot]);
            east = Math.max(east, x[slot]);
            south = Math.min(south, y[slot]);
            north = Math.max(north, y[slot]);
        }
        return new Rectangle(west, east, south, north);
    }

    /** Moves the points whose coordinate is below the middle to the front, and returns where the others start. */
    private int partition(int[] order, int from, int to, double[] coordinate, double middle) {
        int split = from;
        for (int slot = from; slot < to; slot++) {
            if (coordinate[slot] < middle) {
                int point = order[slot];
                order[slot] = order[split];
                order[split] = point;
                swap(x, slot, split);
                swap(y, slot, split++);
            }
        }
        return split;
    }

    private static void swap(double[] values, int a, int b) {
        double kept = values[a];
        values[a] = values[b];
        values[b] = kept;
    }
}
