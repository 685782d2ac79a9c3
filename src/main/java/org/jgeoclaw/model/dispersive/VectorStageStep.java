package org.jgeoclaw.model.dispersive;

import static org.jgeoclaw.model.scheme.Lanes.LANES;
import static org.jgeoclaw.model.scheme.Lanes.choose;
import static org.jgeoclaw.model.scheme.Lanes.less;
import static org.jgeoclaw.model.scheme.Lanes.load;
import static org.jgeoclaw.model.scheme.Lanes.ramp;
import static org.jgeoclaw.model.scheme.Lanes.splat;
import static org.jgeoclaw.model.scheme.Slots.H;

import jdk.incubator.vector.DoubleVector;

/** {@link Relaxation#stageStep} in vector form. */
public final class VectorStageStep {
    private VectorStageStep() {}

    /** Writes the stage step of each cell to a slot. */
    public static void fill(double[] w, double dt, double dryTolerance, int slot, int from, int to) {
        stepLoop(w, Relaxation.KAPPA * dt, dryTolerance, slot, from, to);
    }

    private static void stepLoop(double[] w, double step, double dryTolerance, int slot, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector steps = splat(step);
        DoubleVector tolerance = splat(dryTolerance);
        DoubleVector off = splat(DispersiveModel.OFF);
        for (int k = from; k < to; k += LANES) {
            DoubleVector h = load(w, H + k);
            DoubleVector relaxes =
                    ramp(h.sub(tolerance)).mul(load(w, DispersiveModel.C2 + k).sub(off));
            choose(less(zero, relaxes), steps.div(h), zero).intoArray(w, slot + k);
        }
    }
}
