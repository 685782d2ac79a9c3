package org.jgeoclaw.physics.swe.simd;

import static org.jgeoclaw.model.workspace.Slots.INVERSE_CAPACITY;
import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.model.workspace.Slots.SPEED;
import static org.jgeoclaw.numerics.wave.WaveKernel.STANDING;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
import static org.jgeoclaw.numerics.wave.simd.Lanes.greater;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.small;
import static org.jgeoclaw.numerics.wave.simd.Lanes.splat;
import static org.jgeoclaw.numerics.wave.simd.Lanes.step;
import static org.jgeoclaw.numerics.wave.simd.Lanes.sum;
import static org.jgeoclaw.numerics.wave.simd.VectorWaves.inverseLanewise;
import static org.jgeoclaw.numerics.wave.simd.VectorWaves.storeLanewise;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.numerics.wave.ScalarWaves;
import org.jgeoclaw.numerics.wave.simd.VectorSubcriticalFluxes;
import org.jgeoclaw.numerics.wave.simd.VectorSweby;

/** The fluxes of the three waves of shallow water. */
public final class VectorShallowFluxes extends VectorSubcriticalFluxes {
    private static final int SLOW = Slots.WAVE_ENTRIES;
    private static final int MIDDLE = SLOW + 3 * SPAN;
    private static final int FAST = MIDDLE + SPAN;

    public VectorShallowFluxes(ScalarWaves scalar, VectorSweby limiter) {
        super(scalar, limiter);
    }

    @Override
    protected boolean survey(double[] w, Sweep sweep, double dtOverSpacing, int from, int to) {
        return thetaLoop(w, sweep, dtOverSpacing, from, to) == 0;
    }

    @Override
    protected void assemble(double[] w, Sweep sweep, double dtOverSpacing, int from, int to) {
        fluxLoop(w, sweep, dtOverSpacing, from, to);
    }

    private static double thetaLoop(double[] w, Sweep sweep, double dtOverSpacing, int from, int to) {
        int along = small(sweep.along());
        DoubleVector perCapacity = splat(dtOverSpacing);
        DoubleVector found = splat(0);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector slowNorm = productLanewise(w, SLOW + k, SLOW + k);
            DoubleVector fastNorm = productLanewise(w, FAST + k, FAST + k);
            productLanewise(w, SLOW + k, SLOW + k + along)
                    .mul(inverseLanewise(slowNorm))
                    .intoArray(w, THETA + k);

            DoubleVector theta = thetaLanewise(
                    w, MIDDLE + k, along, step(load(w, SPEED + SPAN + k).sub(STANDING)));
            productLanewise(w, FAST + k, FAST + k - along)
                    .mul(inverseLanewise(fastNorm))
                    .intoArray(w, THETA + 2 * SPAN + k);
            theta.intoArray(w, THETA + SPAN + k);

            DoubleVector slowSpeed = load(w, SPEED + k);
            DoubleVector fastSpeed = load(w, SPEED + 2 * SPAN + k);
            DoubleVector left = perCapacity.mul(load(w, INVERSE_CAPACITY + k - along));
            DoubleVector right = perCapacity.mul(load(w, INVERSE_CAPACITY + k));
            greater(right.mul(fastSpeed), left.mul(slowSpeed).neg()).intoArray(w, Slots.COURANT + k);
            DoubleVector irregular = contraryLanewise(slowSpeed, slowNorm, fastSpeed, fastNorm);
            irregular.intoArray(w, Slots.IRREGULAR + k);
            found = found.add(irregular);
        }
        return sum(found);
    }

    /** The scalar product of two outer waves. */
    private static DoubleVector productLanewise(double[] w, int a, int b) {
        return load(w, a)
                .mul(load(w, b))
                .add(load(w, SPAN + a).mul(load(w, SPAN + b)))
                .add(load(w, 2 * SPAN + a).mul(load(w, 2 * SPAN + b)));
    }

    private void fluxLoop(double[] w, Sweep sweep, double dtOverSpacing, int from, int to) {
        int along = small(sweep.along());
        int mass = small(Slots.of(0, sweep.axis(), 0));
        int normal = small(Slots.of(0, sweep.axis(), sweep.unturn(1)));
        int tangential = small(Slots.of(0, sweep.axis(), sweep.unturn(2)));
        DoubleVector one = splat(1);
        DoubleVector halfPerCapacity = splat(0.5 * dtOverSpacing);
        DoubleVector base = splat(limiter.base());
        DoubleVector halfSlope = splat(0.5 * limiter.slope());
        DoubleVector bend = splat(limiter.bend());
        DoubleVector cap = splat(limiter.cap());
        DoubleVector carried = splat(scalar.scheme().transverseCorrection());
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector ratio = halfPerCapacity
                    .mul(load(w, INVERSE_CAPACITY + k - along))
                    .add(halfPerCapacity.mul(load(w, INVERSE_CAPACITY + k)));
            DoubleVector speed = load(w, SPEED + SPAN + k);
            DoubleVector leftwards = step(splat(-STANDING).sub(speed));
            DoubleVector rest = one.sub(leftwards);
            DoubleVector leftShare =
                    leftwards.add(rest.sub(step(speed.sub(STANDING))).mul(0.5));

            // The weights of the waves' corrections.
            DoubleVector ofSlow = splat(-1)
                    .sub(load(w, SPEED + k).mul(ratio))
                    .mul(VectorSweby.applyLanewise(load(w, THETA + k), base, halfSlope, bend, cap));
            DoubleVector ofMiddle = rest.sub(leftwards)
                    .sub(speed.mul(ratio))
                    .mul(VectorSweby.applyLanewise(load(w, THETA + SPAN + k), base, halfSlope, bend, cap));
            DoubleVector ofFast = one.sub(load(w, SPEED + 2 * SPAN + k).mul(ratio))
                    .mul(VectorSweby.applyLanewise(load(w, THETA + 2 * SPAN + k), base, halfSlope, bend, cap));

            DoubleVector slow = load(w, SLOW + k);
            DoubleVector fast = load(w, FAST + k);
            storeLanewise(w, mass + k, k, slow, fast, ofSlow.mul(slow).add(ofFast.mul(fast)), ratio, carried);

            slow = load(w, SLOW + 2 * SPAN + k);
            fast = load(w, FAST + 2 * SPAN + k);
            storeLanewise(
                    w,
                    tangential + k,
                    2 * SPAN + k,
                    slow,
                    fast,
                    ofSlow.mul(slow).add(ofFast.mul(fast)),
                    ratio,
                    carried);

            slow = load(w, SLOW + SPAN + k);
            fast = load(w, FAST + SPAN + k);
            DoubleVector middle = load(w, MIDDLE + k);
            DoubleVector leftPart = leftShare.mul(middle);
            DoubleVector correction = ofSlow.mul(slow).add(ofMiddle.mul(middle)).add(ofFast.mul(fast));
            storeLanewise(
                    w,
                    normal + k,
                    SPAN + k,
                    slow.add(leftPart),
                    middle.sub(leftPart).add(fast),
                    correction,
                    ratio,
                    carried);
        }
    }
}
