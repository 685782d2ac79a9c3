package org.jgeoclaw.physics.swe;

import static org.jgeoclaw.model.workspace.Scalars.positive;
import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.H;

import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;

/** The scalar form of the shallow water kernel. */
final class ScalarShallowWater implements SystemKernel {
    private final double dry;
    private final AugmentedSolver solver;

    ScalarShallowWater(Water water, AugmentedSolver solver) {
        this.dry = water.dryTolerance();
        this.solver = solver;
    }

    @Override
    public void solveFaces(double[] work, Sweep sweep, int from, int to) {
        for (int face = from; face < to; face++) {
            solver.solve(work, sweep, face);
        }
    }

    /** Splits by the eigenvectors of the cell itself: (1, u, v - c), (0, 1, 0) and (1, u, v + c). */
    @Override
    public void splitTransverse(double[] work, Sweep sweep, int from, int to) {
        for (int k = from; k < to; k++) {
            boolean wet = work[H + k] > dry;
            double c = wet ? work[CELERITY + k] : 1;
            double u = work[sweep.specific(1) + k];
            double v = work[sweep.specific(2) + k];
            double mass = entering(work, sweep, 0, k);
            double imbalance = (entering(work, sweep, 2, k) - v * mass) / c;
            double slow = 0.5 * (mass - imbalance);
            double fast = 0.5 * (mass + imbalance);
            double shear = entering(work, sweep, 1, k) - u * mass;

            for (int sign = -1; sign <= 1; sign += 2) {
                // No transverse flux goes onto land that stands above the surface.
                int next = k + sign * sweep.across();
                boolean open = wet && !(work[H + k] + work[BOTTOM + k] < work[BOTTOM + next]);
                double scale = open ? sign * work[sweep.sideScale() + next] : 0;
                double slowFlux = scale * positive(sign * (v - c)) * slow;
                double fastFlux = scale * positive(sign * (v + c)) * fast;
                double shearFlux = scale * positive(sign * v) * shear;
                work[sweep.leaving(sign, 0) + k] = slowFlux + fastFlux;
                work[sweep.leaving(sign, 1) + k] = (slowFlux + fastFlux) * u + shearFlux;
                work[sweep.leaving(sign, 2) + k] = slowFlux * (v - c) + fastFlux * (v + c);
            }
        }
    }

    private static double entering(double[] work, Sweep sweep, int field, int k) {
        return work[sweep.fromLowFace(field) + k] + work[sweep.fromHighFace(field) + k];
    }
}
