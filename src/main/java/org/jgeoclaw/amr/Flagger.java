package org.jgeoclaw.amr;

import java.util.function.IntPredicate;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.parallel.Workers;

/** Finds the cells of a level that the regions and the flow ask to have refined. */
final class Flagger {
    // What the regions say of a cell. Where they overlap, the greatest holds.
    private static final byte FORBIDDEN = 1;
    private static final byte ALLOWED = 2;
    private static final byte REQUIRED = 3;

    private final Refinement refinement;
    private final Water water;
    private final Workers workers;

    Flagger(Refinement refinement, Water water, Workers workers) {
        this.refinement = refinement;
        this.water = water;
        this.workers = workers;
    }

    CellSet flag(Level level) {
        CellSet.Builder all = new CellSet.Builder();
        for (CellSet flagged : workers.map(level.patches(), patch -> flag(patch, level.time()))) {
            flagged.forEachRun(all::add);
        }
        return all.build();
    }

    private CellSet flag(Patch patch, double time) {
        byte[] verdicts = verdicts(patch, time);
        IntPredicate wanted = refinement.criteria().on(patch, water);
        CellSet.Builder flagged = new CellSet.Builder();
        Box cells = patch.cells();
        for (int j = cells.j0(); j < cells.j1(); j++) {
            int runStart = cells.i0();
            for (int i = cells.i0(), k = patch.index(i, j); i < cells.i1(); i++, k++) {
                if (verdicts[k] != REQUIRED && (verdicts[k] == FORBIDDEN || !wanted.test(k))) {
                    flagged.add(j, runStart, i);
                    runStart = i + 1;
                }
            }
            flagged.add(j, runStart, cells.i1());
        }
        return flagged.build();
    }

    private byte[] verdicts(Patch patch, double time) {
        byte[] verdicts = new byte[patch.bottom().length];
        int level = patch.mesh().level();
        for (Region region : refinement.regions()) {
            if (region.start() <= time && time <= region.end() && region.maxLevel() > 0) {
                byte verdict = level < region.minLevel() ? REQUIRED : level < region.maxLevel() ? ALLOWED : FORBIDDEN;
                region.shape().forEachOverlap(patch.mesh(), patch.cells(), box -> {
                    for (int j = box.j0(); j < box.j1() && !box.isEmpty(); j++) {
                        for (int k = patch.index(box.i0(), j), end = k + box.width(); k < end; k++) {
                            verdicts[k] = (byte) Math.max(verdicts[k], verdict);
                        }
                    }
                });
            }
        }
        return verdicts;
    }
}
