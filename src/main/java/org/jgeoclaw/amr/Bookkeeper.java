package org.jgeoclaw.amr;

import java.util.List;
import java.util.Objects;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link Ledger} of a hierarchy. For a model that {@link Model#keepsVolume keeps its volume}, it also undoes
 * the gains and losses of water that GeoClaw's rules for dry cells cause.
 */
public final class Bookkeeper {
    /** A change of mean depth below this, in metres, is only the rounding error of two sums over an ocean. */
    private static final double ROUNDING = 1e-10;

    private final Ledger ledger = new Ledger();
    private final Mesh coarsest;
    private final Model model;
    private final Restitution restitution;
    private boolean restores;

    public Bookkeeper(Mesh coarsest, Model model) {
        this.coarsest = coarsest;
        this.model = model;
        restitution =
                new Restitution(model.water().dryTolerance(), model.layout().fieldsPerLayer());
        restores = model.keepsVolume();
    }

    /** Undoes the gains and losses at dry cells from now on, whatever the model. */
    public void keepVolume() {
        restores = true;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Posts a level's entries to the ledger. No other thread may be working on the levels. */
    void settle(Level level, List<Entries> all) {
        for (Entries entries : all) {
            ledger.cross(entries.inflow);
            ledger.cross(-entries.outflow);
            ledger.add(entries.added);
            ledger.resolve(entries.resolved);
            for (Leak leak : entries.leaks) {
                boolean atShore = leak.cause() == Ledger.Cause.OVERDRAFT || leak.cause() == Ledger.Cause.DRY_SEAM;
                if (!(atShore && restores && restitution.undo(leak, level))) {
                    leak.enter(ledger, coarsest);
                }
            }
        }
    }

    /**
     * Compares the water in the cells that only this level has, and {@code other} lacks, with that in their coarse
     * parents.
     *
     * @param other the level of the same mesh before or after a regridding, or null if there is none
     * @param sign 1 if {@code level} is the new one, and -1 if it is the old
     */
    void compare(Level level, @Nullable Level other, int sign, Workers workers) {
        Level parents = Objects.requireNonNull(level.coarser());
        settle(level, workers.map(level.patches(), patch -> {
            Entries entries = new Entries();
            List<PatchIndex.Overlap> shared = other == null ? List.of() : other.overlaps(patch.cells());
            for (Box cells : Interpolation.uncovered(patch.cells(), shared)) {
                for (PatchIndex.Overlap parent : parents.overlaps(cells.coarsen(level.ratio()))) {
                    weigh(patch, parent.cells().refine(level.ratio()), parent, sign, entries);
                }
            }
            return entries;
        }));
    }

    /**
     * Records the difference in volume between fine cells and their parents. Along a coast the same still sea has a
     * different volume on each level, and over a moving floor the same volume has a different surface. So water counts
     * as gained or lost only as far as both the total volume and the volume above the still sea change.
     */
    private void weigh(Patch fine, Box cells, PatchIndex.Overlap parent, int sign, Entries entries) {
        double change = sign * (fine.volume(cells) - parent.patch().volume(parent.cells()));
        double ofSea = sign * (seaVolume(fine, cells) - seaVolume(parent.patch(), parent.cells()));
        double raised = change - ofSea;
        double made = change * raised <= 0 ? 0 : Math.abs(change) < Math.abs(raised) ? change : raised;
        entries.resolved += change - made;
        int i = (cells.i0() + cells.i1()) / 2;
        int j = (cells.j0() + cells.j1()) / 2;
        if (Math.abs(made) > ROUNDING * fine.area(i, j) * (double) cells.area()) {
            entries.leaks.add(new Leak(Ledger.Cause.REGRIDDING, fine, i, j, made));
        }
    }

    private double seaVolume(Patch patch, Box cells) {
        double[] bottom = patch.bottom();
        return patch.integral(cells, k -> model.stillDepth(bottom[k]));
    }
}
