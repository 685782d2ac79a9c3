package org.jgeoclaw.numerics.wave.simd;

import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
import static org.jgeoclaw.numerics.wave.simd.Lanes.greater;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.max;
import static org.jgeoclaw.numerics.wave.simd.Lanes.small;
import static org.jgeoclaw.numerics.wave.simd.Lanes.splat;
import static org.jgeoclaw.numerics.wave.simd.Lanes.step;
import static org.jgeoclaw.numerics.wave.simd.Lanes.sum;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.jgeoclaw.model.workspace.Scalars;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jgeoclaw.numerics.wave.ScalarWaves;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.numerics.wave.WaveKernel;
import org.jspecify.annotations.Nullable;

/** {@link ScalarWaves} in vector form. */
public final class VectorWaves implements WaveKernel {
    private final WavePattern waves;
    private final Scheme scheme;
    private final @Nullable VectorSubcriticalFluxes subcritical;

    public VectorWaves(SystemKernel system, WavePattern waves, Scheme scheme) {
        this.waves = waves;
        this.scheme = scheme;
        this.subcritical = VectorSubcriticalFluxes.of(system, this, scheme);
    }

    @Override
    public WavePattern waves() {
        return waves;
    }

    @Override
    public void findFluxes(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
        if (subcritical == null || !subcritical.find(work, sweep, dtOverSpacing, from, to)) {
            WaveKernel.super.findFluxes(work, sweep, dtOverSpacing, from, to);
        }
    }

    @Override
    public void measureFaces(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
        double rightWeight = scheme.secondOrder() ? 0.5 : 0;
        measureLoop(work, sweep.along(), waves.speed(waves.count() - 1), dtOverSpacing, rightWeight, from, to);
    }

    private static void measureLoop(
            double[] work, int along, int lastSpeed, double dtOverSpacing, double rightWeight, int from, int to) {
        DoubleVector ratio = splat(dtOverSpacing);
        DoubleVector ofLeft = splat(1 - rightWeight);
        DoubleVector ofRight = splat(rightWeight);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector left = ratio.mul(load(work, Slots.INVERSE_CAPACITY + k - along));
            DoubleVector right = ratio.mul(load(work, Slots.INVERSE_CAPACITY + k));
            DoubleVector fastest = greater(
                    load(work, lastSpeed + k),
                    load(work, Slots.SPEED + WavePattern.FASTEST_OF_SHALLOW_WATER * SPAN + k));
            ofLeft.mul(left).add(ofRight.mul(right)).intoArray(work, Slots.MESH_RATIO + k);
            greater(right.mul(fastest), left.mul(load(work, Slots.SPEED + k)).neg())
                    .intoArray(work, Slots.COURANT + k);
        }
    }

    @Override
    public double greatestCourant(double[] work, int from, int to) {
        return greatestLoop(work, from, to);
    }

    private static double greatestLoop(double[] work, int from, int to) {
        DoubleVector greatest = splat(0);
        for (int k = Slots.COURANT + from; k < Slots.COURANT + to; k += 3 * LANES) { // so that few wait for the last
            DoubleVector three = max(max(load(work, k), load(work, k + LANES)), load(work, k + 2 * LANES));
            greatest = max(greatest, three);
        }
        return greatest.reduceLanes(VectorOperators.MAX);
    }

    @Override
    public void limit(double[] work, Sweep sweep, int wave, int from, int to) {
        int along = sweep.along();
        Limiter limiter = scheme.limiters().get(wave);
        VectorSweby sweby = VectorSweby.of(limiter);
        if (sweby != null) {
            swebyLoop(work, wave, along, sweby, from, to);
        } else {
            rationalLoop(
                    work, wave, along, limiter == Limiter.NONE ? 0 : 1, limiter == Limiter.VAN_LEER ? 1 : 0, from, to);
        }
    }

    private void swebyLoop(double[] work, int wave, int along, VectorSweby sweby, int from, int to) {
        int own = small(wave * SPAN);
        int first = small(waves.firstEntry(wave));
        int end = small(waves.firstEntry(wave + 1));
        DoubleVector order = splat(scheme.secondOrder() ? 1 : 0);
        DoubleVector bases = splat(sweby.base());
        DoubleVector halfSlope = splat(0.5 * sweby.slope());
        DoubleVector bends = splat(sweby.bend());
        DoubleVector caps = splat(sweby.cap());
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector s = load(work, Slots.SPEED + own + k);
            DoubleVector rightwards = step(s.sub(STANDING));
            DoubleVector r = ratioLanewise(work, first + k, end + k, along, rightwards);
            DoubleVector phi = VectorSweby.applyLanewise(r, bases, halfSlope, bends, caps);
            weightLanewise(work, own, s, rightwards, k).mul(order).mul(phi).intoArray(work, Slots.CORRECTION + own + k);
        }
    }

    /** The limiters of the form {@code (1 - a + a r + b |r|) / (1 + b |r|)}. */
    private void rationalLoop(double[] work, int wave, int along, double a, double b, int from, int to) {
        int own = small(wave * SPAN);
        int first = small(waves.firstEntry(wave));
        int end = small(waves.firstEntry(wave + 1));
        DoubleVector order = splat(scheme.secondOrder() ? 1 : 0);
        DoubleVector constant = splat(1 - a);
        DoubleVector as = splat(a);
        DoubleVector bs = splat(b);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector s = load(work, Slots.SPEED + own + k);
            DoubleVector rightwards = step(s.sub(STANDING));
            DoubleVector r = ratioLanewise(work, first + k, end + k, along, rightwards);
            DoubleVector size = bs.mul(r.abs());
            DoubleVector phi = constant.add(as.mul(r)).add(size).div(size.add(1));
            weightLanewise(work, own, s, rightwards, k).mul(order).mul(phi).intoArray(work, Slots.CORRECTION + own + k);
        }
    }

    /** The limiter's ratio for the wave whose entries are one slot apart, from {@code first} up to {@code end}. */
    private static DoubleVector ratioLanewise(double[] work, int first, int end, int along, DoubleVector rightwards) {
        DoubleVector z = load(work, first);
        DoubleVector norm = z.mul(z);
        DoubleVector onLeft = z.mul(load(work, first - along));
        DoubleVector onRight = z.mul(load(work, first + along));
        for (int entry = first + SPAN; entry != end; entry += SPAN) {
            z = load(work, entry);
            norm = norm.add(z.mul(z));
            onLeft = onLeft.add(z.mul(load(work, entry - along)));
            onRight = onRight.add(z.mul(load(work, entry + along)));
        }
        DoubleVector inverse = inverseLanewise(norm);
        return rightwards.mul(onLeft).add(onRight.sub(rightwards.mul(onRight))).mul(inverse);
    }

    public static DoubleVector inverseLanewise(DoubleVector norm) {
        return splat(1).div(norm.add(ScalarWaves.LEAST_NORM));
    }

    /** Stores the left share, and returns the weight of the correction before it is limited. */
    private static DoubleVector weightLanewise(
            double[] work, int wave, DoubleVector s, DoubleVector rightwards, int k) {
        DoubleVector leftwards = step(splat(-STANDING).sub(s));
        DoubleVector rest = splat(1).sub(leftwards);
        leftwards.add(rest.sub(rightwards).mul(0.5)).intoArray(work, Slots.LEFT_SHARE + wave + k);
        return rest.sub(leftwards).sub(s.mul(load(work, Slots.MESH_RATIO + k)));
    }

    @Override
    public void assemble(double[] work, Sweep sweep, int field, int from, int to) {
        int flux = Slots.of(0, sweep.axis(), sweep.unturn(field));
        assembleLoop(
                work,
                waves.entriesOf(field),
                waves.wavesOf(field),
                flux,
                field * SPAN,
                scheme.transverseCorrection(),
                from,
                to);
    }

    private static void assembleLoop(
            double[] work, int[] entries, int[] owners, int flux, int field, double carriedWeight, int from, int to) {
        int firstEntry = small(entries[0]);
        int firstOwner = small(owners[0]);
        DoubleVector carried = splat(carriedWeight);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector z = load(work, firstEntry + k);
            DoubleVector left = load(work, Slots.LEFT_SHARE + firstOwner + k).mul(z);
            DoubleVector right = z.sub(left);
            DoubleVector correction =
                    load(work, Slots.CORRECTION + firstOwner + k).mul(z);
            for (int n = 1; n != entries.length; n++) {
                z = load(work, entries[n] + k);
                DoubleVector leftPart =
                        load(work, Slots.LEFT_SHARE + owners[n] + k).mul(z);
                left = left.add(leftPart);
                right = right.add(z.sub(leftPart));
                correction = correction.add(
                        load(work, Slots.CORRECTION + owners[n] + k).mul(z));
            }
            storeLanewise(
                    work, flux + k, field + k, left, right, correction, load(work, Slots.MESH_RATIO + k), carried);
        }
    }

    /**
     * Stores a face's fluxes and fluctuations. {@code flux} and {@code entering} are its indices in their groups of
     * slots.
     */
    public static void storeLanewise(
            double[] work,
            int flux,
            int entering,
            DoubleVector left,
            DoubleVector right,
            DoubleVector correction,
            DoubleVector ratio,
            DoubleVector carried) {
        DoubleVector halved = correction.mul(0.5);
        DoubleVector sideways = carried.mul(correction);
        halved.add(left).intoArray(work, Slots.LEFT_FLUX + flux);
        halved.sub(right).intoArray(work, Slots.RIGHT_FLUX + flux);
        ratio.mul(left.add(sideways)).intoArray(work, Slots.INTO_LEFT + entering);
        ratio.mul(right.sub(sideways)).intoArray(work, Slots.INTO_RIGHT + entering);
    }

    @Override
    public boolean update(double[] work, int field, int rowLength, double dtOverDx, double dtOverDy, int from, int to) {
        return updateLoop(work, field * SPAN, rowLength, dtOverDx, dtOverDy, from, to) == 0;
    }

    /** Returns zero, or NaN if any result is not finite. */
    private static double updateLoop(
            double[] work, int field, int rowLength, double dtOverDx, double dtOverDy, int from, int to) {
        int along = small(rowLength);
        DoubleVector zero = splat(0);
        DoubleVector ratioX = splat(dtOverDx);
        DoubleVector ratioY = splat(dtOverDy);
        DoubleVector grain = splat(Scalars.GRAIN);
        DoubleVector probe = zero;
        for (int k = small(from); k < small(to); k += LANES) {
            int cell = small(field) + k;
            DoubleVector outflow = ratioX.mul(divergenceLanewise(work, 0, cell, 1))
                    .add(ratioY.mul(divergenceLanewise(work, Slots.FIELDS, cell, along)));
            DoubleVector q = load(work, Slots.H + cell)
                    .sub(load(work, Slots.INVERSE_CAPACITY + k).mul(outflow));
            q.add(grain).sub(grain).intoArray(work, Slots.H + cell);
            probe = probe.add(q.mul(zero));
        }
        return sum(probe);
    }

    private static DoubleVector divergenceLanewise(double[] work, int axis, int cell, int step) {
        DoubleVector normal =
                load(work, Slots.LEFT_FLUX + axis + cell + step).sub(load(work, Slots.RIGHT_FLUX + axis + cell));
        DoubleVector high = load(work, Slots.UP + axis + cell).add(load(work, Slots.DOWN + axis + cell + step));
        DoubleVector low = load(work, Slots.UP + axis + cell - step).add(load(work, Slots.DOWN + axis + cell));
        return normal.sub(splat(0.5).mul(high.sub(low)));
    }
}
