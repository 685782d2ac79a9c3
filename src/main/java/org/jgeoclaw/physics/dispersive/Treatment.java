package org.jgeoclaw.physics.dispersive;

/**
 * How a dispersive system is solved.
 *
 * @param breaking whether steep fronts lose energy
 * @param prepared whether the non-hydrostatic fields start from the values that the initial flow implies
 * @param fitted whether each cell's alpha is fitted to its width, with the {@link Dispersion}'s alpha as the limit
 * @param enhanced whether short waves get the speeds of the enhanced equations, and not those of the paper's equations
 */
public record Treatment(
        Variant variant, Sensor sensor, boolean breaking, boolean prepared, boolean fitted, boolean enhanced) {
    public static final Treatment PUBLISHED = new Treatment(Variant.PUBLISHED, Sensor.ON, false, false);

    /** The weight kappa of the enhancement. With alpha = 2, phase speeds are within 2 % of Airy's up to kH = 2. */
    private static final double KAPPA = 0.125;

    /** Whether the non-hydrostatic bottom terms are switched off at steps in the bottom. */
    public enum Sensor {
        ON,
        OFF,
        /**
         * The sensor acts in all but the momentum equation, as in the solver that made the paper's convergence tables.
         */
        PRESSURE
    }

    public Treatment {
        if (variant == Variant.PUBLISHED && (fitted || enhanced)) {
            throw new IllegalArgumentException(
                    "the published scheme cannot have an alpha that follows the cells, or the enhanced equations");
        }
    }

    /** The kappa in the constraint 2w + h div(u) = 2 div(kappa h^3 grad(w)) / h. It is zero without the enhancement. */
    public double enhancement() {
        return enhanced ? KAPPA : 0;
    }

    /** A treatment with the paper's equations and the same alpha in every cell. */
    public Treatment(Variant variant, Sensor sensor, boolean breaking, boolean prepared) {
        this(variant, sensor, breaking, prepared, false, false);
    }
}
