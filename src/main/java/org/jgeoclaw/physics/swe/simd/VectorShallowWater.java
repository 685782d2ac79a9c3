package org.jgeoclaw.physics.swe.simd;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.IRREGULAR;
import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
import static org.jgeoclaw.numerics.wave.simd.Lanes.greater;
import static org.jgeoclaw.numerics.wave.simd.Lanes.lesser;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.positive;
import static org.jgeoclaw.numerics.wave.simd.Lanes.ramp;
import static org.jgeoclaw.numerics.wave.simd.Lanes.small;
import static org.jgeoclaw.numerics.wave.simd.Lanes.splat;
import static org.jgeoclaw.numerics.wave.simd.Lanes.sqrt;
import static org.jgeoclaw.numerics.wave.simd.Lanes.step;
import static org.jgeoclaw.numerics.wave.simd.Lanes.sum;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.numerics.wave.ScalarWaves;
import org.jgeoclaw.numerics.wave.WaveKernel;
import org.jgeoclaw.numerics.wave.simd.Lanes;
import org.jgeoclaw.numerics.wave.simd.VectorSubcriticalFluxes;
import org.jgeoclaw.numerics.wave.simd.VectorSweby;
import org.jgeoclaw.physics.swe.AugmentedSolver;
import org.jgeoclaw.physics.swe.ShallowWater;

/** {@link ScalarShallowWater} in vector form. Faces that are neither calm nor dry are left to the scalar solver. */
public final class VectorShallowWater implements SystemKernel, VectorSubcriticalFluxes.Source {
    private static final int SPEED1 = ShallowWater.WAVES.speed(0);
    private static final int SPEED3 = ShallowWater.WAVES.speed(2);
    private static final int GAIN = Slots.SCRATCH;
    private static final int WET = Slots.SCRATCH + SPAN;
    private static final int WAVE1 = ShallowWater.WAVES.entry(0, 0);
    private static final int WAVE2 = ShallowWater.WAVES.entry(1, 1);
    private static final int WAVE3 = ShallowWater.WAVES.entry(2, 0);

    private final Water water;
    private final AugmentedSolver solver;

    public VectorShallowWater(Water water, AugmentedSolver solver) {
        this.water = water;

        this.solver = solver;
    }

    @Override
    public void solveFaces(double[] work, Sweep sweep, int from, int to) {
        speedLoop(work, sweep, from, to);
        if (waveLoop(work, sweep, from, to) != 0) {
            solveIrregular(work, sweep, from, to);
        }
    }

    private void solveIrregular(double[] work, Sweep sweep, int from, int to) {
        for (int face = Slots.nextIrregular(work, from, to);
                face < to;
                face = Slots.nextIrregular(work, face + 1, to)) {
            if (sweep.wraps(face)) {
                ShallowWater.WAVES.clear(work, face);
            } else {
                solver.solve(work, sweep, face);
            }
        }
    }

    /** Finds the outer speeds and the steady wave's gain as if each face were calm, and marks those that are not. */
    private void speedLoop(double[] work, Sweep sweep, int from, int to) {
        int along = small(sweep.along());
        int u = small(sweep.specific(1));
        DoubleVector half = splat(0.5);
        DoubleVector one = splat(1);
        DoubleVector halfG = splat(0.5 * water.gravity());
        DoubleVector margin = splat(2.001 * solver.calmMargin());
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector cL = load(work, CELERITY + l);
            DoubleVector cR = load(work, CELERITY + k);
            DoubleVector uL = load(work, u + l);
            DoubleVector uR = load(work, u + k);
            DoubleVector cSum = cL.add(cR);
            DoubleVector uSum = uL.add(uR);
            DoubleVector rough = ramp(uSum.abs()
                    .add(uL.sub(uR).abs())
                    .add(cL.sub(cR).abs().mul(5))
                    .add(margin)
                    .sub(cSum));
            // Between two dry cells, adding 1 keeps the divisors from being zero.
            DoubleVector dry = positive(one.sub(cSum.mul(1 / Lanes.TINY)));
            DoubleVector gh =
                    halfG.mul(load(work, H + l).add(load(work, H + k))).add(dry);
            DoubleVector cRoe = sqrt(gh);
            DoubleVector uRoe = cL.mul(uL).add(cR.mul(uR)).div(cSum.add(dry));
            lesser(uL.sub(cL), uRoe.sub(cRoe)).intoArray(work, SPEED1 + k);
            greater(uR.add(cR), uRoe.add(cRoe)).intoArray(work, SPEED3 + k);
            DoubleVector uMean = half.mul(uSum);
            gh.div(uMean.mul(uMean).sub(gh)).intoArray(work, GAIN + k);
            rough.intoArray(work, IRREGULAR + k);
            one.sub(dry).intoArray(work, WET + k);
        }
    }

    /**
     * Solves the calm faces at which the steady wave is within its bounds, and writes zero waves between dry cells.
     * Returns zero if no other face remains.
     */
    private double waveLoop(double[] work, Sweep sweep, int from, int to) {
        int along = small(sweep.along());
        int hu = small(sweep.conserved(1));
        int u = small(sweep.specific(1));
        int v = small(sweep.specific(2));
        int potential = small(sweep.potential());
        int faceScale = small(sweep.faceScale());
        DoubleVector half = splat(0.5);
        DoubleVector one = splat(1);
        DoubleVector halfG = splat(0.5 * water.gravity());
        DoubleVector found = splat(0);
        for (int k = small(from); k < small(to); k += LANES) {
            int l = k - along;
            DoubleVector uL = load(work, u + l);
            DoubleVector uR = load(work, u + k);
            DoubleVector hL = load(work, H + l);
            DoubleVector hR = load(work, H + k);
            DoubleVector gh = halfG.mul(hL.add(hR));
            DoubleVector s1 = load(work, SPEED1 + k);
            DoubleVector s3 = load(work, SPEED3 + k);
            DoubleVector spread = s3.sub(s1);
            DoubleVector db = load(work, potential + k).sub(load(work, potential + l));
            DoubleVector gain = load(work, GAIN + k);
            DoubleVector steadyDepth = db.mul(gain);
            DoubleVector lean = gain.mul(positive(uL.mul(uR)).sub(gh)).sub(gh);
            DoubleVector jump = hR.sub(hL);
            DoubleVector huL = load(work, hu + l);
            DoubleVector huR = load(work, hu + k);
            DoubleVector dhu = huR.sub(huL);
            DoubleVector bounded = exceedsLanewise(
                            steadyDepth.mul(spread), s3.mul(hR).sub(s1.mul(hL)).sub(dhu))
                    .add(exceedsLanewise(db.mul(lean), db.mul(halfG.mul(jump))));
            DoubleVector wet = load(work, WET + k);
            DoubleVector irregular = wet.mul(load(work, IRREGULAR + k).add(bounded));
            irregular.intoArray(work, IRREGULAR + k);
            found = found.add(irregular);
            DoubleVector dh = jump.sub(steadyDepth);
            DoubleVector dFlux = gh.mul(jump).add(huR.mul(uR).sub(huL.mul(uL))).add(db.mul(gh.add(lean)));
            DoubleVector inverseSpread = one.div(spread);
            DoubleVector mass1 = s1.mul(s3.mul(dh).sub(dhu).mul(inverseSpread));
            DoubleVector mass3 = s3.mul(dhu.sub(s1.mul(dh)).mul(inverseSpread));
            DoubleVector momentum1 = s1.mul(mass1);
            DoubleVector momentum3 = s3.mul(mass3);
            DoubleVector scale = wet.mul(load(work, faceScale + k));
            scale.mul(s1).intoArray(work, SPEED1 + k);
            scale.mul(half.mul(s1.add(s3))).intoArray(work, SPEED1 + SPAN + k);
            scale.mul(s3).intoArray(work, SPEED3 + k);
            scale.mul(mass1).intoArray(work, WAVE1 + k);
            scale.mul(momentum1).intoArray(work, WAVE1 + SPAN + k);
            scale.mul(dFlux.sub(momentum1.add(momentum3))).intoArray(work, WAVE2 + k);
            scale.mul(mass3).intoArray(work, WAVE3 + k);
            scale.mul(momentum3).intoArray(work, WAVE3 + SPAN + k);
            DoubleVector vL = load(work, v + l);
            DoubleVector vR = load(work, v + k);
            DoubleVector dv = vR.sub(vL);
            DoubleVector discharge = huL.add(mass1);
            DoubleVector rightwards = positive(discharge);
            scale.mul(mass1.mul(vL).add(discharge.sub(rightwards).mul(dv))).intoArray(work, WAVE1 + 2 * SPAN + k);
            scale.mul(mass3.mul(vR).add(rightwards.mul(dv))).intoArray(work, WAVE3 + 2 * SPAN + k);
        }
        return sum(found);
    }

    /** Zero only if the value's magnitude is clearly below the bound's. */
    private static DoubleVector exceedsLanewise(DoubleVector value, DoubleVector bound) {
        return ramp(value.abs().mul(1.001).sub(bound.abs()));
    }

    @Override
    public void splitTransverse(double[] work, Sweep sweep, int from, int to) {
        transverseLoop(work, sweep, from, to);
    }

    /** In a dry cell all three speeds are zero, so nothing leaves it. */
    private static void transverseLoop(double[] work, Sweep sweep, int from, int to) {
        int low = small(sweep.fromLowFace(0));
        int high = small(sweep.fromHighFace(0));
        int across = small(sweep.across());
        int sideScale = small(sweep.sideScale());
        int us = small(sweep.specific(1));
        int vs = small(sweep.specific(2));
        int upMass = small(sweep.leaving(1, 0));
        int upNormal = small(sweep.leaving(1, 1));
        int upTangential = small(sweep.leaving(1, 2));
        DoubleVector one = splat(1);
        DoubleVector half = splat(0.5);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector c = load(work, CELERITY + k);
            DoubleVector u = load(work, us + k);
            DoubleVector v = load(work, vs + k);
            DoubleVector mass = load(work, low + k).add(load(work, high + k));
            DoubleVector normal = load(work, low + SPAN + k).add(load(work, high + SPAN + k));
            DoubleVector tangential = load(work, low + 2 * SPAN + k).add(load(work, high + 2 * SPAN + k));
            DoubleVector imbalance = tangential.sub(v.mul(mass)).div(c.add(Lanes.TINY));
            DoubleVector slow = half.mul(mass.sub(imbalance));
            DoubleVector fast = half.mul(mass.add(imbalance));
            DoubleVector shear = normal.sub(u.mul(mass));
            DoubleVector surface = load(work, H + k).add(load(work, BOTTOM + k));
            DoubleVector slowSpeed = v.sub(c);
            DoubleVector fastSpeed = v.add(c);
            DoubleVector slowUp = half.mul(ramp(slowSpeed));
            DoubleVector fastUp = half.mul(ramp(fastSpeed));
            DoubleVector shearUp = half.mul(ramp(v));

            DoubleVector scale =
                    one.sub(step(load(work, BOTTOM + k + across).sub(surface))).mul(load(work, sideScale + k + across));
            DoubleVector slowFlux = scale.mul(slowUp).mul(slow);
            DoubleVector fastFlux = scale.mul(fastUp).mul(fast);
            DoubleVector total = slowFlux.add(fastFlux);
            total.intoArray(work, upMass + k);
            total.mul(u).add(scale.mul(shearUp).mul(shear)).intoArray(work, upNormal + k);
            slowFlux.mul(slowSpeed).add(fastFlux.mul(fastSpeed)).intoArray(work, upTangential + k);

            scale = one.sub(step(load(work, BOTTOM + k - across).sub(surface))).mul(load(work, sideScale + k - across));
            slowFlux = scale.mul(slowSpeed.sub(slowUp)).mul(slow);
            fastFlux = scale.mul(fastSpeed.sub(fastUp)).mul(fast);
            total = slowFlux.add(fastFlux);
            total.intoArray(work, Sweep.DOWNWARDS + upMass + k);
            total.mul(u).add(scale.mul(v.sub(shearUp)).mul(shear)).intoArray(work, Sweep.DOWNWARDS + upNormal + k);
            slowFlux.mul(slowSpeed).add(fastFlux.mul(fastSpeed)).intoArray(work, Sweep.DOWNWARDS + upTangential + k);
        }
    }

    @Override
    public VectorSubcriticalFluxes subcriticalFluxes(ScalarWaves scalar, VectorSweby limiter, WaveKernel general) {
        return new VectorShallowFluxes(scalar, limiter);
    }
}
