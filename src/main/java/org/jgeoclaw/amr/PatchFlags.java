package org.jgeoclaw.amr;

import java.util.function.IntPredicate;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;

/**
 * Which cells of a patch are to be refined, by their index in its arrays. At first only those that regions require are.
 */
public final class PatchFlags {
    // What the regions say of a cell. Where they overlap, the greatest of these values applies.
    private static final byte FORBIDDEN = 1;
    private static final byte ALLOWED = 2;
    private static final byte REQUIRED = 3;

    private final Patch patch;
    private final Rectangle outline;
    private final byte[] verdicts;
    private final boolean[] flagged;

    PatchFlags(Patch patch, Rectangle outline, Refinement refinement, double time) {
        this.patch = patch;
        this.outline = outline;
        verdicts = new byte[patch.bottom().length];
        flagged = new boolean[verdicts.length];
        int level = patch.mesh().level();
        for (Region region : refinement.regions()) {
            if (region.start() <= time && time <= region.end() && region.maxLevel() > 0) {
                byte verdict = level < region.minLevel() ? REQUIRED : level < region.maxLevel() ? ALLOWED : FORBIDDEN;
                if (refinement.closedRegions() && region.shape().isRectangle()) {
                    decide(touching(region.shape().bounds()), verdict);
                } else {
                    region.shape().forEachOverlap(patch.mesh(), patch.cells(), box -> decide(box, verdict));
                }
            }
        }
    }

    /** The cells that hold a rectangle's corners, and those between them, if the rectangle reaches into the patch. */
    private Box touching(Rectangle shape) {
        Mesh mesh = patch.mesh();
        Box cells = patch.cells();
        Rectangle own = mesh.bounds(cells);
        Rectangle part = shape.intersect(own);
        return shape.west() < own.east()
                        && shape.east() > own.west()
                        && shape.south() < own.north()
                        && shape.north() > own.south()
                ? cells.intersect(new Box(
                                (int) ((part.west() - own.west()) / mesh.dx()),
                                (int) ((part.south() - own.south()) / mesh.dy()),
                                (int) ((part.east() - own.west()) / mesh.dx()) + 1,
                                (int) ((part.north() - own.south()) / mesh.dy()) + 1)
                        .shift(cells.i0(), cells.j0()))
                : new Box(0, 0, 0, 0);
    }

    private void decide(Box box, byte verdict) {
        for (int j = box.j0(); j < box.j1() && !box.isEmpty(); j++) {
            for (int k = patch.index(box.i0(), j), end = k + box.width(); k < end; k++) {
                verdicts[k] = (byte) Math.max(verdicts[k], verdict);
                flagged[k] = verdicts[k] == REQUIRED;
            }
        }
    }

    /** The patch's {@link Level#outline}. */
    public Rectangle outline() {
        return outline;
    }

    public boolean isDecided(int cell) {
        return verdicts[cell] == REQUIRED || verdicts[cell] == FORBIDDEN;
    }

    public boolean isSet(int cell) {
        return flagged[cell];
    }

    public void set(int cell, boolean refine) {
        flagged[cell] = refine;
    }

    /** Sets each flag that the regions leave undecided. Returns whether there was any such flag. */
    public boolean setOpen(IntPredicate wanted) {
        Box cells = patch.cells();
        boolean any = false;
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int k = patch.index(cells.i0(), j), end = k + cells.width(); k < end; k++) {
                if (!isDecided(k)) {
                    flagged[k] = wanted.test(k);
                    any = true;
                }
            }
        }
        return any;
    }

    CellSet cells() {
        CellSet.Builder set = new CellSet.Builder();
        Box cells = patch.cells();
        for (int j = cells.j0(); j < cells.j1(); j++) {
            int runStart = cells.i0();
            for (int i = cells.i0(), k = patch.index(i, j); i < cells.i1(); i++, k++) {
                if (!flagged[k]) {
                    set.add(j, runStart, i);
                    runStart = i + 1;
                }
            }
            set.add(j, runStart, cells.i1());
        }
        return set.build();
    }
}
