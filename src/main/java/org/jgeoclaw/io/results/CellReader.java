package org.jgeoclaw.io.results;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.jgeoclaw.grid.Box;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of one level row by row, from the south-west, however they are cut into patches. It remembers only
 * how far it has come in each patch.
 */
public final class CellReader implements AutoCloseable {
    private final NumberFile file;
    private final Row row;
    private final long ghostValues;
    private final PriorityQueue<Strip> waiting =
            new PriorityQueue<>(Comparator.comparingInt(Strip::j).thenComparingInt(strip -> strip.patch.i0()));
    private @Nullable Strip current;
    private int i;
    private int j = -1;

    /** A row of a patch, and that row's position in the file. */
    private record Strip(Box patch, int j, long start) {}

    CellReader(FrameFile frame, FrameFile.Layer level) {
        file = new NumberFile(frame.values(), frame.encoding());
        row = new Row(frame.columns().size());
        ghostValues = 2L * frame.ghosts() * row.size();
        level.patches()
                .forEach(patch -> waiting.add(new Strip(patch.box(), patch.box().j0(), patch.start())));
    }

    /** Moves to the next cell, and returns false if there is none. */
    public boolean next() {
        if (current != null && i + 1 < current.patch.i1()) {
            i++;
        } else if (!nextStrip()) {
            return false;
        }
        for (int column = 0; column < row.size(); column++) {
            row.read(column, file);
        }
        return true;
    }

    /**
     * Moves to the next row of a patch. Early releases let patches overlap, and a cell is then taken from the first
     * patch that has it.
     */
    private boolean nextStrip() {
        while (true) {
            if (current != null && current.j + 1 < current.patch.j1()) {
                file.skip(ghostValues);
                waiting.add(new Strip(current.patch, current.j + 1, file.position()));
            }
            current = waiting.poll();
            if (current == null) {
                return false;
            }
            Box patch = current.patch;
            int first = current.j == j ? Math.min(Math.max(patch.i0(), i + 1), patch.i1()) : patch.i0();
            file.seek(current.start);
            file.skip((long) (first - patch.i0()) * row.size());
            if (first < patch.i1()) {
                i = first;
                j = current.j;
                return true;
            }
        }
    }

    public int i() {
        return i;
    }

    public int j() {
        return j;
    }

    public Row row() {
        return row;
    }

    @Override
    public void close() {
        file.close();
    }
}
