package org.jgeoclaw.physics.mbhsgn.simd;

import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.SCRATCH;
import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.small;
import static org.jgeoclaw.numerics.wave.simd.Lanes.splat;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.physics.dispersive.Closure;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.published.Relaxation;
import org.jgeoclaw.physics.published.simd.VectorStageStep;

/** {@link ScalarMbhsgnRelaxation} in vector form. */
public record VectorMbhsgnRelaxation(double dryTolerance, double gamma) implements Relaxation {
    private static final int HW = H + Closure.MildBottom.W * SPAN;
    private static final int HP = H + Closure.MildBottom.P * SPAN;

    @Override
    public void relax(double[] work, double dt, int from, int to) {
        VectorStageStep.fill(work, dt, dryTolerance, SCRATCH, from, to);
        stagesLoop(work, from, to);
    }

    private void stagesLoop(double[] work, int from, int to) {

        DoubleVector one = splat(1);
        DoubleVector leap = splat(LEAP);
        DoubleVector gammas = splat(gamma);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector tau = load(work, SCRATCH + k);
            DoubleVector c2 = load(work, DispersiveModel.C2 + k);
            DoubleVector a = tau.mul(gammas);
            DoubleVector b = tau.mul(c2.add(c2));
            DoubleVector inverse = one.div(one.add(a.mul(b)));
            DoubleVector w0 = load(work, HW + k);
            DoubleVector p0 = load(work, HP + k);
            DoubleVector w1 = w0.add(a.mul(p0)).mul(inverse);
            DoubleVector rightW = w0.add(leap.mul(w1.sub(w0)));
            DoubleVector rightP = p0.sub(leap.mul(b.mul(w1)));
            DoubleVector w2 = rightW.add(a.mul(rightP)).mul(inverse);
            w2.intoArray(work, HW + k);
            rightP.sub(b.mul(w2)).intoArray(work, HP + k);
        }
    }
}
