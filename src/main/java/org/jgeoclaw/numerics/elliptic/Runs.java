package org.jgeoclaw.numerics.elliptic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.hooks.Point;

/**
 * Numbers the cells of a level, and one ring of cells around them, for a linear system that spans all its patches.
 *
 * <p>Cells follow each other along a row. Within a {@link Stretch} the cells above and below are at fixed offsets too, so
 * stencils and line solves need no table of neighbours, whatever the shape of the level.
 */
public final class Runs {
    /** Columns are solved in strips of this width, each of which is one task. */
    private static final int STRIP = 64;

    /** Rows are solved in bands of about this many cells. */
    private static final int BAND = 4096;

    /**
     * Cells {@code start} to {@code end} of a row. Their neighbours in the rows above and below are at the fixed
     * offsets {@code up} and {@code down}.
     */
    record Stretch(int start, int end, int up, int down) {}

    /** A cell of the ring that copies another cell's values, with a sign for each component. */
    record Image(int cell, int source, double signX, double signY) {}

    /** A cell at the start or the end of a line, whose value the cell beyond it copies, times a sign. */
    record Fold(Axis axis, int cell, boolean atStart, double sign) {}

    private record Run(int i0, int i1, int start) {}

    private final Mesh mesh;
    private final int firstRow;
    private final List<List<Run>> rows = new ArrayList<>();
    private int size;

    /** The level's cells, in bands of whole rows. */
    final List<List<Stretch>> bands = new ArrayList<>();

    /** The same cells, in strips of columns. The stretches of each strip are ordered from south to north. */
    final List<List<Stretch>> strips;

    final int[] ring;

    /** The ring's cells that lie beyond walls, open sides and periodic sides. Its other cells have given values. */
    final List<Image> images = new ArrayList<>();

    final List<Fold> folds = new ArrayList<>();

    /** The images that continue a row across a periodic side. */
    final List<Image> wraps = new ArrayList<>();

    /**
     * Numbers the cells of some boxes. If {@code givenAtUserSides}, the ring has given values beyond a side with a
     * user's boundary condition. Otherwise such a side is treated as open.
     */
    public Runs(Mesh mesh, List<Box> boxes, boolean givenAtUserSides) {
        this.mesh = mesh;
        CellSet cells = CellSet.of(boxes);
        CellSet all = cells.dilate(1);
        firstRow = all.bounds().j0();
        all.forEachRun((j, i0, i1) -> {
            while (rows.size() <= j - firstRow) {
                rows.add(new ArrayList<>());
            }
            rows.get(j - firstRow).add(new Run(i0, i1, size));
            size += i1 - i0;
        });
        Map<Integer, List<Stretch>> byStrip = new TreeMap<>();
        cells.forEachRun((j, i0, i1) -> {
            Stretch row = stretch(j, i0, i1);
            List<Stretch> band = bands.isEmpty() ? null : bands.get(bands.size() - 1);
            if (band == null || row.start - band.get(0).start > BAND) {
                band = new ArrayList<>();
                bands.add(band);
            }
            band.add(row);
            for (int strip = i0 / STRIP; strip * STRIP < i1; strip++) {
                byStrip.computeIfAbsent(strip, unused -> new ArrayList<>())
                        .add(stretch(j, Math.max(i0, strip * STRIP), Math.min(i1, (strip + 1) * STRIP)));
            }
        });
        strips = List.copyOf(byStrip.values());
        IntStream.Builder outer = IntStream.builder();
        all.minus(cells).forEachRun((j, i0, i1) -> {
            for (int i = i0, cell = index(i0, j); i < i1; i++, cell++) {
                outer.add(cell);
                if (!mesh.cells().contains(i, j)) {
                    reflect(cells, i, j, givenAtUserSides);
                }
            }
        });
        ring = outer.build().toArray();
    }

    private Stretch stretch(int j, int i0, int i1) {
        int start = index(i0, j);
        return new Stretch(start, start + i1 - i0, index(i0, j + 1) - start, index(i0, j - 1) - start);
    }

    /**
     * Finds the image for a ring cell outside the domain. A wall reverses the normal component, and an open side copies
     * both.
     */
    private void reflect(CellSet cells, int i, int j, boolean givenAtUserSides) {
        int[] near = {i, j};
        int[] wrapped = {i, j};
        double[] signs = {1, 1};
        for (Side side : Side.ALL) {
            Axis axis = side.axis();
            int n = axis.index();
            Boundary boundary = mesh.domain().boundary(side);
            boolean beyond =
                    side.outward() < 0 ? near[n] < 0 : near[n] >= mesh.cells().end(axis);
            if (beyond && !(boundary == Boundary.USER && givenAtUserSides)) {
                wrapped[n] = mesh.inside(axis, near[n]);
                near[n] = boundary == Boundary.PERIODIC ? near[n] : wrapped[n];
                signs[n] = boundary == Boundary.WALL ? -1 : 1;
            }
        }
        boolean isOwn = cells.contains(new Box(wrapped[0], wrapped[1], wrapped[0] + 1, wrapped[1] + 1));
        int[] source = isOwn ? wrapped : near;
        Image image = new Image(index(i, j), index(source[0], source[1]), signs[0], signs[1]);
        if (image.source != image.cell) {
            images.add(image);
            if (isOwn && wrapped[0] != near[0] && wrapped[1] == j) {
                wraps.add(image);
            } else if (isOwn && wrapped[0] == near[0] && wrapped[1] == near[1] && (near[0] == i || near[1] == j)) {
                Axis axis = near[0] == i ? Axis.Y : Axis.X;
                folds.add(new Fold(axis, image.source, (axis == Axis.X ? i : j) < 0, signs[axis.index()]));
            }
        }
    }

    /** The length of an array over the cells and their ring. */
    public int size() {
        return size;
    }

    /** The index of a cell of the level or of its ring. The following cells of its row have the following indices. */
    public int index(int i, int j) {
        for (Run run : rows.get(j - firstRow)) {
            if (i < run.i1) {
                return run.start + i - run.i0;
            }
        }
        throw new IllegalArgumentException("cell " + i + ", " + j + " is not near the level");
    }

    /** The centre of the cell with a given index. */
    public Point centre(int index) {
        for (int row = 0; row < rows.size(); row++) {
            for (Run run : rows.get(row)) {
                if (index < run.start + run.i1 - run.i0) {
                    return new Point(mesh.x(run.i0 + index - run.start + 0.5), mesh.y(firstRow + row + 0.5));
                }
            }
        }
        return centre(size - 1);
    }
}
