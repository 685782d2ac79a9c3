package org.jgeoclaw.physics.published;

import static org.jgeoclaw.model.workspace.Scalars.lesser;
import static org.jgeoclaw.model.workspace.Slots.H;

import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.physics.dispersive.DispersiveModel;

/** The scalar form of the published scheme's kernel. */
record ScalarPublished(
        Water water, Equations equations, NormalSolver normal, TransverseSolver transverse, Relaxation relaxation)
        implements SystemKernel {
    /** Multiplies the non-hydrostatic fields by phi, and empties dry cells. */
    @Override
    public void prepare(double[] work, int from, int to) {
        for (int k = from; k < to; k++) {
            work[H + k] = work[H + k] < water.dryTolerance() ? 0 : work[H + k];
            for (int field = 3; field < equations.fields().size(); field++) {
                work[Slots.conserved(field) + k] *= lesser(1, work[DispersiveModel.PHI + k]);
            }
        }
    }

    @Override
    public void solveFaces(double[] work, Sweep sweep, int from, int to) {
        for (int face = from; face < to; face++) {
            normal.solve(work, sweep, face);
        }
    }

    @Override
    public void splitTransverse(double[] work, Sweep sweep, int from, int to) {
        for (int k = from; k < to; k++) {
            transverse.split(work, sweep, k);
        }
    }

    @Override
    public void relax(double[] work, double dt, int from, int to) {
        relaxation.relax(work, dt, from, to);
    }
}
