package org.jgeoclaw.model.scheme;

import java.util.List;
import org.jgeoclaw.grid.Surface;
import org.jspecify.annotations.Nullable;

/**
 * The source terms that act on the flow after the waves of each step.
 *
 * @param limitsSpeedBefore whether the speed limit is applied before a step
 * @param limitsSpeedAfter whether it is applied after one
 */
public record Forcing(
        boolean limitsSpeedBefore,
        SphereTerms sphereTerms,
        @Nullable Friction friction,
        boolean limitsSpeedAfter,
        @Nullable Coriolis coriolis) {
    public static final Forcing NONE = new Forcing(true, SphereTerms.NONE, null, false, null);

    /** Which equations get the terms that come from meridians converging. */
    public enum SphereTerms {
        NONE,
        MASS,
        MASS_AND_MOMENTUM
    }

    /**
     * Manning friction.
     *
     * @param coefficients entry n applies where the bottom is below break n and no earlier one; the last, elsewhere
     * @param deepest the depth of water beyond which there is no friction
     */
    public record Friction(List<Double> coefficients, List<Double> breaks, double deepest) {
        public Friction {
            coefficients = List.copyOf(coefficients);
            breaks = List.copyOf(breaks);
        }
    }

    /**
     * The Earth's rotation.
     *
     * @param referenceLatitude of a Cartesian grid's line y = 0, in radians
     */
    public record Coriolis(double referenceLatitude) {
        private static final double ROTATION_RATE = 2 * Math.PI / 86164.2;
        private static final double METRES_PER_DEGREE = 111e3;

        /** The Coriolis parameter f: exact on the sphere, and that of a beta plane otherwise. */
        public double parameter(Surface surface, double y) {
            double sine = surface instanceof Surface.Sphere
                    ? Math.sin(Math.toRadians(y))
                    : Math.sin(referenceLatitude) + Math.toRadians(y / METRES_PER_DEGREE) * Math.cos(referenceLatitude);
            return 2 * ROTATION_RATE * sine;
        }
    }
}
