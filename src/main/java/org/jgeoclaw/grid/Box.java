package org.jgeoclaw.grid;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells (i, j) with {@code i0 <= i < i1} and {@code j0 <= j < j1}. */
public record Box(int i0, int j0, int i1, int j1) {
    /**
     * Written out in full, since a record's generated method takes the JVM 25 ms to link and is slow until it is
     * compiled.
     */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Box box && i0 == box.i0 && j0 == box.j0 && i1 == box.i1 && j1 == box.j1;
    }

    @Override
    public int hashCode() {
        return ((i0 * 31 + j0) * 31 + i1) * 31 + j1;
    }

    public int width() {
        return i1 - i0;
    }

    public int height() {
        return j1 - j0;
    }

    public long area() {
        return (long) width() * height();
    }

    public boolean isEmpty() {
        return i1 <= i0 || j1 <= j0;
    }

    public int start(Axis axis) {
        return axis == Axis.X ? i0 : j0;
    }

    public int end(Axis axis) {
        return axis == Axis.X ? i1 : j1;
    }

    public int length(Axis axis) {
        return end(axis) - start(axis);
    }

    public boolean contains(int i, int j) {
        return i0 <= i && i < i1 && j0 <= j && j < j1;
    }

    public boolean contains(Box other) {
        return i0 <= other.i0 && other.i1 <= i1 && j0 <= other.j0 && other.j1 <= j1;
    }

    public boolean intersects(Box other) {
        return Math.max(i0, other.i0) < Math.min(i1, other.i1) && Math.max(j0, other.j0) < Math.min(j1, other.j1);
    }

    public Box intersect(Box other) {
        return new Box(Math.max(i0, other.i0), Math.max(j0, other.j0), Math.min(i1, other.i1), Math.min(j1, other.j1));
    }

    public Box grow(int cells) {
        return new Box(i0 - cells, j0 - cells, i1 + cells, j1 + cells);
    }

    public Box shift(int di, int dj) {
        return new Box(i0 + di, j0 + dj, i1 + di, j1 + dj);
    }

    /** This box with its range along one axis replaced. */
    public Box withRange(Axis axis, int start, int end) {
        return axis == Axis.X ? new Box(start, j0, end, j1) : new Box(i0, start, i1, end);
    }

    /** The single line of cells just outside a side. */
    public Box beyond(Side side) {
        int line = side.outward() < 0 ? start(side.axis()) - 1 : end(side.axis());
        return withRange(side.axis(), line, line + 1);
    }

    public Box refine(Ratio ratio) {
        return new Box(i0 * ratio.x(), j0 * ratio.y(), i1 * ratio.x(), j1 * ratio.y());
    }

    /** The smallest box of coarser cells that covers this one. */
    public Box coarsen(Ratio ratio) {
        return new Box(
                Math.floorDiv(i0, ratio.x()),
                Math.floorDiv(j0, ratio.y()),
                Math.floorDiv(i1 - 1, ratio.x()) + 1,
                Math.floorDiv(j1 - 1, ratio.y()) + 1);
    }

    /** What is left of disjoint boxes when the cells of {@code hole} are taken out, as disjoint boxes. */
    public static List<Box> subtract(List<Box> boxes, Box hole) {
        List<Box> rest = new ArrayList<>();
        for (Box box : boxes) {
            if (!box.intersects(hole)) {
                rest.add(box);
                continue;
            }
            Box cut = box.intersect(hole);
            addUnlessEmpty(rest, new Box(box.i0, box.j0, box.i1, cut.j0));
            addUnlessEmpty(rest, new Box(box.i0, cut.j0, cut.i0, cut.j1));
            addUnlessEmpty(rest, new Box(cut.i1, cut.j0, box.i1, cut.j1));
            addUnlessEmpty(rest, new Box(box.i0, cut.j1, box.i1, box.j1));
        }
        return rest;
    }

    private static void addUnlessEmpty(List<Box> boxes, Box box) {
        if (!box.isEmpty()) {
            boxes.add(box);
        }
    }
}
