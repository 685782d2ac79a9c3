package org.jgeoclaw.amr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;

/** Keeps new patches away from the edges of the coarser levels, during one regridding. */
final class Nesting {
    private final Refinement refinement;
    private final List<Level> levels;
    private final int base;
    private final Map<Integer, CellSet> footprints = new HashMap<>();

    /** {@code base} is the finest level that this regridding leaves unchanged. */
    Nesting(Refinement refinement, List<Level> levels, int base) {
        this.refinement = refinement;
        this.levels = levels;
        this.base = base;
    }

    private Mesh mesh(int level) {
        return levels.get(level - 1).mesh();
    }

    private CellSet footprint(int level) {
        return footprints.computeIfAbsent(
                level, number -> levels.get(number - 1).footprint());
    }

    /**
     * The flagged cells of a level that are far enough inside the base level's edge to leave a margin of one cell on
     * every level from the base to this one.
     */
    CellSet admissible(CellSet flagged, int level) {
        if (base == 1 || flagged.isEmpty()) {
            return flagged;
        }
        CellSet room = footprint(base).erode(mesh(base));
        for (int finer = base + 1; finer <= level; finer++) {
            room = room.refine(refinement.below(finer - 1)).erode(mesh(finer));
        }
        return flagged.intersect(room);
    }

    /**
     * The boxes of the next finer level for some clusters of a level. A cluster whose box would reach over the edge of a
     * coarser level is halved.
     */
    List<Box> boxes(List<CellSet> clusters, int level) {
        Ratio ratio = refinement.below(level);
        Mesh fine = mesh(level).refine(ratio);
        // The next coarser level is about to move too, but by no more than its buffer.
        CellSet above = level - 1 > base
                ? footprint(level - 1)
                        .dilate(Math.max(refinement.ghostWidth(), refinement.buffer() + 1))
                        .foldInto(mesh(level - 1))
                : null;
        List<Box> boxes = new ArrayList<>();
        Deque<CellSet> pending = new ArrayDeque<>(clusters);
        while (!pending.isEmpty()) {
            CellSet cluster = pending.pop();
            Box bounds = cluster.bounds();
            if ((base == 1 || fits(bounds, level, base, footprint(base)))
                    && (above == null || fits(bounds, level, level - 1, above))) {
                boxes.add(bounds.refine(ratio));
            } else if (bounds.area() > 1) {
                Rectangle size = fine.bounds(bounds.refine(ratio));
                boolean wide = bounds.height() == 1 || (bounds.width() > 1 && size.width() > size.height());
                Axis axis = wide ? Axis.X : Axis.Y;
                Clustering.divide(cluster, axis, bounds.start(axis) + bounds.length(axis) / 2, pending);
            }
        }
        return boxes;
    }

    /**
     * Whether a box, with a margin of one cell on each level from its own to the coarser {@code host}, lies within a
     * set of the host's cells.
     */
    private boolean fits(Box box, int level, int host, CellSet within) {
        Box needed = box.grow(1);
        for (int coarser = level - 1; coarser >= host; coarser--) {
            needed = needed.coarsen(refinement.below(coarser)).grow(1);
        }
        for (Mesh.Image image : mesh(host).images(needed)) {
            if (!within.contains(image.cells())) {
                return false;
            }
        }
        return true;
    }
}
