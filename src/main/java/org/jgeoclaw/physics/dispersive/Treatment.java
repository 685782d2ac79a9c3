package org.jgeoclaw.physics.dispersive;

/**
 * How a dispersive system is solved.
 *
 * @param breaking whether steep fronts lose energy
 * @param prepared whether the non-hydrostatic fields start from the values that the initial flow implies
 * @param fitted whether each cell's alpha follows its width, up to that of the {@link Dispersion}
 * @param enhanced whether short waves get the speeds of the enhanced equations, not those of the paper's
 */
public record Treatment(
        Variant variant, Sensor sensor, boolean breaking, boolean prepared, boolean fitted, boolean enhanced) {
    public static final Treatment PUBLISHED = new Treatment(Variant.PUBLISHED, Sensor.ON, false, false);

    /** The enhancement's weight. With an alpha of 2 it gives phase speeds within 2 % of Airy's up to kH = 2. */
    private static final double KAPPA = 0.125;

    /** Where the non-hydrostatic bottom terms are switched off at steps in the bottom. */
    public enum Sensor {
        ON,
        OFF,
        /** Everywhere but in the momentum equation, as in the solver that made the paper's convergence tables. */
        PRESSURE
    }

    public Treatment {
        if (variant == Variant.PUBLISHED && (fitted || enhanced)) {
            throw new IllegalArgumentException("the published scheme has one alpha and the paper's equations");
        }
    }

    /** The kappa of 2w + h div(u) = 2 div(kappa h^3 grad(w)) / h. */
    public double enhancement() {
        return enhanced ? KAPPA : 0;
    }

    /** The paper's equations, with one alpha. */
    public Treatment(Variant variant, Sensor sensor, boolean breaking, boolean prepared) {
        this(variant, sensor, breaking, prepared, false, false);
    }
}
