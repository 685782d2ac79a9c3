package org.jgeoclaw.physics.mbhsgn;

import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.physics.dispersive.Closure;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.published.Relaxation;

/** w' = gamma p / h, p' = -2 c^2 w / h. With h fixed, hw and hp obey the same. */
public record ScalarMbhsgnRelaxation(double dryTolerance, double gamma) implements Relaxation {
    @Override
    public void relax(double[] w, double dt, int from, int to) {
        int hw = Slots.conserved(Closure.MildBottom.W);
        int hp = Slots.conserved(Closure.MildBottom.P);
        for (int k = from; k < to; k++) {
            double c2 = w[DispersiveModel.C2 + k];
            double tau = Relaxation.stageStep(w, k, dt, dryTolerance);
            // Each stage solves w - a p = W, p + b w = P.
            double a = tau * gamma;
            double b = tau * (c2 + c2);
            double inverse = 1 / (1 + a * b);
            double w0 = w[hw + k];
            double p0 = w[hp + k];
            double w1 = (w0 + a * p0) * inverse;
            double rightW = w0 + LEAP * (w1 - w0);
            double rightP = p0 - LEAP * (b * w1);
            double w2 = (rightW + a * rightP) * inverse;
            w[hw + k] = w2;
            w[hp + k] = rightP - b * w2;
        }
    }
}
