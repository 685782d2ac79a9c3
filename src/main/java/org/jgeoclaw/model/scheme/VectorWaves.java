package org.jgeoclaw.model.scheme;

import static org.jgeoclaw.model.scheme.Lanes.LANES;
import static org.jgeoclaw.model.scheme.Lanes.choose;
import static org.jgeoclaw.model.scheme.Lanes.clamp;
import static org.jgeoclaw.model.scheme.Lanes.less;
import static org.jgeoclaw.model.scheme.Lanes.load;
import static org.jgeoclaw.model.scheme.Lanes.max;
import static org.jgeoclaw.model.scheme.Lanes.min;
import static org.jgeoclaw.model.scheme.Lanes.splat;
import static org.jgeoclaw.model.scheme.Lanes.sum;
import static org.jgeoclaw.model.scheme.Slots.SCRATCH;
import static org.jgeoclaw.model.scheme.Slots.SPAN;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** {@link ScalarWaves} in vector form. */
final class VectorWaves implements WaveKernel {
    private static final int NORM = SCRATCH;

    /** A wave's scalar product with that of the face before. */
    private static final int OVERLAP = SCRATCH + SPAN;

    private final WavePattern waves;
    private final Scheme scheme;

    VectorWaves(WavePattern waves, Scheme scheme) {
        this.waves = waves;
        this.scheme = scheme;
    }

    @Override
    public void measureFaces(double[] w, Sweep sweep, double dtOverSpacing, int from, int to) {
        double rightWeight = scheme.secondOrder() ? 0.5 : 0;
        measureLoop(w, sweep.along(), waves.speed(waves.count()), dtOverSpacing, rightWeight, from, to);
    }

    private static void measureLoop(
            double[] w, int along, int speedsEnd, double dtOverSpacing, double rightWeight, int from, int to) {
        DoubleVector ratio = splat(dtOverSpacing);
        DoubleVector ofLeft = splat(1 - rightWeight);
        DoubleVector ofRight = splat(rightWeight);
        DoubleVector zero = splat(0);
        for (int k = from; k < to; k += LANES) {
            DoubleVector left = ratio.mul(load(w, Slots.INVERSE_CAPACITY + k - along));
            DoubleVector right = ratio.mul(load(w, Slots.INVERSE_CAPACITY + k));
            DoubleVector slowest = zero;
            DoubleVector fastest = zero;
            for (int speed = Slots.SPEED; speed != speedsEnd; speed += SPAN) {
                DoubleVector s = load(w, speed + k);
                slowest = min(slowest, s);
                fastest = max(fastest, s);
            }
            ofLeft.mul(left).add(ofRight.mul(right)).intoArray(w, Slots.MESH_RATIO + k);
            max(right.mul(fastest), zero.sub(left.mul(slowest))).intoArray(w, Slots.COURANT + k);
        }
    }

    @Override
    public double greatestCourant(double[] w, int from, int to) {
        return greatestLoop(w, from, to);
    }

    private static double greatestLoop(double[] w, int from, int to) {
        DoubleVector greatest = splat(0);
        for (int k = from; k < to; k += LANES) {
            greatest = max(greatest, load(w, Slots.COURANT + k));
        }
        return greatest.reduceLanes(VectorOperators.MAX);
    }

    @Override
    public void limit(double[] w, Sweep sweep, int wave, int from, int to) {
        int along = sweep.along();
        int own = wave * SPAN;
        double order = scheme.secondOrder() ? 1 : 0;
        overlapLoop(w, waves.firstEntry(wave), waves.firstEntry(wave + 1), along, from, to + along);
        switch (scheme.limiters().get(wave)) {
            case MINMOD -> swebyLoop(w, own, along, order, 0, 1, 0, 1, from, to);
            case SUPERBEE -> swebyLoop(w, own, along, order, 0, 1, 1, 2, from, to);
            case MONOTONIZED_CENTRAL -> swebyLoop(w, own, along, order, 1, 0.5, 0, 2, from, to);
            case NONE -> rationalLoop(w, own, along, order, 0, 0, from, to);
            case BEAM_WARMING -> rationalLoop(w, own, along, order, 1, 0, from, to);
            case VAN_LEER -> rationalLoop(w, own, along, order, 1, 1, from, to);
        }
    }

    private static void overlapLoop(double[] w, int first, int end, int along, int from, int to) {
        for (int k = from; k < to; k += LANES) {
            DoubleVector z = load(w, first + k);
            DoubleVector norm = z.mul(z);
            DoubleVector overlap = z.mul(load(w, first + k - along));
            for (int entry = first + SPAN; entry != end; entry += SPAN) {
                z = load(w, entry + k);
                norm = norm.add(z.mul(z));
                overlap = overlap.add(z.mul(load(w, entry + k - along)));
            }
            norm.intoArray(w, NORM + k);
            overlap.intoArray(w, OVERLAP + k);
        }
    }

    /** The limiters that are one line, {@code slope (shift + r)}, kept above a floor and within Sweby's region. */
    private static void swebyLoop(
            double[] w,
            int wave,
            int along,
            double order,
            double shift,
            double slope,
            double floor,
            double cap,
            int from,
            int to) {
        DoubleVector zero = splat(0);
        DoubleVector shifts = splat(shift);
        DoubleVector slopes = splat(slope);
        DoubleVector floors = splat(floor);
        DoubleVector caps = splat(cap);
        for (int k = from; k < to; k += LANES) {
            DoubleVector s = load(w, Slots.SPEED + wave + k);
            DoubleVector r = ratioLanewise(w, s, zero, along, k);
            weighLanewise(
                    w,
                    wave,
                    s,
                    zero,
                    order,
                    clamp(min(r.add(r), max(floors, slopes.mul(shifts.add(r)))), zero, caps),
                    k);
        }
    }

    /** The limiters of the form {@code (1 - a + a r + b |r|) / (1 + b |r|)}. */
    private static void rationalLoop(
            double[] w, int wave, int along, double order, double a, double b, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector one = splat(1);
        DoubleVector constant = splat(1 - a);
        DoubleVector as = splat(a);
        DoubleVector bs = splat(b);
        for (int k = from; k < to; k += LANES) {
            DoubleVector s = load(w, Slots.SPEED + wave + k);
            DoubleVector r = ratioLanewise(w, s, zero, along, k);
            DoubleVector size = bs.mul(r.abs());
            weighLanewise(
                    w, wave, s, zero, order, constant.add(as.mul(r)).add(size).div(one.add(size)), k);
        }
    }

    private static DoubleVector ratioLanewise(double[] w, DoubleVector s, DoubleVector zero, int along, int k) {
        DoubleVector norm = load(w, NORM + k);
        DoubleVector upwind = choose(less(zero, s), load(w, OVERLAP + k), load(w, OVERLAP + k + along));
        return choose(less(zero, norm), upwind.div(norm), zero);
    }

    private static void weighLanewise(
            double[] w, int wave, DoubleVector s, DoubleVector zero, double order, DoubleVector phi, int k) {
        DoubleVector one = splat(1);
        VectorMask<Double> leftwards = less(s, zero);
        DoubleVector speed = s.abs();
        choose(leftwards, splat(-order), splat(order))
                .mul(one.sub(speed.mul(load(w, Slots.MESH_RATIO + k))))
                .mul(phi)
                .intoArray(w, Slots.CORRECTION + wave + k);
        choose(less(splat(STANDING), speed), choose(leftwards, one, zero), splat(0.5))
                .intoArray(w, Slots.LEFT_SHARE + wave + k);
    }

    @Override
    public void assemble(double[] w, Sweep sweep, int field, int from, int to) {
        int flux = Slots.of(0, sweep.axis(), sweep.unturn(field));
        assembleLoop(
                w,
                waves.entriesOf(field),
                waves.wavesOf(field),
                flux,
                field * SPAN,
                scheme.transverseCorrection(),
                from,
                to);
    }

    private static void assembleLoop(
            double[] w, int[] entries, int[] owners, int flux, int field, double carriedWeight, int from, int to) {
        int firstEntry = entries[0];
        int firstOwner = owners[0];
        DoubleVector half = splat(0.5);
        DoubleVector carried = splat(carriedWeight);
        for (int k = from; k < to; k += LANES) {
            DoubleVector z = load(w, firstEntry + k);
            DoubleVector left = load(w, Slots.LEFT_SHARE + firstOwner + k).mul(z);
            DoubleVector right = z.sub(left);
            DoubleVector correction = load(w, Slots.CORRECTION + firstOwner + k).mul(z);
            for (int n = 1; n != entries.length; n++) {
                z = load(w, entries[n] + k);
                DoubleVector leftPart =
                        load(w, Slots.LEFT_SHARE + owners[n] + k).mul(z);
                left = left.add(leftPart);
                right = right.add(z.sub(leftPart));
                correction =
                        correction.add(load(w, Slots.CORRECTION + owners[n] + k).mul(z));
            }
            DoubleVector ratio = load(w, Slots.MESH_RATIO + k);
            DoubleVector halved = half.mul(correction);
            DoubleVector sideways = carried.mul(correction);
            halved.add(left).intoArray(w, Slots.LEFT_FLUX + flux + k);
            halved.sub(right).intoArray(w, Slots.RIGHT_FLUX + flux + k);
            ratio.mul(left.add(sideways)).intoArray(w, Slots.INTO_LEFT + field + k);
            ratio.mul(right.sub(sideways)).intoArray(w, Slots.INTO_RIGHT + field + k);
        }
    }

    @Override
    public boolean update(double[] w, int field, int rowLength, double dtOverDx, double dtOverDy, int from, int to) {
        return updateLoop(w, field * SPAN, rowLength, dtOverDx, dtOverDy, from, to) == 0;
    }

    /** Returns zero, or NaN if any result is not finite. */
    private static double updateLoop(
            double[] w, int field, int rowLength, double dtOverDx, double dtOverDy, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector ratioX = splat(dtOverDx);
        DoubleVector ratioY = splat(dtOverDy);
        DoubleVector negligible = splat(ScalarWaves.NEGLIGIBLE);
        DoubleVector probe = zero;
        for (int k = from; k < to; k += LANES) {
            int cell = field + k;
            DoubleVector outflow = ratioX.mul(divergenceLanewise(w, 0, cell, 1))
                    .add(ratioY.mul(divergenceLanewise(w, Slots.FIELDS, cell, rowLength)));
            DoubleVector q = load(w, Slots.H + cell)
                    .sub(load(w, Slots.INVERSE_CAPACITY + k).mul(outflow));
            choose(less(q.abs(), negligible), zero, q).intoArray(w, Slots.H + cell);
            probe = probe.add(q.mul(zero));
        }
        return sum(probe);
    }

    private static DoubleVector divergenceLanewise(double[] w, int axis, int cell, int step) {
        DoubleVector normal =
                load(w, Slots.LEFT_FLUX + axis + cell + step).sub(load(w, Slots.RIGHT_FLUX + axis + cell));
        DoubleVector high = load(w, Slots.UP + axis + cell).add(load(w, Slots.DOWN + axis + cell + step));
        DoubleVector low = load(w, Slots.UP + axis + cell - step).add(load(w, Slots.DOWN + axis + cell));
        return normal.sub(splat(0.5).mul(high.sub(low)));
    }
}
