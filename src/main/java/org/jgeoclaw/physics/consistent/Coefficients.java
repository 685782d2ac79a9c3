package org.jgeoclaw.physics.consistent;

import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.dispersive.Closure;
import org.jgeoclaw.physics.dispersive.Treatment;

/**
 * The numbers by which the {@link PressureStage} serves every closure and treatment with the same loops.
 *
 * @param gamma the pressure on the bottom over the mean, in mbHSGN
 * @param climbFactor what multiplies u.grad(b) in the constraint, on a steep bottom. Energy is conserved if that is what
 *     multiplies the pressure on the bottom
 * @param mildClimb what is added to that on a mild bottom, to give the paper's mbHSGN
 * @param slopeStiffness how strongly a slope couples the pressure to the flow, squared
 * @param enhancement kappa, or zero for the paper's equations
 * @param wholeSpeed 1 if the time step must leave room for all of c^2, and 0 if it need only follow the faster of c and
 *     sqrt(g h)
 * @param stiffening 1 if it must leave more on fine cells, for the short waves that the enhancement speeds up
 * @param sensing 1 if steep bottoms and fronts lose their non-hydrostatic terms, and else 0
 * @param wholeSlope 1 if the force on the bottom keeps them even so, and else 0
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
    /** The second differences that a cell's own truncation error already supplies, in units of its width squared. */
    public static final double TRUNCATION = 0.25;

    /** Leapfrog steps are stable if this is over a quarter of 1 + 2 {@link #LEAD}. */
    public static final double MARGIN = 0.45;

    /** 1 / (1 - nu^2) for gravity waves of Courant number 0.8. Beyond it only a share of the pressure has room to act. */
    public static final double MOST_CROWDING = 2.8;

    /** The share of a step by which the pressure that acts runs ahead. It damps the fast waves and spares the slow. */
    public static final double LEAD = 0.175;

    /** The lead is halved where the square of the angle that the relaxation turns through in a step is this small. */
    public static final double RESOLVED = 0.02;

    /** What the shortest wave of a current loses in a step, over the current's Courant number and the pressure's squared. */
    public static final double VISCOSITY = 10;

    /** A current that crosses less than this share of a cell in a step, as in any ocean, needs no term of third order. */
    public static final double SLOW_DRIFT = 0.002;

    /** The step in the bottom, over the depth, at which its non-hydrostatic terms start to fade. */
    public static final double STEP_ONSET = 0.1;

    /** Likewise the slope. They are gone at three times either. */
    public static final double SLOPE_ONSET = 0.5;

    /** Likewise the jump of the surface between two cells, over the lesser depth, for all the non-hydrostatic terms. */
    public static final double FRONT_ONSET = 0.2;

    /** A bottom is mild up to this slope, and not at all from twice it. */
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
