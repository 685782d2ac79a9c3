package org.jgeoclaw.physics.published;

import static org.jgeoclaw.model.workspace.Scalars.lesser;
import static org.jgeoclaw.model.workspace.Scalars.max;
import static org.jgeoclaw.model.workspace.Scalars.min;
import static org.jgeoclaw.model.workspace.Scalars.positive;
import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.C2;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.OFF;
import static org.jgeoclaw.physics.dispersive.DispersiveModel.PHI;

import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;

/**
 * Splits the fluctuations that enter a cell into transverse waves, using that cell's eigenvectors in the transverse
 * direction.
 *
 * <p>The shallow-water eigenvectors are used instead if the cell or either of its two transverse neighbours is not
 * dispersive, and for a fluctuation that comes from a dry cell.
 */
public final class TransverseSolver {
    /** In the shallow-water split, a wave slower than this fraction of sqrt(g h) is sent half each way. */
    private static final double NEARLY_STANDING = 1e-3;

    private final double g;
    private final Equations equations;

    public TransverseSolver(Water water, Equations equations) {
        this.g = water.gravity();
        this.equations = equations;
    }

    public void split(double[] work, Sweep sweep, int k) {
        int across = sweep.across();
        double banks = max(work[BOTTOM + k - across], work[BOTTOM + k + across]);
        boolean open = work[CELERITY + k] > 0 && !(work[H + k] + work[BOTTOM + k] < banks);
        boolean dispersive = open && min(work[PHI + k], min(work[PHI + k - across], work[PHI + k + across])) > OFF;
        double low = dispersive && work[CELERITY + k - sweep.along()] > 0 ? 1 : 0;
        double high = dispersive && work[CELERITY + k + sweep.along()] > 0 ? 1 : 0;
        if (low + high > 0) {
            putDispersive(work, sweep, k, low, high);
        } else {
            for (int field = 0; field < equations.fields().size(); field++) {
                work[sweep.leaving(-1, field) + k] = 0;
                work[sweep.leaving(1, field) + k] = 0;
            }
        }
        if (open && low + high < 2) {
            addShallow(work, sweep, k, 1 - low, 1 - high);
        }
    }

    /** The sum of the fluctuations that enter a cell through its low and high faces, each with a weight. */
    private static double entering(double[] work, Sweep sweep, int field, int k, double low, double high) {
        return low * work[sweep.fromLowFace(field) + k] + high * work[sweep.fromHighFace(field) + k];
    }

    private void putDispersive(double[] work, Sweep sweep, int k, double low, double high) {
        int pressure = equations.pressure();
        double gh = g * work[H + k];
        double v = work[sweep.specific(2) + k];
        double c2 = lesser(lesser(work[C2 + k], work[C2 + k - sweep.across()]), work[C2 + k + sweep.across()]);
        double stiffness = work[Slots.specific(pressure) + k] + c2;
        double speed = Math.sqrt(gh + stiffness);
        double inverse = 1 / speed;
        double mass = entering(work, sweep, 0, k, low, high);
        double n = (gh * mass + entering(work, sweep, pressure, k, low, high)) * inverse * inverse;
        double imbalance = (entering(work, sweep, 2, k, low, high) - v * mass) * inverse;

        for (int sign = -1; sign <= 1; sign += 2) {
            double scale = sign * work[sweep.sideScale() + k + sign * sweep.across()];
            double slow = scale * positive(sign * (v - speed)) * (0.5 * (n - imbalance));
            double fast = scale * positive(sign * (v + speed)) * (0.5 * (n + imbalance));
            double drift = scale * positive(sign * v);
            double acoustic = slow + fast;
            double contact = drift * (mass - n);
            work[sweep.leaving(sign, 0) + k] = acoustic + contact;
            work[sweep.leaving(sign, 2) + k] = slow * (v - speed) + fast * (v + speed) + contact * v;
            work[sweep.leaving(sign, pressure) + k] = acoustic * stiffness - contact * gh;
            for (int index = 0; index < equations.carried().size(); index++) {
                int field = carriedSideways(equations, index);
                double m = work[sweep.specific(field) + k];
                work[sweep.leaving(sign, field) + k] =
                        acoustic * m + drift * (entering(work, sweep, field, k, low, high) - m * n);
            }
        }
    }

    /** The index of a carried field in the transverse direction, where the two momenta change roles. */
    public static int carriedSideways(Equations equations, int index) {
        int field = equations.carried().get(index).field();
        return field == 2 ? 1 : field;
    }

    private static void addShallow(double[] work, Sweep sweep, int k, double low, double high) {
        double c = work[CELERITY + k];
        double u = work[sweep.specific(1) + k];
        double v = work[sweep.specific(2) + k];
        double mass = entering(work, sweep, 0, k, low, high);
        double imbalance = (entering(work, sweep, 2, k, low, high) - v * mass) / c;
        double shear = entering(work, sweep, 1, k, low, high) - u * mass;

        for (int sign = -1; sign <= 1; sign += 2) {
            double scale = work[sweep.sideScale() + k + sign * sweep.across()];
            double slow = scale * part(v - c, sign, c) * (0.5 * (mass - imbalance));
            double fast = scale * part(v + c, sign, c) * (0.5 * (mass + imbalance));
            work[sweep.leaving(sign, 0) + k] += slow + fast;
            work[sweep.leaving(sign, 1) + k] += (slow + fast) * u + scale * part(v, sign, c) * shear;
            work[sweep.leaving(sign, 2) + k] += slow * (v - c) + fast * (v + c);
        }
    }

    /** The part of a speed that counts in the direction of {@code sign}. */
    private static double part(double speed, int sign, double celerity) {
        return Math.abs(speed) < NEARLY_STANDING * celerity ? 0.5 * speed : sign * speed > 0 ? speed : 0;
    }
}
