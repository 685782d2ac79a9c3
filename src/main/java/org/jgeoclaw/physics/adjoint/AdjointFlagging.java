package org.jgeoclaw.physics.adjoint;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jgeoclaw.amr.FlaggingRule;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.Field;

/**
 * Refines the waves that will reach a target between two times: those whose inner product with a solution of {@link
 * AdjointEquations} exceeds a tolerance.
 *
 * @param frames those of the backward run, in the order of their times
 * @param from the first time of interest at the target
 * @param until the last
 * @param field the place among a patch's own fields that keeps the inner product of its last flagging
 */
public record AdjointFlagging(
        List<Frame> frames, double from, double until, double tolerance, double dryTolerance, int field)
        implements FlaggingRule {

    /** The adjoint at a time {@code lead} before the waves arrive, with the patches of all its levels. */
    public record Frame(double lead, List<AdjointPatch> patches) {
        public Frame {
            patches = List.copyOf(patches);
        }
    }

    public AdjointFlagging {
        frames = List.copyOf(frames);
    }

    /** The frames whose waves arrive in the time of interest and, if there are any, one more on each side. */
    List<Frame> framesFor(double time) {
        int first = 0;
        while (first < frames.size() && time + frames.get(first).lead < from) {
            first++;
        }
        int end = first;
        while (end < frames.size() && time + frames.get(end).lead <= until) {
            end++;
        }
        return first == end ? List.of() : frames.subList(Math.max(0, first - 1), Math.min(frames.size(), end + 1));
    }

    @Override
    public IntPredicate widen(IntPredicate flagged, Patch patch, Rectangle outline, double time) {
        clear(patch);
        double[] products = patch.own()[field];
        for (Frame frame : framesFor(time)) {
            for (AdjointPatch adjoint : frame.patches) {
                adjoint.raise(products, patch, outline);
            }
        }
        double[] depth = patch.state()[Field.DEPTH];
        return k -> (depth[k] > dryTolerance && products[k] > tolerance) || flagged.test(k);
    }

    public void clear(Patch patch) {
        Arrays.fill(patch.own()[field], 0);
    }

    /** Gives a new patch the inner products of the patches that it replaces. */
    public void inherit(Patch patch, List<PatchIndex.Overlap> kept) {
        for (PatchIndex.Overlap overlap : kept) {
            Patch old = overlap.patch();
            patch.copy(patch.own()[field], overlap.cells(), old, old.own()[field], overlap.di(), overlap.dj());
        }
    }
}
