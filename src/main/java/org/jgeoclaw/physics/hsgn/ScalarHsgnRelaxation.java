package org.jgeoclaw.physics.hsgn;

import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.SPAN;

import org.jgeoclaw.physics.dispersive.Closure;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.published.Relaxation;

/**
 * The right side of {@link Hsgn}'s equations, advanced by the two stages of a {@link Relaxation}. The depth does not
 * change in this step, so the conserved fields obey the same equations as w, sigma, p and p_b:
 *
 * <pre>
 *   dw/dt = p_b / h,             dsigma/dt = (12 p - 6 p_b) / h
 *   dp/dt = -c^2 sigma / h,      dp_b/dt   = c^2 (3 sigma - 6 w) / h
 * </pre>
 */
public record ScalarHsgnRelaxation(double dryTolerance) implements Relaxation {
    public static final int HW = H + Closure.Full.W * SPAN;
    public static final int H_SIGMA = H + Closure.Full.SIGMA * SPAN;
    public static final int HP = H + Closure.Full.P * SPAN;
    public static final int HP_BOTTOM = H + Closure.Full.P_BOTTOM * SPAN;

    @Override
    public void relax(double[] cells, double dt, int from, int to) {
        for (int k = from; k < to; k++) {
            double tau = Relaxation.stageStep(cells, k, dt, dryTolerance);
            stage(cells, k, tau, LEAP);
            stage(cells, k, tau, 1);
        }
    }

    /** Solves (I - tau h A) y1 = y, and adds {@code leap} times (y1 - y) to y. */
    private static void stage(double[] cells, int k, double tau, double leap) {
        double w = cells[HW + k];
        double sigma = cells[H_SIGMA + k];
        double p = cells[HP + k];
        double bottomP = cells[HP_BOTTOM + k];
        // Eliminating w and p leaves (1 + 2z) sigma1 + 6 tau p_b1 = s and -3 e sigma1 + (1 + z) p_b1 = b.
        double e = tau * cells[DispersiveModel.C2 + k];
        double sixTau = 6 * tau;
        double z = sixTau * e;
        double s = sigma + (sixTau + sixTau) * p;
        double b = bottomP - 6 * e * w;
        double inverse = 1 / (1 + z * (6 + (z + z)));
        double sigma1 = ((1 + z) * s - sixTau * b) * inverse;
        double bottomP1 = ((1 + (z + z)) * b + 3 * e * s) * inverse;
        cells[HW + k] = w + leap * (tau * bottomP1);
        cells[H_SIGMA + k] = sigma + leap * (sigma1 - sigma);
        cells[HP + k] = p - leap * (e * sigma1);
        cells[HP_BOTTOM + k] = bottomP + leap * (bottomP1 - bottomP);
    }
}
