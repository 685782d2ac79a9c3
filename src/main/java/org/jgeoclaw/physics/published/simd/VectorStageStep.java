package org.jgeoclaw.physics.published.simd;

import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.ramp;
import static org.jgeoclaw.numerics.wave.simd.Lanes.small;
import static org.jgeoclaw.numerics.wave.simd.Lanes.splat;
import static org.jgeoclaw.numerics.wave.simd.Lanes.step;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.published.Relaxation;

/** {@link Relaxation#stageStep} in vector form. */
public final class VectorStageStep {
    private VectorStageStep() {}

    /** Writes the stage step of each cell to a slot. */
    public static void fill(double[] work, double dt, double dryTolerance, int slot, int from, int to) {
        stepLoop(work, Relaxation.KAPPA * dt, dryTolerance, slot, from, to);
    }

    private static void stepLoop(double[] work, double length, double dryTolerance, int slot, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector steps = splat(length);
        DoubleVector tolerance = splat(dryTolerance);
        DoubleVector off = splat(DispersiveModel.OFF);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(work, H + k);
            DoubleVector relaxes = step(ramp(h.sub(tolerance))
                    .mul(load(work, DispersiveModel.C2 + k).sub(off)));
            relaxes.mul(steps).div(h.mul(relaxes).add(one.sub(relaxes))).intoArray(work, slot + k);
        }
    }
}
