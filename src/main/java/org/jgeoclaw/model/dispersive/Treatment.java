package org.jgeoclaw.model.dispersive;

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

    /** The paper's equations, with one alpha. */
    public Treatment(Variant variant, Sensor sensor, boolean breaking, boolean prepared) {
        this(variant, sensor, breaking, prepared, false, false);
    }
}
