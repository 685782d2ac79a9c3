package org.jgeoclaw.model.published;

import static org.jgeoclaw.model.scheme.Lanes.LANES;
import static org.jgeoclaw.model.scheme.Lanes.load;
import static org.jgeoclaw.model.scheme.Lanes.ramp;
import static org.jgeoclaw.model.scheme.Lanes.small;
import static org.jgeoclaw.model.scheme.Lanes.splat;
import static org.jgeoclaw.model.scheme.Lanes.step;
import static org.jgeoclaw.model.scheme.Slots.H;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.model.dispersive.DispersiveModel;

/** {@link Relaxation#stageStep} in vector form. */
final class VectorStageStep {
    private VectorStageStep() {}

    /** Writes the stage step of each cell to a slot. */
    static void fill(double[] w, double dt, double dryTolerance, int slot, int from, int to) {
        stepLoop(w, Relaxation.KAPPA * dt, dryTolerance, slot, from, to);
    }

    private static void stepLoop(double[] w, double length, double dryTolerance, int slot, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector steps = splat(length);
        DoubleVector tolerance = splat(dryTolerance);
        DoubleVector off = splat(DispersiveModel.OFF);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(w, H + k);
            DoubleVector relaxes = step(
                    ramp(h.sub(tolerance)).mul(load(w, DispersiveModel.C2 + k).sub(off)));
            relaxes.mul(steps).div(h.mul(relaxes).add(one.sub(relaxes))).intoArray(w, slot + k);
        }
    }
}
