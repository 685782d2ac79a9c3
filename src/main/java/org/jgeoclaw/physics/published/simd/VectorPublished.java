package org.jgeoclaw.physics.published.simd;

import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
import static org.jgeoclaw.numerics.wave.simd.Lanes.lesser;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.small;
import static org.jgeoclaw.numerics.wave.simd.Lanes.splat;
import static org.jgeoclaw.numerics.wave.simd.Lanes.step;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.numerics.wave.ScalarWaves;
import org.jgeoclaw.numerics.wave.WaveKernel;
import org.jgeoclaw.numerics.wave.simd.VectorSubcriticalFluxes;
import org.jgeoclaw.numerics.wave.simd.VectorSweby;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.published.Equations;
import org.jgeoclaw.physics.published.Relaxation;

/** {@link ScalarPublished} in vector form. */
public record VectorPublished(
        Water water,
        Equations equations,
        VectorNormalSolver normal,
        VectorTransverseSolver transverse,
        Relaxation relaxation)
        implements SystemKernel, VectorSubcriticalFluxes.Source {
    @Override
    public void prepare(double[] work, int from, int to) {
        prepareLoop(work, Slots.conserved(equations.fields().size()), from, to);
    }

    private void prepareLoop(double[] work, int end, int from, int to) {
        DoubleVector one = splat(1);
        DoubleVector tolerance = splat(water.dryTolerance());
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector h = load(work, H + k);
            h.sub(h.mul(step(tolerance.sub(h)))).intoArray(work, H + k);
            DoubleVector kept = lesser(one, load(work, DispersiveModel.PHI + k));
            for (int slot = Slots.HV + Slots.SPAN; slot != end; slot += Slots.SPAN) {
                load(work, slot + k).mul(kept).intoArray(work, slot + k);
            }
        }
    }

    @Override
    public void solveFaces(double[] work, Sweep sweep, int from, int to) {
        normal.solve(work, sweep, from, to);
    }

    @Override
    public void splitTransverse(double[] work, Sweep sweep, int from, int to) {
        transverse.split(work, sweep, from, to);
    }

    @Override
    public void relax(double[] work, double dt, int from, int to) {
        relaxation.relax(work, dt, from, to);
    }

    @Override
    public VectorSubcriticalFluxes subcriticalFluxes(ScalarWaves scalar, VectorSweby limiter, WaveKernel general) {
        return new VectorDispersiveFluxes(scalar, limiter, general);
    }
}
