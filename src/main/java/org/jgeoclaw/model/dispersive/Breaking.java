package org.jgeoclaw.model.dispersive;

import static org.jgeoclaw.model.scheme.Slots.H;

import java.util.List;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.scheme.Slots;

/**
 * Wave breaking as an eddy viscosity in fronts whose surface rises fast, after Kennedy and others (2000).
 *
 * <p>Over a mild slope the surface rises at 2w, and w = -h div(u) / 2. So a viscosity nu in the momentum equation is a
 * damping of the vertical motion, w' = -3 nu w / h^2, which needs no neighbours and limits no step. With the mixing
 * length 1.2 h, nu = 1.44 h eta_t. It comes in as eta_t goes from {@link #ONSET} sqrt(g h) to twice that.
 */
public record Breaking(Water water, List<Field> fields) {
    /** Between Kennedy's value for the start of breaking over a bar, 0.35, and that for its end, 0.15. */
    private static final double ONSET = 0.25;

    private static final double MIXING_LENGTH = 1.2;

    /** Acts on a range of cells of a workspace. */
    public void damp(double[] w, double dt, int from, int to) {
        int hw = Slots.conserved(fields.indexOf(Field.HW));
        int sigma = fields.indexOf(Field.H_SIGMA);
        for (int k = from; k < to; k++) {
            double h = w[H + k];
            double rise = 2 * w[hw + k];
            if (rise > 0 && h > water.dryTolerance() && rise * rise > ONSET * ONSET * water.gravity() * h * h * h) {
                double intensity = Math.min(1, rise / (h * ONSET * Math.sqrt(water.gravity() * h)) - 1);
                double kept = 1 / (1 + dt * 3 * intensity * MIXING_LENGTH * MIXING_LENGTH * rise / (h * h));
                w[hw + k] *= kept;
                if (sigma >= 0) {
                    w[Slots.conserved(sigma) + k] *= kept;
                }
            }
        }
    }
}
