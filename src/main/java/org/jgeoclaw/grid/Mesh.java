package org.jgeoclaw.grid;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.hooks.Point;
import org.jspecify.annotations.Nullable;

/**
 * The domain divided into equal cells, with cell (0, 0) in the south-west corner.
 *
 * @param level 1 for the coarsest mesh, as users count
 */
public record Mesh(Domain domain, int level, Box cells, double dx, double dy) {
    public static Mesh coarsest(Domain domain, int columns, int rows) {
        Rectangle bounds = domain.bounds();
        return new Mesh(domain, 1, new Box(0, 0, columns, rows), bounds.width() / columns, bounds.height() / rows);
    }

    public Mesh refine(Ratio ratio) {
        return new Mesh(domain, level + 1, cells.refine(ratio), dx / ratio.x(), dy / ratio.y());
    }

    public Surface surface() {
        return domain.surface();
    }

    /** This mesh with its coordinates drawn on another surface. */
    public Mesh on(Surface other) {
        Domain drawn = new Domain(domain.bounds(), other, domain.west(), domain.east(), domain.south(), domain.north());
        return new Mesh(drawn, level, cells, dx, dy);
    }

    /** Whether a mapping makes the coordinates computational ones, so that dx and dy are not the cells' sizes. */
    public boolean isMapped() {
        return surface() instanceof MappedPlane;
    }

    /** The geometry that a mapping gives some cells; null if there is none, or it leaves them as they are. */
    public @Nullable Shapes shapes(Box box) {
        return surface() instanceof MappedPlane plane ? plane.shapes(this, box) : null;
    }

    /** The smallest rectangle that holds a box of the domain's cells, in the coordinates of the topo files. */
    public Rectangle footprint(Box box) {
        return surface() instanceof MappedPlane plane ? plane.outline(this, box).bounds() : bounds(box);
    }

    /** The x at a position counted in cells: {@code i} is the west edge of column i, {@code i + 0.5} its centre. */
    public double x(double i) {
        return domain.bounds().west() + i * dx;
    }

    /** As {@link #x}, for rows. */
    public double y(double j) {
        return domain.bounds().south() + j * dy;
    }

    public double coordinate(Axis axis, double index) {
        return axis == Axis.X ? x(index) : y(index);
    }

    public double spacing(Axis axis) {
        return axis == Axis.X ? dx : dy;
    }

    /** The shorter side, in metres, of a cell at the given y. Any mapping is ignored. */
    public double leastWidth(double y) {
        return Math.min(dx * surface().parallelScale(y), dy * surface().meridianScale());
    }

    public Rectangle bounds(Box box) {
        return new Rectangle(x(box.i0()), x(box.i1()), y(box.j0()), y(box.j1()));
    }

    /** A box without what lies beyond the sides that are not periodic. */
    public Box clip(Box box) {
        boolean wrapX = domain.isPeriodic(Axis.X);
        boolean wrapY = domain.isPeriodic(Axis.Y);
        return new Box(
                wrapX ? box.i0() : Math.max(box.i0(), 0),
                wrapY ? box.j0() : Math.max(box.j0(), 0),
                wrapX ? box.i1() : Math.min(box.i1(), cells.i1()),
                wrapY ? box.j1() : Math.min(box.j1(), cells.j1()));
    }

    /** The index inside the domain that stands for any index: its periodic image, or else the nearest index. */
    public int inside(Axis axis, int index) {
        int count = cells.end(axis);
        return domain.isPeriodic(axis) ? Math.floorMod(index, count) : Math.max(0, Math.min(count - 1, index));
    }

    /** The physical centre of the cell of the domain that stands for any cell, as in {@link #inside}. */
    public Point centreInside(int i, int j) {
        int column = inside(Axis.X, i);
        int row = inside(Axis.Y, j);
        Shapes shapes = isMapped() ? shapes(new Box(column, row, column + 1, row + 1)) : null;
        return shapes == null ? new Point(x(column + 0.5), y(row + 0.5)) : shapes.centre(shapes.index(column, row));
    }

    /** Whether a cell lies beyond a periodic side. */
    public boolean isWrapped(int i, int j) {
        return (domain.isPeriodic(Axis.X) && inside(Axis.X, i) != i)
                || (domain.isPeriodic(Axis.Y) && inside(Axis.Y, j) != j);
    }

    /**
     * A part of a box that is in the domain or in one periodic copy of it.
     *
     * @param cells the part, moved into the domain
     * @param di what to add to its i to move it back
     * @param dj likewise for j
     */
    public record Image(Box cells, int di, int dj) {}

    /** The parts of a box, each moved into the domain. What is beyond a side that is not periodic is left out. */
    public List<Image> images(Box box) {
        if (cells.contains(box)) {
            return List.of(new Image(box, 0, 0));
        }
        List<Image> images = new ArrayList<>(2);
        Box kept = clip(box);
        if (!kept.isEmpty()) {
            Box copies = kept.coarsen(new Ratio(cells.width(), cells.height()));
            for (int b = copies.j0(); b < copies.j1(); b++) {
                for (int a = copies.i0(); a < copies.i1(); a++) {
                    int di = a * cells.width();
                    int dj = b * cells.height();
                    images.add(new Image(kept.shift(-di, -dj).intersect(cells), di, dj));
                }
            }
        }
        return images;
    }
}
