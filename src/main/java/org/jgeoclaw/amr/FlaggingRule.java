package org.jgeoclaw.amr;

import java.util.function.IntPredicate;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;

/** A reason to refine cells, beside the criteria of the flow. */
@FunctionalInterface
public interface FlaggingRule {
    /**
     * The cells of a patch, by their index in its arrays, that are flagged already or that this rule flags.
     *
     * @param outline the patch's {@link Level#outline}
     */
    IntPredicate widen(IntPredicate flagged, Patch patch, Rectangle outline, double time);
}
