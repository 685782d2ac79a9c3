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
    public void relax(double[] w, double dt, int from, int to) {
        VectorStageStep.fill(w, dt, dryTolerance, SCRATCH, from, to);
        stageLoop(w, LEAP, from, to);
        stageLoop(w, 1, from, to);
    }

    private static void stageLoop(double[] w, double leapFactor, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector three = splat(3);
        DoubleVector six = splat(6);
        DoubleVector leap = splat(leapFactor);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector tau = load(w, SCRATCH + k);
            DoubleVector vertical = load(w, HW + k);
            DoubleVector sigma = load(w, H_SIGMA + k);
            DoubleVector p = load(w, HP + k);
            DoubleVector bottomP = load(w, HP_BOTTOM + k);
            DoubleVector e = tau.mul(load(w, DispersiveModel.C2 + k));
            DoubleVector sixTau = six.mul(tau);
            DoubleVector z = sixTau.mul(e);
            DoubleVector twoZ = z.add(z);
            DoubleVector s = sigma.add(sixTau.add(sixTau).mul(p));
            DoubleVector b = bottomP.sub(six.mul(e).mul(vertical));
            DoubleVector inverse = one.div(one.add(z.mul(six.add(twoZ))));
            DoubleVector sigma1 = one.add(z).mul(s).sub(sixTau.mul(b)).mul(inverse);
            DoubleVector bottomP1 =
                    one.add(twoZ).mul(b).add(three.mul(e).mul(s)).mul(inverse);
            vertical.add(leap.mul(tau.mul(bottomP1))).intoArray(w, HW + k);
            sigma.add(leap.mul(sigma1.sub(sigma))).intoArray(w, H_SIGMA + k);
            p.sub(leap.mul(e.mul(sigma1))).intoArray(w, HP + k);
            bottomP.add(leap.mul(bottomP1.sub(bottomP))).intoArray(w, HP_BOTTOM + k);
        }
    }
}
