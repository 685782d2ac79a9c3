package org.jgeoclaw.physics.published;

import static org.jgeoclaw.model.workspace.Slots.H;

import org.jgeoclaw.physics.dispersive.DispersiveModel;

/**
 * The stiff linear source terms y' = A y of a dispersive system, advanced by one step of SDIRK(2,2):
 *
 * <pre>
 *   (I - kappa dt A) y1 = y,     (I - kappa dt A) y_new = y + (1 - kappa) dt A y1
 * </pre>
 *
 * <p>The first equation gives dt A y1 = (y1 - y) / kappa, so only the solve differs between systems.
 */
@FunctionalInterface
public interface Relaxation {
    double KAPPA = 1 - 1 / Math.sqrt(2);

    /** The second right-hand side is y plus this times (y1 - y). */
    double LEAP = (1 - KAPPA) / KAPPA;

    /** kappa dt / h in a cell that relaxes, or else zero. */
    static double stageStep(double[] work, int k, double dt, double dryTolerance) {
        return work[DispersiveModel.C2 + k] > DispersiveModel.OFF && work[H + k] > dryTolerance
                ? KAPPA * dt / work[H + k]
                : 0;
    }

    /** Advances the source terms by dt. The range of cells has the same meaning as in {@link SystemKernel}. */
    void relax(double[] work, double dt, int from, int to);
}
