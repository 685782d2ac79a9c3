package org.jgeoclaw.physics.hsgn;

import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.SPAN;

import org.jgeoclaw.physics.dispersive.Closure;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.published.Relaxation;

/**
 * w' = p_b / h, sigma' = (12 p - 6 p_b) / h, p' = -c^2 sigma / h, p_b' = c^2 (3 sigma - 6 w) / h. With h fixed, the
 * conserved fields obey the same.
 */
public record ScalarHsgnRelaxation(double dryTolerance) implements Relaxation {
    public static final int HW = H + Closure.Full.W * SPAN;
    public static final int H_SIGMA = H + Closure.Full.SIGMA * SPAN;
    public static final int HP = H + Closure.Full.P * SPAN;
    public static final int HP_BOTTOM = H + Closure.Full.P_BOTTOM * SPAN;

    @Override
    public void relax(double[] w, double dt, int from, int to) {
        for (int k = from; k < to; k++) {
            double tau = Relaxation.stageStep(w, k, dt, dryTolerance);
            stage(w, k, tau, LEAP);
            stage(w, k, tau, 1);
        }
    }

    /** Solves (I - tau h A) y1 = y, and moves y by {@code leap} times y1 - y. */
    private static void stage(double[] w, int k, double tau, double leap) {
        double vertical = w[HW + k];
        double sigma = w[H_SIGMA + k];
        double p = w[HP + k];
        double bottomP = w[HP_BOTTOM + k];
        // Eliminating w and p leaves (1 + 2z) sigma1 + 6 tau p_b1 = s and -3 e sigma1 + (1 + z) p_b1 = b.
        double e = tau * w[DispersiveModel.C2 + k];
        double sixTau = 6 * tau;
        double z = sixTau * e;
        double s = sigma + (sixTau + sixTau) * p;
        double b = bottomP - 6 * e * vertical;
        double inverse = 1 / (1 + z * (6 + (z + z)));
        double sigma1 = ((1 + z) * s - sixTau * b) * inverse;
        double bottomP1 = ((1 + (z + z)) * b + 3 * e * s) * inverse;
        w[HW + k] = vertical + leap * (tau * bottomP1);
        w[H_SIGMA + k] = sigma + leap * (sigma1 - sigma);
        w[HP + k] = p - leap * (e * sigma1);
        w[HP_BOTTOM + k] = bottomP + leap * (bottomP1 - bottomP);
    }
}
