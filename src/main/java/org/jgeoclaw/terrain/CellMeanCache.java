package org.jgeoclaw.terrain;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;

/** Keeps cell means of the topography in square blocks, because regridding asks for the same cells again and again. */
final class CellMeanCache {
    private static final int SIDE = 32;
    private static final int KEPT_UNUSED = 3;

    private final Topography topography;
    private final Map<Integer, Map<Long, Square>> levels = new ConcurrentHashMap<>();

    private static final class Square {
        final Box cells;
        final Rectangle bounds;
        final double[] means;
        final boolean hasGaps;
        /**
         * How many calls of releaseUnused have passed since this square was used. Threads race only to write the same
         * zero.
         */
        int unused;

        Square(Topography topography, Mesh mesh, int a, int b) {
            cells = new Box(a * SIDE, b * SIDE, (a + 1) * SIDE, (b + 1) * SIDE).intersect(mesh.cells());
            bounds = mesh.footprint(cells);
            means = topography.cellMeans(mesh, cells);
            double sum = 0;
            for (double mean : means) {
                sum += mean;
            }
            hasGaps = Double.isNaN(sum);
        }
    }

    CellMeanCache(Topography topography) {
        this.topography = topography;
    }

    void copy(Mesh mesh, Box cells, double[] into) {
        for (int j = cells.j0(), rows; j < cells.j1(); j += rows) {
            rows = stretch(mesh, Axis.Y, j, cells.j1());
            for (int i = cells.i0(), columns; i < cells.i1(); i += columns) {
                columns = stretch(mesh, Axis.X, i, cells.i1());
                int i0 = mesh.inside(Axis.X, i);
                int j0 = mesh.inside(Axis.Y, j);
                int corner = (j - cells.j0()) * cells.width() + i - cells.i0();
                copyFromSquare(mesh, new Box(i0, j0, i0 + columns, j0 + rows), into, corner, cells.width());
            }
        }
    }

    /** Starting at {@code index}, how many indices stand for consecutive cells of the same square. */
    private static int stretch(Mesh mesh, Axis axis, int index, int end) {
        int inside = mesh.inside(axis, index);
        if (inside != index && !mesh.domain().isPeriodic(axis)) {
            return 1;
        }
        return Math.min(end - index, Math.min(SIDE - inside % SIDE, mesh.cells().end(axis) - inside));
    }

    private void copyFromSquare(Mesh mesh, Box part, double[] into, int corner, int stride) {
        Square square = square(mesh, part.i0() / SIDE, part.j0() / SIDE);
        for (int j = part.j0(); j < part.j1(); j++) {
            int from = (j - square.cells.j0()) * square.cells.width() + part.i0() - square.cells.i0();
            System.arraycopy(square.means, from, into, corner + (j - part.j0()) * stride, part.width());
            for (int c = 0; square.hasGaps && c < part.width(); c++) {
                if (Double.isNaN(square.means[from + c])) {
                    throw new MissingTopographyException(mesh, part.i0() + c, j);
                }
            }
        }
    }

    private Square square(Mesh mesh, int a, int b) {
        Map<Long, Square> squares = squares(mesh);
        long key = (long) b * (mesh.cells().width() / SIDE + 1) + a;
        Square square = squares.get(key);
        if (square == null) { // two threads may both compute it, with the same result
            square = new Square(topography, mesh, a, b);
            squares.put(key, square);
        }
        square.unused = 0;
        return square;
    }

    private Map<Long, Square> squares(Mesh mesh) {
        return levels.computeIfAbsent(mesh.level(), level -> new ConcurrentHashMap<>());
    }

    void forget(Rectangle changed) {
        for (Map<Long, Square> squares : levels.values()) {
            squares.values().removeIf(square -> square.bounds.intersects(changed));
        }
    }

    void releaseUnused(Mesh mesh) {
        squares(mesh).values().removeIf(square -> ++square.unused > KEPT_UNUSED);
    }
}
