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
 * what GeoClaw's rules for dry cells make and lose.
 */
public final class Bookkeeper {
    /** A mean depth below this, in metres, is what rounding leaves of two sums over an ocean. */
    private static final double ROUNDING = 1e-10;

    private final Ledger ledger = new Ledger();
    private final Mesh coarsest;
    private final double seaLevel;
    private final Restitution restitution;
    private boolean restores;

    public Bookkeeper(Mesh coarsest, Model model) {
        this.coarsest = coarsest;
        seaLevel = model.water().seaLevel();
        restitution =
                new Restitution(model.water().dryTolerance(), model.layout().fieldsPerLayer());
        restores = model.keepsVolume();
    }

    /** Undoes those faults from now on, whatever the model. */
    public void keepVolume() {
        restores = true;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Takes the entries of a level. No other thread may be at work on the levels. */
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
     * Weighs the cells of a level that another lacks against their parents.
     *
     * @param other the same mesh's level before or after a regridding, if there is one
     * @param sign 1 if the level is the new one, and -1 if it is the old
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
     * Along a coast the same still sea has another volume on each level, and over a moving floor the same volume stands
     * to another height. Water is made or lost only as far as both the volume and that above the still sea change.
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
        return patch.integral(cells, k -> bottom[k] < seaLevel ? seaLevel - bottom[k] : 0);
    }
}
