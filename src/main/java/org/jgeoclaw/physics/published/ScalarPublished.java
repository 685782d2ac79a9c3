package org.jgeoclaw.physics.published;

import static org.jgeoclaw.model.workspace.Scalars.lesser;
import static org.jgeoclaw.model.workspace.Slots.H;

import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.physics.dispersive.DispersiveModel;

/** The plain statement of the published kernel. */
record ScalarPublished(
        Water water, Equations equations, NormalSolver normal, TransverseSolver transverse, Relaxation relaxation)
        implements SystemKernel {
    /** Fades the non-hydrostatic fields by phi, and empties dry cells. */
    @Override
    public void prepare(double[] w, int from, int to) {
        for (int k = from; k < to; k++) {
            w[H + k] = w[H + k] < water.dryTolerance() ? 0 : w[H + k];
            for (int field = 3; field < equations.fields().size(); field++) {
                w[Slots.conserved(field) + k] *= lesser(1, w[DispersiveModel.PHI + k]);
            }
        }
    }

    @Override
    public void solveFaces(double[] w, Sweep sweep, int from, int to) {
        for (int face = from; face < to; face++) {
            normal.solve(w, sweep, face);
        }
    }

    @Override
    public void splitTransverse(double[] w, Sweep sweep, int from, int to) {
        for (int k = from; k < to; k++) {
            transverse.split(w, sweep, k);
        }
    }

    @Override
    public void relax(double[] w, double dt, int from, int to) {
        relaxation.relax(w, dt, from, to);
    }
}
