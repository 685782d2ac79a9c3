package org.jgeoclaw.physics.consistent;

import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.dispersive.Closure;
import org.jgeoclaw.physics.dispersive.Treatment;

/**
 * The coefficients that let the {@link PressureStage} use the same loops for every closure and treatment.
 *
 * @param gamma the ratio of bottom to mean pressure in mbHSGN
 * @param climbFactor the factor of u.grad(b) in the constraint, over a steep bottom. Energy is conserved if it equals
 *     the factor of the bottom pressure in the momentum equation
 * @param mildClimb what is added to {@code climbFactor} over a mild bottom, to give the paper's mbHSGN
 * @param slopeStiffness the square of the strength with which a slope couples the pressure to the flow
 * @param enhancement kappa, or zero for the paper's equations
 * @param wholeSpeed 1 if the time step is limited by the speed sqrt(g h + c^2), and 0 if only by the faster of c and
 *     sqrt(g h)
 * @param stiffening 1 if the step must be shorter still on fine cells, because the enhancement speeds up short waves
 * @param sensing 1 if the non-hydrostatic terms fade out at steep bottoms and steep fronts, and else 0
 * @param wholeSlope 1 if the bottom pressure acts on the whole slope even where the sensor fades it out, and else 0
 */
public record Coefficients(
        double gravity,
        double gamma,
        double climbFactor,
        double mildClimb,
        double slopeStiffness,
        double enhancement,
        double wholeSpeed,
        double stiffening,
        double sensing,
        double wholeSlope) {
    /**
     * The smoothing that the scheme's truncation error already supplies, in units of the cell's width squared. The
     * enhancement adds only the remainder.
     */
    public static final double TRUNCATION = 0.25;

    /** The margin of stability. Leapfrog steps are stable if it exceeds (1 + 2 {@link #LEAD}) / 4. */
    public static final double MARGIN = 0.45;

    /**
     * The value of 1 / (1 - nu^2) for gravity waves of Courant number nu = 0.8. At higher Courant numbers only a
     * fraction of the pressure can act stably.
     */
    public static final double MOST_CROWDING = 2.8;

    /**
     * The fraction of a step by which the pressure that acts on the flow is extrapolated ahead in time. This damps the
     * fast waves and spares the slow ones.
     */
    public static final double LEAD = 0.175;

    /**
     * The lead is halved where the relaxation is well resolved in time: where the square of its phase change in one
     * step equals this.
     */
    public static final double RESOLVED = 0.02;

    /**
     * The strength of the viscosity in a current. In one step the shortest wave is damped by this, times the current's
     * Courant number, times the square of the pressure waves' Courant number.
     */
    public static final double VISCOSITY = 10;

    /**
     * A current that crosses less than this fraction of a cell in a step, as in any ocean, needs no third-order term.
     */
    public static final double SLOW_DRIFT = 0.002;

    /** The step in the bottom, as a fraction of the depth, at which the non-hydrostatic bottom terms start to fade. */
    public static final double STEP_ONSET = 0.1;

    /** The slope at which the same terms start to fade. They vanish at three times this or {@link #STEP_ONSET}. */
    public static final double SLOPE_ONSET = 0.5;

    /**
     * The jump of the surface between two cells, as a fraction of the smaller depth, at which all the non-hydrostatic
     * terms start to fade. They vanish at three times this.
     */
    public static final double FRONT_ONSET = 0.2;

    /** A bottom counts as mild up to this slope, and as steep from twice this slope. */
    public static final double MILD_SLOPE = 0.1;

    static Coefficients of(Water water, Closure closure, Treatment treatment) {
        boolean mild = closure instanceof Closure.MildBottom;
        double gamma = mild ? closure.bottomFactor() : 1.5;
        return new Coefficients(
                water.gravity(),
                gamma,
                closure.bottomFactor(),
                mild && !treatment.enhanced() ? 2 - gamma : 0,
                mild ? gamma * gamma : 6,
                treatment.enhancement(),
                treatment.fitted() ? 0 : 1,
                treatment.enhanced() ? 1 : 0,
                treatment.sensor() == Treatment.Sensor.OFF ? 0 : 1,
                treatment.sensor() == Treatment.Sensor.PRESSURE ? 1 : 0);
    }
}
