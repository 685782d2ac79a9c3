package org.jgeoclaw.amr;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.model.Field;

/**
 * Undoes a {@link Leak} by taking the same volume from the water around it, or giving it to that water. Each wet cell
 * changes in proportion to its depth and keeps its velocity, so dry land stays dry and no depth becomes negative.
 */
final class Restitution {
    /** The search widens until the leak is less than this fraction of the water found. */
    private static final double GENTLE = 0.1;

    /** The furthest that the search reaches, in cells of the leak's level. */
    private static final int FURTHEST = 8;

    private final double dryTolerance;
    private final int heldFields;

    private record Part(Patch patch, Box cells) {}

    Restitution(double dryTolerance, int heldFields) {
        this.heldFields = heldFields;
        this.dryTolerance = dryTolerance;
    }

    /** Returns false, and changes nothing, if there is too little water near the leak. */
    boolean undo(Leak leak, Level level) {
        for (int reach = 1; reach <= FURTHEST; reach *= 2) {
            List<Part> parts = around(level, new Box(leak.i(), leak.j(), leak.i() + 1, leak.j() + 1).grow(reach));
            double water = 0;
            for (Part part : parts) {
                water += wetVolume(part);
            }
            if (Math.abs(leak.volume()) < (reach < FURTHEST ? GENTLE : 1) * water) {
                for (Part part : parts) {
                    scale(part, 1 - leak.volume() / water);
                }
                return true;
            }
        }
        return false;
    }

    /** The finest cells that cover a box, taken from this level and from the next coarser and finer ones. */
    private static List<Part> around(Level level, Box box) {
        List<Part> parts = new ArrayList<>();
        collect(level, box, parts);
        Level coarser = level.coarser();
        if (coarser != null) {
            collect(coarser, box.coarsen(level.ratio()), parts);
        }
        Level finer = level.finer();
        if (finer != null) {
            collect(finer, box.refine(finer.ratio()), parts);
        }
        return parts;
    }

    private static void collect(Level level, Box box, List<Part> parts) {
        // A box that is wider than a periodic domain would hold some cells twice.
        Box all = level.mesh().cells();
        Box once = box.intersect(all.shift(box.i0(), box.j0()));
        Box kept = new Box(
                box.i0(),
                box.j0(),
                level.mesh().domain().isPeriodic(Axis.X) ? once.i1() : box.i1(),
                level.mesh().domain().isPeriodic(Axis.Y) ? once.j1() : box.j1());
        for (PatchIndex.Overlap overlap : level.overlaps(kept)) {
            for (Box cells : level.uncovered(overlap.cells().shift(-overlap.di(), -overlap.dj()))) {
                parts.add(new Part(overlap.patch(), cells));
            }
        }
    }

    private double wetVolume(Part part) {
        double volume = 0;
        for (int j = part.cells.j0(); j < part.cells.j1(); j++) {
            for (int i = part.cells.i0(); i < part.cells.i1(); i++) {
                double h = part.patch.state()[Field.DEPTH][part.patch.index(i, j)];
                volume += h > dryTolerance ? h * part.patch.area(i, j) : 0;
            }
        }
        return volume;
    }

    private void scale(Part part, double factor) {
        double[][] q = part.patch.state();
        for (int j = part.cells.j0(); j < part.cells.j1(); j++) {
            for (int k = part.patch.index(part.cells.i0(), j), end = k + part.cells.width(); k < end; k++) {
                if (q[Field.DEPTH][k] > dryTolerance) {
                    q[Field.DEPTH][k] *= factor;
                    for (int field = Field.DEPTH + 1; field < heldFields; field++) {
                        q[field][k] *= q[Field.DEPTH][k] > dryTolerance ? factor : 0;
                    }
                }
            }
        }
    }
}
