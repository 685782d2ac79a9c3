package org.jgeoclaw.model.dispersive;

import static org.jgeoclaw.model.scheme.Scalars.lesser;
import static org.jgeoclaw.model.scheme.Slots.H;

import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.scheme.Slots;
import org.jgeoclaw.model.scheme.Sweep;
import org.jgeoclaw.model.scheme.SystemKernel;

/** The plain statement of a dispersive system's kernel. */
record ScalarDispersive(
        Water water,
        Equations equations,
        Treatment treatment,
        NormalSolver normal,
        TransverseSolver transverse,
        SlopeForce slopeForce,
        Relaxation relaxation)
        implements SystemKernel {
    /** Clears the non-hydrostatic fields where phi is zero. The published method fades them by phi, and empties dry cells. */
    @Override
    public void prepare(double[] w, int from, int to) {
        for (int k = from; k < to; k++) {
            w[H + k] = w[H + k] < treatment.emptiedBelow(water) ? 0 : w[H + k];
            for (int field = 3; field < equations.fields().size(); field++) {
                w[Slots.conserved(field) + k] *= lesser(1, treatment.fadeGain() * w[DispersiveModel.PHI + k]);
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
    public void afterWaves(double[] w, Sweep sweep, double dtOverSpacing, int from, int to) {
        slopeForce.centre(w, sweep, dtOverSpacing, from, to);
    }

    @Override
    public void relax(double[] w, double dt, int from, int to) {
        relaxation.relax(w, dt, from, to);
    }
}
