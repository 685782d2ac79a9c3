package org.jgeoclaw.grid;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jgeoclaw.hooks.Hooks;
import org.jspecify.annotations.Nullable;

/**
 * A plane on which a mapping bends the grid. The sizes of its cells are in their {@link Shapes}. The scales that this
 * class gives are for physical coordinates, such as a raster's.
 */
public final class MappedPlane implements Surface {
    /** Shapes are cached in squares of this many cells, because regridding asks for the same ones again and again. */
    private static final Ratio SQUARE = new Ratio(16, 16);

    private static final int KEPT_UNUSED = 3;

    private final Vertices vertices;
    private final Map<Key, Square> squares = new ConcurrentHashMap<>();

    private record Key(int level, Box cells) {}

    private static final class Square {
        final Shapes shapes;
        final boolean moved;
        /**
         * The number of releases since the square was last used. It needs no lock, since racing threads all write zero.
         */
        int unused;

        Square(Vertices vertices, Mesh mesh, Box cells) {
            shapes = new Shapes(cells);
            moved = new CellSurvey(vertices, mesh).fill(shapes, cells);
        }
    }

    /**
     * Checks the mapping, which may be called from any thread.
     *
     * @param meshes the meshes of every level, from the coarsest, before they are mapped
     * @throws MappingException if the mapping cannot be used
     */
    public MappedPlane(Hooks.Mapping mapping, List<Mesh> meshes) {
        vertices = new Vertices(mapping, meshes.get(0), meshes.get(meshes.size() - 1));
        MappingCheck.check(vertices, meshes);
    }

    /** The physical outline of a box of the domain's cells, through every vertex that the finest level has on it. */
    public Polygon outline(Mesh mesh, Box cells) {
        return vertices.outline(vertices.onFinest(mesh, cells));
    }

    /** Whether a cell of the domain is solid. */
    public boolean isSolid(Mesh mesh, int i, int j) {
        return vertices.isSolid(mesh, i, j);
    }

    /** The shapes of some cells, which may lie beyond the domain, or null if the mapping changes none of them. */
    @Nullable
    Shapes shapes(Mesh mesh, Box cells) {
        Box range = cells.coarsen(SQUARE);
        Key[] keys = new Key[(int) range.area()];
        Square[] found = new Square[keys.length];
        boolean moved = false;
        for (int n = 0; n < keys.length; n++) {
            int a = range.i0() + n % range.width();
            int b = range.j0() + n / range.width();
            keys[n] = new Key(mesh.level(), new Box(a, b, a + 1, b + 1).refine(SQUARE));
            found[n] = square(mesh, keys[n]);
            moved |= found[n].moved;
        }
        if (!moved) {
            return null;
        }
        Shapes shapes = new Shapes(cells);
        for (int n = 0; n < keys.length; n++) {
            shapes.copy(cells.intersect(keys[n].cells()), found[n].shapes);
        }
        return shapes;
    }

    private Square square(Mesh mesh, Key key) {
        Square square = squares.get(key);
        if (square == null) { // two threads may both compute it, with the same result
            square = new Square(vertices, mesh, key.cells());
            squares.put(key, square);
        }
        square.unused = 0;
        return square;
    }

    /** Frees the shapes of a mesh that have not been asked for in the last few calls of this method. */
    public void releaseUnused(Mesh mesh) {
        squares.entrySet()
                .removeIf(entry -> entry.getKey().level() == mesh.level() && ++entry.getValue().unused > KEPT_UNUSED);
    }

    @Override
    public double meridianScale() {
        return 1;
    }

    @Override
    public double parallelScale(double y) {
        return 1;
    }

    @Override
    public double areaScale(double south, double north) {
        return 1;
    }

    @Override
    public double centroid(double south, double north) {
        return (south + north) / 2;
    }
}
