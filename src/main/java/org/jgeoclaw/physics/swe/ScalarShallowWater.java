package org.jgeoclaw.physics.swe;

import static org.jgeoclaw.model.workspace.Scalars.positive;
import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.H;

import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;

/** The plain statement of the shallow water kernel. */
final class ScalarShallowWater implements SystemKernel {
    private final double dry;
    private final AugmentedSolver solver;

    ScalarShallowWater(Water water, AugmentedSolver solver) {
        this.dry = water.dryTolerance();
        this.solver = solver;
    }

    @Override
    public void solveFaces(double[] w, Sweep sweep, int from, int to) {
        for (int face = from; face < to; face++) {
            solver.solve(w, sweep, face);
        }
    }

    /** Splits by the eigenvectors of the cell itself: (1, u, v - c), (0, 1, 0) and (1, u, v + c). */
    @Override
    public void splitTransverse(double[] w, Sweep sweep, int from, int to) {
        for (int k = from; k < to; k++) {
            boolean wet = w[H + k] > dry;
            double c = wet ? w[CELERITY + k] : 1;
            double u = w[sweep.specific(1) + k];
            double v = w[sweep.specific(2) + k];
            double mass = entering(w, sweep, 0, k);
            double imbalance = (entering(w, sweep, 2, k) - v * mass) / c;
            double slow = 0.5 * (mass - imbalance);
            double fast = 0.5 * (mass + imbalance);
            double shear = entering(w, sweep, 1, k) - u * mass;

            for (int sign = -1; sign <= 1; sign += 2) {
                // Nothing goes on to land that stands above the surface.
                int next = k + sign * sweep.across();
                boolean open = wet && !(w[H + k] + w[BOTTOM + k] < w[BOTTOM + next]);
                double scale = open ? sign * w[sweep.sideScale() + next] : 0;
                double slowFlux = scale * positive(sign * (v - c)) * slow;
                double fastFlux = scale * positive(sign * (v + c)) * fast;
                double shearFlux = scale * positive(sign * v) * shear;
                w[sweep.leaving(sign, 0) + k] = slowFlux + fastFlux;
                w[sweep.leaving(sign, 1) + k] = (slowFlux + fastFlux) * u + shearFlux;
                w[sweep.leaving(sign, 2) + k] = slowFlux * (v - c) + fastFlux * (v + c);
            }
        }
    }

    private static double entering(double[] w, Sweep sweep, int field, int k) {
        return w[sweep.fromLowFace(field) + k] + w[sweep.fromHighFace(field) + k];
    }
}
