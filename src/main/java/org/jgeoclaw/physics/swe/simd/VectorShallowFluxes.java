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
    protected boolean survey(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
        return thetaLoop(work, sweep, dtOverSpacing, from, to) == 0;
    }

    @Override
    protected void assemble(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
        fluxLoop(work, sweep, dtOverSpacing, from, to);
    }

    private static double thetaLoop(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
        int along = small(sweep.along());
        DoubleVector perCapacity = splat(dtOverSpacing);
        DoubleVector found = splat(0);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector slowNorm = productLanewise(work, SLOW + k, SLOW + k);
            DoubleVector fastNorm = productLanewise(work, FAST + k, FAST + k);
            productLanewise(work, SLOW + k, SLOW + k + along)
                    .mul(inverseLanewise(slowNorm))
                    .intoArray(work, THETA + k);

            DoubleVector theta = thetaLanewise(
                    work, MIDDLE + k, along, step(load(work, SPEED + SPAN + k).sub(STANDING)));
            productLanewise(work, FAST + k, FAST + k - along)
                    .mul(inverseLanewise(fastNorm))
                    .intoArray(work, THETA + 2 * SPAN + k);
            theta.intoArray(work, THETA + SPAN + k);

            DoubleVector slowSpeed = load(work, SPEED + k);
            DoubleVector fastSpeed = load(work, SPEED + 2 * SPAN + k);
            DoubleVector left = perCapacity.mul(load(work, INVERSE_CAPACITY + k - along));
            DoubleVector right = perCapacity.mul(load(work, INVERSE_CAPACITY + k));
            greater(right.mul(fastSpeed), left.mul(slowSpeed).neg()).intoArray(work, Slots.COURANT + k);
            DoubleVector irregular = contraryLanewise(slowSpeed, slowNorm, fastSpeed, fastNorm);
            irregular.intoArray(work, Slots.IRREGULAR + k);
            found = found.add(irregular);
        }
        return sum(found);
    }

    /** The scalar product of two outer waves. */
    private static DoubleVector productLanewise(double[] work, int a, int b) {
        return load(work, a)
                .mul(load(work, b))
                .add(load(work, SPAN + a).mul(load(work, SPAN + b)))
                .add(load(work, 2 * SPAN + a).mul(load(work, 2 * SPAN + b)));
    }

    private void fluxLoop(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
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
                    .mul(load(work, INVERSE_CAPACITY + k - along))
                    .add(halfPerCapacity.mul(load(work, INVERSE_CAPACITY + k)));
            DoubleVector speed = load(work, SPEED + SPAN + k);
            DoubleVector leftwards = step(splat(-STANDING).sub(speed));
            DoubleVector rest = one.sub(leftwards);
            DoubleVector leftShare =
                    leftwards.add(rest.sub(step(speed.sub(STANDING))).mul(0.5));

            // The weights of the waves' corrections.
            DoubleVector ofSlow = splat(-1)
                    .sub(load(work, SPEED + k).mul(ratio))
                    .mul(VectorSweby.applyLanewise(load(work, THETA + k), base, halfSlope, bend, cap));
            DoubleVector ofMiddle = rest.sub(leftwards)
                    .sub(speed.mul(ratio))
                    .mul(VectorSweby.applyLanewise(load(work, THETA + SPAN + k), base, halfSlope, bend, cap));
            DoubleVector ofFast = one.sub(load(work, SPEED + 2 * SPAN + k).mul(ratio))
                    .mul(VectorSweby.applyLanewise(load(work, THETA + 2 * SPAN + k), base, halfSlope, bend, cap));

            DoubleVector slow = load(work, SLOW + k);
            DoubleVector fast = load(work, FAST + k);
            storeLanewise(work, mass + k, k, slow, fast, ofSlow.mul(slow).add(ofFast.mul(fast)), ratio, carried);

            slow = load(work, SLOW + 2 * SPAN + k);
            fast = load(work, FAST + 2 * SPAN + k);
            storeLanewise(
                    work,
                    tangential + k,
                    2 * SPAN + k,
                    slow,
                    fast,
                    ofSlow.mul(slow).add(ofFast.mul(fast)),
                    ratio,
                    carried);

            slow = load(work, SLOW + SPAN + k);
            fast = load(work, FAST + SPAN + k);
            DoubleVector middle = load(work, MIDDLE + k);
            DoubleVector leftPart = leftShare.mul(middle);
            DoubleVector correction = ofSlow.mul(slow).add(ofMiddle.mul(middle)).add(ofFast.mul(fast));
            storeLanewise(
                    work,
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
