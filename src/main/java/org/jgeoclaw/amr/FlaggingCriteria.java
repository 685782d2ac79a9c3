package org.jgeoclaw.amr;

import java.util.List;
import java.util.function.IntPredicate;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jspecify.annotations.Nullable;

/**
 * The criteria by which the flow flags cells for refinement.
 *
 * @param waveTolerance a cell is flagged if its surface departs from sea level by more than this
 * @param speedTolerances entry n is the speed above which cells of levels 1 to n + 1 are flagged
 * @param limits further bounds on the levels; null except for the data files of Clawpack 5.7
 */
public record FlaggingCriteria(
        double waveTolerance,
        List<Double> speedTolerances,
        @Nullable LevelLimits limits) {
    /** Leaves refinement to the regions. */
    public static final FlaggingCriteria NONE = new FlaggingCriteria(Double.POSITIVE_INFINITY, List.of());

    public FlaggingCriteria {
        speedTolerances = List.copyOf(speedTolerances);
    }

    public FlaggingCriteria(double waveTolerance, List<Double> speedTolerances) {
        this(waveTolerance, speedTolerances, null);
    }

    public FlaggingCriteria within(LevelLimits newLimits) {
        return new FlaggingCriteria(waveTolerance, speedTolerances, newLimits);
    }

    /** Which cells of a patch, by their index in its arrays, the criteria flag for refinement. */
    public IntPredicate on(Patch patch, Water water, double time) {
        IntPredicate byFlow = byFlow(patch, water, waveTolerance);
        return limits == null ? byFlow : limits.on(patch, time, byFlow, byFlow(patch, water, Double.POSITIVE_INFINITY));
    }

    /** The speed above which cells of a level are flagged. */
    public double speedTolerance(int level) {
        double slowest = Double.POSITIVE_INFINITY;
        for (int n = level - 1; n < speedTolerances.size(); n++) {
            slowest = Math.min(slowest, speedTolerances.get(n));
        }
        return slowest;
    }

    private IntPredicate byFlow(Patch patch, Water water, double height) {
        double speedTolerance = speedTolerance(patch.mesh().level());
        boolean bySpeed = speedTolerance < Double.POSITIVE_INFINITY;
        double[] h = patch.state()[Field.DEPTH];
        double[] hu = patch.state()[Field.X_MOMENTUM];
        double[] hv = patch.state()[Field.Y_MOMENTUM];
        double[] bottom = patch.bottom();
        return k -> h[k] > water.dryTolerance()
                && (Math.abs(h[k] + bottom[k] - water.seaLevel()) > height
                        || (bySpeed && Math.sqrt(hu[k] * hu[k] + hv[k] * hv[k]) / h[k] > speedTolerance));
    }
}
