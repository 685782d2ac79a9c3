package org.jgeoclaw.physics.hsgn.simd;

import static org.jgeoclaw.model.workspace.Slots.SCRATCH;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.small;
import static org.jgeoclaw.numerics.wave.simd.Lanes.splat;
import static org.jgeoclaw.physics.hsgn.ScalarHsgnRelaxation.HP;
import static org.jgeoclaw.physics.hsgn.ScalarHsgnRelaxation.HP_BOTTOM;
import static org.jgeoclaw.physics.hsgn.ScalarHsgnRelaxation.HW;
import static org.jgeoclaw.physics.hsgn.ScalarHsgnRelaxation.H_SIGMA;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.published.Relaxation;
import org.jgeoclaw.physics.published.simd.VectorStageStep;

/** {@link ScalarHsgnRelaxation} in vector form. */
public record VectorHsgnRelaxation(double dryTolerance) implements Relaxation {
    @Override
    public void relax(double[] work, double dt, int from, int to) {
        VectorStageStep.fill(work, dt, dryTolerance, SCRATCH, from, to);
        stageLoop(work, LEAP, from, to);
        stageLoop(work, 1, from, to);
    }

    private static void stageLoop(double[] work, double leapFactor, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector three = splat(3);
        DoubleVector six = splat(6);
        DoubleVector leap = splat(leapFactor);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector tau = load(work, SCRATCH + k);
            DoubleVector vertical = load(work, HW + k);
            DoubleVector sigma = load(work, H_SIGMA + k);
            DoubleVector p = load(work, HP + k);
            DoubleVector bottomP = load(work, HP_BOTTOM + k);
            DoubleVector e = tau.mul(load(work, DispersiveModel.C2 + k));
            DoubleVector sixTau = six.mul(tau);
            DoubleVector z = sixTau.mul(e);
            DoubleVector twoZ = z.add(z);
            DoubleVector s = sigma.add(sixTau.add(sixTau).mul(p));
            DoubleVector b = bottomP.sub(six.mul(e).mul(vertical));
            DoubleVector inverse = one.div(one.add(z.mul(six.add(twoZ))));
            DoubleVector sigma1 = one.add(z).mul(s).sub(sixTau.mul(b)).mul(inverse);
            DoubleVector bottomP1 =
                    one.add(twoZ).mul(b).add(three.mul(e).mul(s)).mul(inverse);
            vertical.add(leap.mul(tau.mul(bottomP1))).intoArray(work, HW + k);
            sigma.add(leap.mul(sigma1.sub(sigma))).intoArray(work, H_SIGMA + k);
            p.sub(leap.mul(e.mul(sigma1))).intoArray(work, HP + k);
            bottomP.add(leap.mul(bottomP1.sub(bottomP))).intoArray(work, HP_BOTTOM + k);
        }
    }
}
