package org.jgeoclaw.physics.dispersive;

import org.jgeoclaw.model.Water;

/**
 * Wave breaking as an eddy viscosity in fronts whose surface rises fast, after Kennedy and others (2000).
 *
 * <p>Over a mild slope the surface rises at 2w, and w = -h div(u) / 2. So a viscosity nu in the momentum equation is a
 * damping of the vertical motion, w' = -3 nu w / h^2, which needs no neighbours and limits no step. With the mixing
 * length 1.2 h, nu = 1.44 h eta_t. The viscosity is switched on gradually as eta_t grows from {@link #ONSET} sqrt(g h)
 * to twice that.
 */
public record Breaking(Water water) {
    /**
     * The eta_t / sqrt(g h) at which breaking starts. It lies between Kennedy's values for the start of breaking over a
     * bar, 0.35, and for its end, 0.15.
     */
    private static final double ONSET = 0.25;

    private static final double MIXING_LENGTH = 1.2;

    /** The fraction of the vertical motion that survives a step, where the surface rises at {@code discharge / h}. */
    public double kept(double h, double discharge, double dt) {
        if (discharge > 0
                && h > water.dryTolerance()
                && discharge * discharge > ONSET * ONSET * water.gravity() * h * h * h) {
            double intensity = Math.min(1, discharge / (h * ONSET * Math.sqrt(water.gravity() * h)) - 1);
            return 1 / (1 + dt * 3 * intensity * MIXING_LENGTH * MIXING_LENGTH * discharge / (h * h));
        }
        return 1;
    }
}
