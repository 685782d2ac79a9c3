package org.jgeoclaw.model.swe;

import static org.jgeoclaw.model.scheme.Lanes.LANES;
import static org.jgeoclaw.model.scheme.Lanes.choose;
import static org.jgeoclaw.model.scheme.Lanes.clamp;
import static org.jgeoclaw.model.scheme.Lanes.less;
import static org.jgeoclaw.model.scheme.Lanes.load;
import static org.jgeoclaw.model.scheme.Lanes.max;
import static org.jgeoclaw.model.scheme.Lanes.min;
import static org.jgeoclaw.model.scheme.Lanes.splat;
import static org.jgeoclaw.model.scheme.Lanes.sqrt;
import static org.jgeoclaw.model.scheme.Lanes.sum;
import static org.jgeoclaw.model.scheme.Slots.BOTTOM;
import static org.jgeoclaw.model.scheme.Slots.CELERITY;
import static org.jgeoclaw.model.scheme.Slots.H;
import static org.jgeoclaw.model.scheme.Slots.IRREGULAR;
import static org.jgeoclaw.model.scheme.Slots.SCRATCH;
import static org.jgeoclaw.model.scheme.Slots.SPAN;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.scheme.Slots;
import org.jgeoclaw.model.scheme.Sweep;
import org.jgeoclaw.model.scheme.SystemKernel;

/** {@link ScalarShallowWater} in vector form. Faces that are neither calm nor dry are left to the scalar solver. */
final class VectorShallowWater implements SystemKernel {
    private static final int S1 = SCRATCH;
    private static final int S3 = SCRATCH + SPAN;
    /** The face's scale if it is calm, or else zero. */
    private static final int SCALE = SCRATCH + 2 * SPAN;

    private static final int STEADY_DEPTH = SCRATCH + 3 * SPAN;
    private static final int D_FLUX = SCRATCH + 4 * SPAN;
    private static final int MASS1 = SCRATCH + 5 * SPAN;
    private static final int MASS3 = SCRATCH + 6 * SPAN;

    private static final int SLOW = SCRATCH;
    private static final int FAST = SCRATCH + SPAN;
    private static final int SHEAR = SCRATCH + 2 * SPAN;

    private static final int SPEED1 = ShallowWater.WAVES.speed(0);
    private static final int WAVE1 = ShallowWater.WAVES.entry(0, 0);
    private static final int WAVE2 = ShallowWater.WAVES.entry(1, 1);
    private static final int WAVE3 = ShallowWater.WAVES.entry(2, 0);

    private final Water water;
    private final AugmentedSolver solver;

    VectorShallowWater(Water water, AugmentedSolver solver) {
        this.water = water;

        this.solver = solver;
    }

    @Override
    public void solveFaces(double[] w, Sweep sweep, int from, int to) {
        int along = sweep.along();
        int hu = sweep.conserved(1);
        int u = sweep.specific(1);
        double irregular = speedLoop(w, along, u, sweep.faceScale(), from, to);
        steadyLoop(w, along, hu, u, sweep.potential(), from, to);
        massLoop(w, along, hu, from, to);
        waveLoop(w, along, hu, sweep.specific(2), from, to);
        if (irregular != 0) {
            solveIrregular(w, sweep, from, to);
        }
    }

    private void solveIrregular(double[] w, Sweep sweep, int from, int to) {
        for (int face = Slots.nextIrregular(w, from, to); face < to; face = Slots.nextIrregular(w, face + 1, to)) {
            if (!sweep.wraps(face)) {
                solver.solve(w, sweep, face);
            }
        }
    }

    /** Faces that are not calm get harmless speeds, so that their scale of zero leaves zeros and not NaN. */
    private double speedLoop(double[] w, int along, int u, int faceScale, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector three = splat(3);
        DoubleVector halfG = splat(0.5 * water.gravity());
        DoubleVector margin = splat(solver.calmMargin());
        DoubleVector found = zero;
        for (int k = from; k < to; k += LANES) {
            DoubleVector cL = load(w, CELERITY + k - along);
            DoubleVector cR = load(w, CELERITY + k);
            DoubleVector uL = load(w, u + k - along);
            DoubleVector uR = load(w, u + k);
            DoubleVector cRoe = sqrt(halfG.mul(load(w, H + k - along).add(load(w, H + k))));
            DoubleVector uRoe = cL.mul(uL).add(cR.mul(uR)).div(cL.add(cR));
            DoubleVector cMax = max(cL, cR);
            VectorMask<Double> calm =
                    less(max(uL.abs(), uR.abs()).add(cMax.add(cMax)).add(margin), three.mul(min(cL, cR)));
            choose(calm, load(w, faceScale + k), zero).intoArray(w, SCALE + k);
            choose(calm, min(uL.sub(cL), uRoe.sub(cRoe)), zero).intoArray(w, S1 + k);
            choose(calm, max(uR.add(cR), uRoe.add(cRoe)), halfG).intoArray(w, S3 + k);
            DoubleVector irregular = choose(calm, zero, cMax); // zero between dry cells too
            irregular.intoArray(w, IRREGULAR + k);
            found = found.add(irregular);
        }
        return sum(found);
    }

    private void steadyLoop(double[] w, int along, int hu, int u, int potential, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector half = splat(0.5);
        DoubleVector halfG = splat(0.5 * water.gravity());
        DoubleVector minusG = splat(-water.gravity());
        for (int k = from; k < to; k += LANES) {
            DoubleVector hL = load(w, H + k - along);
            DoubleVector hR = load(w, H + k);
            DoubleVector uL = load(w, u + k - along);
            DoubleVector uR = load(w, u + k);
            DoubleVector db = load(w, potential + k).sub(load(w, potential + k - along));
            DoubleVector gh = halfG.mul(hL.add(hR));
            DoubleVector uMean = half.mul(uL.add(uR));
            DoubleVector depth = choose(
                    less(zero, load(w, SCALE + k)),
                    db.mul(gh.div(uMean.mul(uMean).sub(gh))),
                    zero);
            depth.intoArray(w, STEADY_DEPTH + k);
            DoubleVector forceL = minusG.mul(db).mul(hL);
            DoubleVector forceR = minusG.mul(db).mul(hR);
            DoubleVector flux =
                    clamp(depth.mul(gh.sub(max(zero, uL.mul(uR)))), min(forceL, forceR), max(forceL, forceR));
            gh.mul(hR.sub(hL))
                    .add(load(w, hu + k).mul(uR).sub(load(w, hu + k - along).mul(uL)))
                    .sub(flux)
                    .intoArray(w, D_FLUX + k);
        }
    }

    private static void massLoop(double[] w, int along, int hu, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector one = splat(1);
        for (int k = from; k < to; k += LANES) {
            DoubleVector hL = load(w, H + k - along);
            DoubleVector hR = load(w, H + k);
            DoubleVector s1 = load(w, S1 + k);
            DoubleVector s3 = load(w, S3 + k);
            DoubleVector dhu = load(w, hu + k).sub(load(w, hu + k - along));
            // Since s1 < 0 < s3, only the bound with the steady wave's own sign can hold it.
            DoubleVector steady = load(w, STEADY_DEPTH + k);
            DoubleVector volume = max(zero, s3.mul(hR).sub(s1.mul(hL)).sub(dhu));
            DoubleVector bound = volume.div(choose(less(zero, steady), s3, s1));
            DoubleVector dh = hR.sub(hL).sub(choose(less(bound.abs(), steady.abs()), bound, steady));
            DoubleVector inverseSpread = one.div(s3.sub(s1));
            s1.mul(s3.mul(dh).sub(dhu).mul(inverseSpread)).intoArray(w, MASS1 + k);
            s3.mul(dhu.sub(s1.mul(dh)).mul(inverseSpread)).intoArray(w, MASS3 + k);
        }
    }

    private static void waveLoop(double[] w, int along, int hu, int v, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector half = splat(0.5);
        for (int k = from; k < to; k += LANES) {
            DoubleVector scale = load(w, SCALE + k);
            DoubleVector s1 = load(w, S1 + k);
            DoubleVector s3 = load(w, S3 + k);
            DoubleVector mass1 = load(w, MASS1 + k);
            DoubleVector mass3 = load(w, MASS3 + k);
            DoubleVector momentum1 = s1.mul(mass1);
            DoubleVector momentum3 = s3.mul(mass3);
            DoubleVector beta2 = load(w, D_FLUX + k).sub(momentum1.add(momentum3));
            scale.mul(s1).intoArray(w, SPEED1 + k);
            scale.mul(half.mul(s1.add(s3))).intoArray(w, SPEED1 + SPAN + k);
            scale.mul(s3).intoArray(w, SPEED1 + 2 * SPAN + k);
            scale.mul(mass1).intoArray(w, WAVE1 + k);
            scale.mul(momentum1).intoArray(w, WAVE1 + SPAN + k);
            scale.mul(beta2).intoArray(w, WAVE2 + k);
            scale.mul(mass3).intoArray(w, WAVE3 + k);
            scale.mul(momentum3).intoArray(w, WAVE3 + SPAN + k);

            DoubleVector vL = load(w, v + k - along);
            DoubleVector vR = load(w, v + k);
            DoubleVector discharge = load(w, hu + k - along).add(mass1);
            DoubleVector shear = discharge.mul(vR.sub(vL));
            VectorMask<Double> rightwards = less(zero, discharge);
            scale.mul(mass1.mul(vL).add(choose(rightwards, zero, shear))).intoArray(w, WAVE1 + 2 * SPAN + k);
            scale.mul(mass3.mul(vR).add(choose(rightwards, shear, zero))).intoArray(w, WAVE3 + 2 * SPAN + k);
        }
    }

    @Override
    public void splitTransverse(double[] w, Sweep sweep, int from, int to) {
        strengthLoop(w, sweep, from, to);
        leavingLoop(w, sweep, from, to);
    }

    /** The strengths are zero in a dry cell. */
    private static void strengthLoop(double[] w, Sweep sweep, int from, int to) {
        int low = sweep.fromLowFace(0);
        int high = sweep.fromHighFace(0);
        int u = sweep.specific(1);
        int v = sweep.specific(2);
        DoubleVector zero = splat(0);
        DoubleVector half = splat(0.5);
        for (int k = from; k < to; k += LANES) {
            DoubleVector c = load(w, CELERITY + k);
            DoubleVector mass = load(w, low + k).add(load(w, high + k));
            DoubleVector normal = load(w, low + SPAN + k).add(load(w, high + SPAN + k));
            DoubleVector tangential = load(w, low + 2 * SPAN + k).add(load(w, high + 2 * SPAN + k));
            DoubleVector imbalance = choose(
                    less(zero, c), tangential.sub(load(w, v + k).mul(mass)).div(c), zero);
            half.mul(mass.sub(imbalance)).intoArray(w, SLOW + k);
            half.mul(mass.add(imbalance)).intoArray(w, FAST + k);
            normal.sub(load(w, u + k).mul(mass)).intoArray(w, SHEAR + k);
        }
    }

    /** In a dry cell all three speeds are zero, so nothing leaves it. */
    private static void leavingLoop(double[] w, Sweep sweep, int from, int to) {
        int across = sweep.across();
        int sideScale = sweep.sideScale();
        int us = sweep.specific(1);
        int vs = sweep.specific(2);
        int upMass = sweep.leaving(1, 0);
        int upNormal = sweep.leaving(1, 1);
        int upTangential = sweep.leaving(1, 2);
        DoubleVector zero = splat(0);
        for (int k = from; k < to; k += LANES) {
            DoubleVector c = load(w, CELERITY + k);
            DoubleVector u = load(w, us + k);
            DoubleVector v = load(w, vs + k);
            DoubleVector slow = load(w, SLOW + k);
            DoubleVector fast = load(w, FAST + k);
            DoubleVector shear = load(w, SHEAR + k);
            DoubleVector surface = load(w, H + k).add(load(w, BOTTOM + k));
            DoubleVector slowSpeed = v.sub(c);
            DoubleVector fastSpeed = v.add(c);
            DoubleVector slowUp = max(zero, slowSpeed);
            DoubleVector fastUp = max(zero, fastSpeed);
            DoubleVector shearUp = max(zero, v);

            DoubleVector scale =
                    choose(less(surface, load(w, BOTTOM + k + across)), zero, load(w, sideScale + k + across));
            DoubleVector slowFlux = scale.mul(slowUp).mul(slow);
            DoubleVector fastFlux = scale.mul(fastUp).mul(fast);
            DoubleVector total = slowFlux.add(fastFlux);
            total.intoArray(w, upMass + k);
            total.mul(u).add(scale.mul(shearUp).mul(shear)).intoArray(w, upNormal + k);
            slowFlux.mul(slowSpeed).add(fastFlux.mul(fastSpeed)).intoArray(w, upTangential + k);

            scale = choose(less(surface, load(w, BOTTOM + k - across)), zero, load(w, sideScale + k - across));
            slowFlux = scale.mul(slowSpeed.sub(slowUp)).mul(slow);
            fastFlux = scale.mul(fastSpeed.sub(fastUp)).mul(fast);
            total = slowFlux.add(fastFlux);
            total.intoArray(w, Sweep.DOWNWARDS + upMass + k);
            total.mul(u).add(scale.mul(v.sub(shearUp)).mul(shear)).intoArray(w, Sweep.DOWNWARDS + upNormal + k);
            slowFlux.mul(slowSpeed).add(fastFlux.mul(fastSpeed)).intoArray(w, Sweep.DOWNWARDS + upTangential + k);
        }
    }
}
