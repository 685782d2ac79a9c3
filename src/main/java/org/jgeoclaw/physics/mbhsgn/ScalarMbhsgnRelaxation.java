package org.jgeoclaw.physics.mbhsgn;

import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.physics.dispersive.Closure;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.published.Relaxation;

/**
 * The right side of {@link Mbhsgn}'s equations, advanced by the two stages of a {@link Relaxation}. The depth does not
 * change in this step, so hw and hp obey the same equations as w and p:
 *
 * <pre>
 *   dw/dt = gamma p / h,        dp/dt = -2 c^2 w / h
 * </pre>
 */
public record ScalarMbhsgnRelaxation(double dryTolerance, double gamma) implements Relaxation {
    private static final int HW = Slots.conserved(Closure.MildBottom.W);
    private static final int HP = Slots.conserved(Closure.MildBottom.P);

    @Override
    public void relax(double[] cells, double dt, int from, int to) {
        for (int k = from; k < to; k++) {
            double w = cells[HW + k];
            double p = cells[HP + k];
            double c2 = cells[DispersiveModel.C2 + k];

            // With tau = kappa dt / h, a stage solves w - a p = W and p + b w = P, for right sides W and P.
            double tau = Relaxation.stageStep(cells, k, dt, dryTolerance);
            double a = tau * gamma;
            double b = tau * (c2 + c2);
            // Its solution is w = (W + a P) / (1 + a b) and p = P - b w.
            double inverse = 1 / (1 + a * b);

            // The right sides of the first stage are the old values.
            double w1 = (w + a * p) * inverse;

            // The second stage's are the old values plus (1 - kappa) / kappa times the first stage's change.
            double rightW = w + LEAP * (w1 - w);
            double rightP = p - LEAP * (b * w1);
            double w2 = (rightW + a * rightP) * inverse;

            cells[HW + k] = w2;
            cells[HP + k] = rightP - b * w2;
        }
    }
}
