package org.jgeoclaw.model;

import java.util.List;
import java.util.function.IntPredicate;
import org.jgeoclaw.grid.Patch;

/**
 * What in the flow asks for finer cells.
 *
 * @param waveTolerance the departure of the surface from sea level that does
 * @param speedTolerances entry n is the speed that asks for refinement of levels 1 to n + 1
 */
public record FlaggingCriteria(double waveTolerance, List<Double> speedTolerances) {
    /** Leaves refinement to the regions. */
    public static final FlaggingCriteria NONE = new FlaggingCriteria(Double.POSITIVE_INFINITY, List.of());

    public FlaggingCriteria {
        speedTolerances = List.copyOf(speedTolerances);
    }

    /** Says which cells of a patch, by their place in its arrays, ask for refinement. */
    public IntPredicate on(Patch patch, Water water) {
        double slowest = Double.POSITIVE_INFINITY;
        for (int n = patch.mesh().level() - 1; n < speedTolerances.size(); n++) {
            slowest = Math.min(slowest, speedTolerances.get(n));
        }
        double speedTolerance = slowest;
        boolean bySpeed = speedTolerance < Double.POSITIVE_INFINITY;
        double[] h = patch.state()[0];
        double[] hu = patch.state()[1];
        double[] hv = patch.state()[2];
        double[] bottom = patch.bottom();
        return k -> h[k] > water.dryTolerance()
                && (Math.abs(h[k] + bottom[k] - water.seaLevel()) > waveTolerance
                        || (bySpeed && Math.sqrt(hu[k] * hu[k] + hv[k] * hv[k]) / h[k] > speedTolerance));
    }
}
