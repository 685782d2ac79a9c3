package org.jgeoclaw.model.dispersive;

import static org.jgeoclaw.model.scheme.Scalars.min;
import static org.jgeoclaw.model.scheme.Slots.BOTTOM;
import static org.jgeoclaw.model.scheme.Slots.CELERITY;
import static org.jgeoclaw.model.scheme.Slots.H;

import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.scheme.Slots;
import org.jgeoclaw.model.scheme.Sweep;

/**
 * Centres in time the force of the bottom pressure on a slope.
 *
 * <p>The waves apply it with the pressure from the start of the step, and their second-order corrections, being fluxes,
 * do not reach it. But they change that pressure by about c^2 dt div(u), which the relaxation then takes back. So the
 * force is wrong by c dx, and a run would get further from SGN as c^2 grows. Adding half the change makes it the
 * trapezoidal rule.
 */
record SlopeForce(Water water, Equations equations, Treatment treatment) {
    /** Follows the waves' update. The specific fields and the celerity are still those from before it. */
    void centre(double[] w, Sweep sweep, double dtOverSpacing, int from, int to) {
        if (treatment.isPublished()) {
            return;
        }
        int along = sweep.along();
        int momentum = sweep.conserved(1);
        int pressure = Slots.conserved(equations.bottomPressure());
        int oldPressure = Slots.specific(equations.bottomPressure());
        double factor = 0.25 * equations.bottomFactor() * dtOverSpacing;
        for (int k = from; k < to; k++) {
            boolean level = w[BOTTOM + k - along] == w[BOTTOM + k] && w[BOTTOM + k] == w[BOTTOM + k + along];
            if (!level && w[DispersiveModel.PHI + k] > DispersiveModel.OFF && w[H + k] > water.dryTolerance()) {
                double change = w[pressure + k] / w[H + k] - w[oldPressure + k];
                w[momentum + k] -= factor
                        * w[Slots.INVERSE_CAPACITY + k]
                        * change
                        * (step(w, sweep, k) + step(w, sweep, k + along));
            }
        }
    }

    /** The step in the bottom that the waves saw at a face, times its scale. */
    private double step(double[] w, Sweep sweep, int r) {
        int l = r - sweep.along();
        double cL = w[CELERITY + l];
        double cR = w[CELERITY + r];
        double db = min(cL, cR) > 0 ? w[BOTTOM + r] - w[BOTTOM + l] : 0;
        double sensor = treatment.sensor() == Treatment.Sensor.ON
                ? NormalSolver.sensor(treatment, water.gravity() * db, cL * cL, cR * cR)
                : 1;
        return w[sweep.faceScale() + r] * db * sensor;
    }
}
