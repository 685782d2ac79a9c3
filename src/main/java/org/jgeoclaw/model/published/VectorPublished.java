package org.jgeoclaw.model.published;

import static org.jgeoclaw.model.scheme.Lanes.LANES;
import static org.jgeoclaw.model.scheme.Lanes.lesser;
import static org.jgeoclaw.model.scheme.Lanes.load;
import static org.jgeoclaw.model.scheme.Lanes.small;
import static org.jgeoclaw.model.scheme.Lanes.splat;
import static org.jgeoclaw.model.scheme.Lanes.step;
import static org.jgeoclaw.model.scheme.Slots.H;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.dispersive.DispersiveModel;
import org.jgeoclaw.model.scheme.Slots;
import org.jgeoclaw.model.scheme.Sweep;
import org.jgeoclaw.model.scheme.SystemKernel;

/** {@link ScalarPublished} in vector form. */
record VectorPublished(
        Water water,
        Equations equations,
        VectorNormalSolver normal,
        VectorTransverseSolver transverse,
        Relaxation relaxation)
        implements SystemKernel {
    @Override
    public void prepare(double[] w, int from, int to) {
        prepareLoop(w, Slots.conserved(equations.fields().size()), from, to);
    }

    private void prepareLoop(double[] w, int end, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector tolerance = splat(water.dryTolerance());
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(w, H + k);
            h.sub(h.mul(step(tolerance.sub(h)))).intoArray(w, H + k);
            DoubleVector kept = lesser(one, load(w, DispersiveModel.PHI + k));
            for (int slot = Slots.HV + Slots.SPAN; slot != end; slot += Slots.SPAN) {
                load(w, slot + k).mul(kept).intoArray(w, slot + k);
            }
        }
    }

    @Override
    public void solveFaces(double[] w, Sweep sweep, int from, int to) {
        normal.solve(w, sweep, from, to);
    }

    @Override
    public void splitTransverse(double[] w, Sweep sweep, int from, int to) {
        transverse.split(w, sweep, from, to);
    }

    @Override
    public void relax(double[] w, double dt, int from, int to) {
        relaxation.relax(w, dt, from, to);
    }
}
