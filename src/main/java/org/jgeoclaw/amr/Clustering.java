package org.jgeoclaw.amr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jspecify.annotations.Nullable;

/**
 * Groups flagged cells into boxes by the method of Berger and Rigoutsos (IEEE Trans. Systems, Man and Cybernetics 21,
 * 1991). Ties are broken as GeoClaw breaks them, since they decide which unflagged cells get refined.
 */
final class Clustering {
    private Clustering() {}

    /** Where to divide a cluster: before line {@code index}. A stronger cut is better, and then a more central one. */
    private record Cut(Axis axis, int index, int strength, int offCentre) {
        boolean isBetterThan(Cut other) {
            return strength > other.strength || (strength == other.strength && offCentre < other.offCentre);
        }
    }

    /**
     * Divides a set until each part fills the fraction {@code efficiency} of its bounding box, or has no place to cut.
     */
    static List<CellSet> cluster(CellSet flagged, double efficiency) {
        List<CellSet> clusters = new ArrayList<>();
        Deque<CellSet> pending = new ArrayDeque<>();
        if (!flagged.isEmpty()) {
            pending.push(flagged);
        }
        while (!pending.isEmpty()) {
            CellSet cells = pending.pop();
            Box bounds = cells.bounds();
            Cut cut = (double) cells.size() / (double) bounds.area() < efficiency ? bestCut(cells, bounds) : null;
            if (cut == null) {
                clusters.add(cells);
            } else {
                divide(cells, cut.axis, cut.index, pending);
            }
        }
        return clusters;
    }

    /** Puts the two sides of a cut on a stack, the lower on top. */
    static void divide(CellSet cells, Axis axis, int index, Deque<CellSet> stack) {
        Box bounds = cells.bounds();
        stack.push(cells.intersect(bounds.withRange(axis, index, bounds.end(axis))));
        stack.push(cells.intersect(bounds.withRange(axis, bounds.start(axis), index)));
    }

    private static @Nullable Cut bestCut(CellSet cells, Box bounds) {
        // The signatures: how many cells each column and each row has.
        int[] columns = new int[bounds.width() + 1];
        int[] rows = new int[bounds.height()];
        cells.forEachRun((j, i0, i1) -> {
            rows[j - bounds.j0()] += i1 - i0;
            columns[i0 - bounds.i0()]++;
            columns[i1 - bounds.i0()]--;
        });
        for (int n = 1; n < columns.length; n++) {
            columns[n] += columns[n - 1];
        }
        Cut hole = firstHole(columns, Axis.X, bounds);
        hole = hole != null ? hole : firstHole(rows, Axis.Y, bounds);
        if (hole != null) {
            return hole;
        }
        Cut inX = sharpestEdge(columns, Axis.X, bounds);
        Cut inY = sharpestEdge(rows, Axis.Y, bounds);
        return inX != null && (inY == null || inX.isBetterThan(inY)) ? inX : inY;
    }

    private static @Nullable Cut firstHole(int[] signature, Axis axis, Box bounds) {
        for (int n = 0; n < bounds.length(axis); n++) {
            if (signature[n] == 0) {
                return new Cut(axis, bounds.start(axis) + n, 0, 0);
            }
        }
        return null;
    }

    /** The largest change of sign in the signature's second difference. */
    private static @Nullable Cut sharpestEdge(int[] signature, Axis axis, Box bounds) {
        int last = bounds.length(axis) - 1;
        Cut best = null;
        for (int n = 2; n < last; n++) {
            int before = signature[n - 2] - 2 * signature[n - 1] + signature[n];
            int here = signature[n - 1] - 2 * signature[n] + signature[n + 1];
            if ((long) before * here < 0) {
                Cut cut = new Cut(axis, bounds.start(axis) + n, Math.abs(here - before), Math.abs(n - last / 2));
                best = best == null || cut.isBetterThan(best) ? cut : best;
            }
        }
        return best;
    }
}
