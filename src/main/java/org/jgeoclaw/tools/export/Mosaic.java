package org.jgeoclaw.tools.export;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.datafiles.OutputFacts;
import org.jgeoclaw.io.results.FrameFile;
import org.jgeoclaw.io.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Lays the patches of frames onto one uniform grid, which has one level's cells within a region. The values of coarser
 * cells are repeated.
 */
final class Mosaic {
    /** If no level is asked for, the finest level with at most this many cells is used. */
    private static final int USUAL_CELLS = 4_000_000;

    private static final int MOST_CELLS = 200_000_000;

    private final FrameFile.Layer grid;
    private final Box cells;

    /** Chooses the grid. If {@code level} is 0, the level is chosen automatically. */
    Mosaic(List<FrameFile> frames, int level, @Nullable Rectangle region) {
        TreeMap<Integer, FrameFile.Layer> levels = new TreeMap<>();
        frames.forEach(frame -> frame.levels().forEach(layer -> levels.putIfAbsent(layer.number(), layer)));
        if (level > 0 && !levels.containsKey(level)) {
            throw new InputException("no frame has level " + level + "; the finest is " + levels.lastKey());
        }
        FrameFile.Layer chosen = levels.firstEntry().getValue();
        for (FrameFile.Layer layer : levels.values()) {
            boolean fits = cells(frames.get(0), layer, region).area() <= USUAL_CELLS;
            chosen = (level > 0 ? layer.number() == level : fits) ? layer : chosen;
        }
        grid = chosen;
        cells = cells(frames.get(0), grid, region);
        if (cells.isEmpty()) {
            throw new InputException("the region " + region + " is outside the domain");
        }
        if (cells.area() > MOST_CELLS) {
            throw new InputException("level " + grid.number() + " has " + cells.area() + " cells there, more than the "
                    + MOST_CELLS + " that can be exported; give a smaller --region");
        }
    }

    /** How many cells of one level go into a cell of another. */
    static Ratio ratio(FrameFile.Layer coarse, FrameFile.Layer fine) {
        return new Ratio(
                (int) Math.max(1, Math.round(coarse.dx().value() / fine.dx().value())),
                (int) Math.max(1, Math.round(coarse.dy().value() / fine.dy().value())));
    }

    private static Box cells(FrameFile frame, FrameFile.Layer level, @Nullable Rectangle region) {
        Box all = frame.extent().refine(ratio(frame.levels().get(0), level));
        if (region == null) {
            return all;
        }
        double slack = 1e-6;
        return all.intersect(new Box(
                (int) Math.floor(
                        (region.west() - level.west().value()) / level.dx().value() + slack),
                (int) Math.floor(
                        (region.south() - level.south().value()) / level.dy().value() + slack),
                (int) Math.ceil(
                        (region.east() - level.west().value()) / level.dx().value() - slack),
                (int) Math.ceil(
                        (region.north() - level.south().value()) / level.dy().value() - slack)));
    }

    int level() {
        return grid.number();
    }

    Places places(int dimensions, OutputFacts facts) {
        return new Places(
                IntStream.range(cells.i0(), cells.i1())
                        .mapToDouble(i -> facts.x(grid, i))
                        .toArray(),
                IntStream.range(cells.j0(), dimensions == 1 ? 0 : cells.j1())
                        .mapToDouble(grid::y)
                        .toArray(),
                false,
                facts);
    }

    /** Returns each of the frame's columns on the grid, followed by the level that each value came from. */
    double[][] lay(FrameFile frame) {
        int columns = frame.columns().size();
        double[][] laid = new double[columns + 1][(int) cells.area()];
        for (FrameFile.Layer level : frame.levels()) {
            Ratio ratio = ratio(level, grid);
            for (FrameFile.Piece patch :
                    level.number() <= grid.number() ? level.patches() : List.<FrameFile.Piece>of()) {
                Box box = patch.box();
                Box part = box.refine(ratio).intersect(cells);
                double[][] values = part.isEmpty() ? new double[0][] : frame.read(level, patch);
                for (int j = part.j0(); j < part.j1(); j++) {
                    for (int i = part.i0(); i < part.i1(); i++) {
                        int to = (j - cells.j0()) * cells.width() + i - cells.i0();
                        int from = (j / ratio.y() - box.j0()) * box.width() + i / ratio.x() - box.i0();
                        for (int column = 0; column < columns; column++) {
                            laid[column][to] = values[column][from];
                        }
                        laid[columns][to] = level.number();
                    }
                }
            }
        }
        return laid;
    }
}
