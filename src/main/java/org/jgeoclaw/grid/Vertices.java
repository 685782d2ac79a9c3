package org.jgeoclaw.grid;

import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Point;

/**
 * Where a mapping puts the vertices of the finest level. The cells of all levels are measured from these.
 *
 * <p>A coarse cell is the union of the finest cells in it, so its area is the sum of theirs. Its faces are the chords
 * between its corners, and a chord's length times its normal is the sum of those of the finest faces along it. So the
 * levels agree on volumes, and on the flux of a uniform flow.
 */
final class Vertices {
    private final Hooks.Mapping mapping;
    private final Mesh coarsest;
    private final Mesh finest;
    private final Point periodX;
    private final Point periodY;

    Vertices(Hooks.Mapping mapping, Mesh coarsest, Mesh finest) {
        this.mapping = mapping;
        this.coarsest = coarsest;
        this.finest = finest;
        periodX = difference(asGiven(finest.cells().i1(), 0), asGiven(0, 0));
        periodY = difference(asGiven(0, finest.cells().j1()), asGiven(0, 0));
    }

    static Point difference(Point to, Point from) {
        return new Point(to.x() - from.x(), to.y() - from.y());
    }

    static Point shifted(Point point, double times, Point step) {
        return new Point(point.x() + times * step.x(), point.y() + times * step.y());
    }

    Hooks.Mapping mapping() {
        return mapping;
    }

    Mesh finest() {
        return finest;
    }

    /** The shift that takes a periodic side to the opposite one. */
    Point period(Axis axis) {
        return axis == Axis.X ? periodX : periodY;
    }

    Box onFinest(Mesh mesh, Box cells) {
        return cells.refine(ratio(mesh, finest));
    }

    private static Ratio ratio(Mesh coarse, Mesh fine) {
        return new Ratio(
                fine.cells().width() / coarse.cells().width(),
                fine.cells().height() / coarse.cells().height());
    }

    /** Whether a cell is solid. Its parent on level 1 decides, so that all levels have the same walls. */
    boolean isSolid(Mesh mesh, int i, int j) {
        Box parent = new Box(i, j, i + 1, j + 1).coarsen(ratio(coarsest, mesh));
        return mapping.isSolid(coarsest.x(parent.i0() + 0.5), coarsest.y(parent.j0() + 0.5));
    }

    /**
     * A vertex before it is mapped. The last ones are put exactly on the domain's sides, so rounding cannot take them
     * outside.
     */
    Point computational(int i, int j) {
        Rectangle bounds = finest.domain().bounds();
        return new Point(
                i == finest.cells().i1() ? bounds.east() : finest.x(i),
                j == finest.cells().j1() ? bounds.north() : finest.y(j));
    }

    Point asGiven(int i, int j) {
        Point from = computational(i, j);
        Point to = mapping.position(from.x(), from.y());
        if (to == null || !Double.isFinite(to.x()) || !Double.isFinite(to.y())) {
            throw new MappingException("is not finite: it gives " + to, from.x(), from.y());
        }
        return to;
    }

    /**
     * A mapped vertex. The far periodic side is a shifted copy of the near one, so that the faces along the two match.
     */
    Point at(int i, int j) {
        if (i == finest.cells().i1() && finest.domain().isPeriodic(Axis.X)) {
            return shifted(at(0, j), 1, periodX);
        }
        if (j == finest.cells().j1() && finest.domain().isPeriodic(Axis.Y)) {
            return shifted(at(i, 0), 1, periodY);
        }
        return asGiven(i, j);
    }

    /** The mapped outline of a box of the finest level, starting from its south-west corner. */
    Polygon outline(Box box) {
        int count = 2 * (box.width() + box.height());
        double[] x = new double[count];
        double[] y = new double[count];
        for (int n = 0, i = box.i0(), j = box.j0(); n < count; n++) {
            Point vertex = at(i, j);
            x[n] = vertex.x();
            y[n] = vertex.y();
            int sign = n < count / 2 ? 1 : -1;
            if (n % (count / 2) < box.width()) {
                i += sign;
            } else {
                j += sign;
            }
        }
        return new Polygon(x, y);
    }

    boolean isMoved(int i, int j) {
        Point from = computational(i, j);
        Point to = at(i, j);
        return from.x() != to.x() || from.y() != to.y();
    }

    /** Whether any vertex on the edge of a box of the finest level is moved. */
    boolean isOutlineMoved(Box box) {
        boolean moved = false;
        for (int i = box.i0(); i <= box.i1() && !moved; i++) {
            moved = isMoved(i, box.j0()) || isMoved(i, box.j1());
        }
        for (int j = box.j0() + 1; j < box.j1() && !moved; j++) {
            moved = isMoved(box.i0(), j) || isMoved(box.i1(), j);
        }
        return moved;
    }
}
