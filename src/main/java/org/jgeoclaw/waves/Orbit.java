package org.jgeoclaw.waves;

import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** The solution of an ordinary differential equation over an interval, to about twelve digits. */
final class Orbit {
    private static final double TOLERANCE = 1e-13;

    /** The right-hand side. */
    @FunctionalInterface
    interface Slope {
        double[] at(double x, double[] y);
    }

    private final DenseOutputModel solution = new DenseOutputModel();

    /**
     * Integrates the equation. {@code scale} is the size below which a value is negligible, and {@code longestStep}
     * keeps the integrator from stepping over narrow features.
     */
    Orbit(Slope slope, double[] start, double from, double to, double scale, double longestStep) {
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(0, longestStep, TOLERANCE * scale, TOLERANCE);
        integrator.addStepHandler(solution);
        integrator.integrate(
                new OrdinaryDifferentialEquation() {
                    @Override
                    public int getDimension() {
                        return start.length;
                    }

                    @Override
                    public double[] computeDerivatives(double x, double[] y) {
                        return slope.at(x, y);
                    }
                },
                new ODEState(from, start),
                to);
    }

    /** The solution at x. It is synchronised because the library's interpolator keeps state between calls. */
    synchronized double[] at(double x) {
        return solution.getInterpolatedState(x).getPrimaryState();
    }
}
