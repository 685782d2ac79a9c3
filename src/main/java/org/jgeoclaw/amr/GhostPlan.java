package org.jgeoclaw.amr;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;

/** Where each ghost cell of a patch comes from: another patch of its level, the coarser level, or a boundary. */
final class GhostPlan {
    private final Patch patch;
    private final List<PatchIndex.Overlap> copies = new ArrayList<>();
    private final List<Interpolation> interpolations = new ArrayList<>();

    GhostPlan(Level level, Patch patch) {
        this.patch = patch;
        List<PatchIndex.Overlap> overlaps = level.overlaps(patch.extent());
        for (PatchIndex.Overlap overlap : overlaps) {
            if (!overlap.cells().equals(patch.cells())) {
                copies.add(overlap);
            }
        }
        Level coarser = level.coarser();
        if (coarser != null) {
            List<Box> open = Box.subtract(List.of(level.mesh().clip(patch.extent())), patch.cells());
            for (PatchIndex.Overlap copy : copies) {
                open = Box.subtract(open, copy.cells());
            }
            patch.setFromCoarserLevel(open);
            for (Box cells : open) {
                interpolations.add(new Interpolation(patch, level.mesh(), cells, coarser, level.ratio()));
            }
        }
    }

    Patch patch() {
        return patch;
    }

    List<Interpolation> interpolations() {
        return interpolations;
    }

    /** Fills the ghost cells. It reads only cells that patches own, so all the plans of a level can run at once. */
    void fill(Interpolation.Request request) {
        for (PatchIndex.Overlap copy : copies) {
            copy.copyStateTo(patch);
        }
        for (Interpolation interpolation : interpolations) {
            interpolation.run(request);
        }
        request.environment().applyBoundaries(patch, patch.mesh(), request.time());
    }

    /** Like {@link #fill}, but leaves the cells that are interpolated from the coarser level as they are. */
    void share(Environment environment, double time) {
        for (PatchIndex.Overlap copy : copies) {
            copy.copyStateTo(patch);
        }
        environment.applyBoundaries(patch, patch.mesh(), time);
    }
}
