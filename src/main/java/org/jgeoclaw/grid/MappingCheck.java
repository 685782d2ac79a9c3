package org.jgeoclaw.grid;

import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.hooks.Point;

/** Finds what would make a mapped grid give wrong answers, and throws a {@link MappingException} for it. */
final class MappingCheck {
    /**
     * A level with more cells than this takes too long to check at the start. Its cells are checked when first used.
     */
    private static final long MOST_CELLS = 1 << 24;

    /**
     * The tolerance, as a fraction of a cell: of the finest level for periodic sides to match, and of level 1 for a
     * wall to lie on a grid line.
     */
    private static final double SLACK = 1e-4;

    private MappingCheck() {}

    static void check(Vertices vertices, List<Mesh> meshes) {
        Mesh coarsest = meshes.get(0);
        for (Axis axis : Axis.values()) {
            if (coarsest.domain().isPeriodic(axis)) {
                checkPeriod(vertices, axis);
            }
        }
        for (Mesh mesh : meshes) {
            if (mesh.level() == 1 || mesh.cells().area() <= MOST_CELLS) {
                checkFolds(vertices, mesh);
                checkWalls(vertices, mesh);
            }
        }
    }

    private static void checkPeriod(Vertices vertices, Axis axis) {
        Box cells = vertices.finest().cells();
        Point first = onSide(vertices, axis, 0, 0);
        double cell = length(Vertices.difference(onSide(vertices, axis, 0, 1), first));
        for (int n = 1; n <= cells.end(axis.other()); n++) {
            Point expected = Vertices.shifted(onSide(vertices, axis, 0, n), 1, vertices.period(axis));
            if (length(Vertices.difference(onSide(vertices, axis, cells.end(axis), n), expected)) > SLACK * cell) {
                Point where =
                        axis == Axis.X ? vertices.computational(cells.i1(), n) : vertices.computational(n, cells.j1());
                throw new MappingException(
                        "has periodic sides that do not match: one must be the other, shifted and not turned",
                        where.x(),
                        where.y());
            }
        }
    }

    private static Point onSide(Vertices vertices, Axis axis, int line, int n) {
        return axis == Axis.X ? vertices.asGiven(line, n) : vertices.asGiven(n, line);
    }

    private static double length(Point step) {
        return Math.hypot(step.x(), step.y());
    }

    private static void checkFolds(Vertices vertices, Mesh mesh) {
        Box step = vertices.onFinest(mesh, new Box(0, 0, 1, 1));
        Point[] below = {};
        for (int j = 0; j <= mesh.cells().j1(); j++) {
            int row = j * step.height();
            Point[] above = new Point[mesh.cells().i1() + 1];
            Arrays.setAll(above, i -> vertices.at(i * step.width(), row));
            for (int i = 0; i + 1 < below.length; i++) {
                requireUnfolded(mesh, i, j - 1, 1, below[i], below[i + 1], above[i + 1], above[i]);
            }
            below = above;
        }
    }

    /**
     * Throws if a cell is folded. One corner may point inwards, as long as one of the diagonals runs inside the cell.
     */
    static void requireUnfolded(Mesh mesh, int i, int j, double area, Point a, Point b, Point c, Point d) {
        boolean simple = (turnsLeft(a, b, c) && turnsLeft(c, d, a)) || (turnsLeft(d, a, b) && turnsLeft(b, c, d));
        if (!(simple && area > 0)) {
            throw new MappingException(
                    "is folded: it mirrors, twists or collapses the cell of level " + mesh.level(),
                    mesh.x(i + 0.5),
                    mesh.y(j + 0.5));
        }
    }

    private static boolean turnsLeft(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - b.y()) > (b.y() - a.y()) * (c.x() - b.x());
    }

    /**
     * Checks that walls follow the grid lines of level 1. It tests each cell's centre, and on level 1 its corners too.
     */
    private static void checkWalls(Vertices vertices, Mesh mesh) {
        for (int j = 0; j < mesh.cells().j1(); j++) {
            for (int i = 0; i < mesh.cells().i1(); i++) {
                boolean solid = vertices.isSolid(mesh, i, j);
                requireSolid(vertices, solid, mesh.x(i + 0.5), mesh.y(j + 0.5));
                for (int corner = 0; corner < 4 && mesh.level() == 1; corner++) {
                    requireSolid(
                            vertices,
                            solid,
                            mesh.x(corner % 2 == 0 ? i + SLACK : i + 1 - SLACK),
                            mesh.y(corner / 2 == 0 ? j + SLACK : j + 1 - SLACK));
                }
            }
        }
    }

    private static void requireSolid(Vertices vertices, boolean solid, double x, double y) {
        if (vertices.mapping().isSolid(x, y) != solid) {
            throw new MappingException(
                    "makes only a part of a cell of level 1 solid; a wall must follow that level's grid lines", x, y);
        }
    }
}
