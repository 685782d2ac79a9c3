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

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.jgeoclaw.grid.Axis;

/** {@link ScalarWaves} in vector form. */
final class VectorWaves implements WaveKernel {
    private static final int RATIO = SCRATCH;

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
        ratioLoop(w, waves.speed(wave), waves.firstEntry(wave), waves.firstEntry(wave + 1), sweep.along(), from, to);
        switch (scheme.limiters().get(wave)) {
            case NONE -> Arrays.fill(w, RATIO + from, RATIO + to, 1);
            case MINMOD -> swebyLoop(w, 0, 1, 0, 1, from, to);
            case SUPERBEE -> swebyLoop(w, 0, 1, 1, 2, from, to);
            case MONOTONIZED_CENTRAL -> swebyLoop(w, 1, 0.5, 0, 2, from, to);
            case VAN_LEER -> vanLeerLoop(w, from, to);
            case BEAM_WARMING -> {}
        }
        weightLoop(w, wave * SPAN, scheme.secondOrder() ? 1 : 0, from, to);
    }

    private static void ratioLoop(double[] w, int speed, int first, int end, int along, int from, int to) {
        DoubleVector zero = splat(0);
        for (int k = from; k < to; k += LANES) {
            DoubleVector norm = zero;
            DoubleVector onLeft = zero;
            DoubleVector onRight = zero;
            for (int entry = first; entry != end; entry += SPAN) {
                DoubleVector z = load(w, entry + k);
                norm = norm.add(z.mul(z));
                onLeft = onLeft.add(z.mul(load(w, entry + k - along)));
                onRight = onRight.add(z.mul(load(w, entry + k + along)));
            }
            DoubleVector projection = choose(less(zero, load(w, speed + k)), onLeft, onRight);
            choose(less(zero, norm), projection.div(norm), zero).intoArray(w, RATIO + k);
        }
    }

    /** The limiters that are one line, {@code slope (shift + r)}, kept above a floor and within Sweby's region. */
    private static void swebyLoop(double[] w, double shift, double slope, double floor, double cap, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector shifts = splat(shift);
        DoubleVector slopes = splat(slope);
        DoubleVector floors = splat(floor);
        DoubleVector caps = splat(cap);
        for (int k = from; k < to; k += LANES) {
            DoubleVector r = load(w, RATIO + k);
            clamp(min(r.add(r), max(floors, slopes.mul(shifts.add(r)))), zero, caps)
                    .intoArray(w, RATIO + k);
        }
    }

    private static void vanLeerLoop(double[] w, int from, int to) {
        DoubleVector one = splat(1);
        for (int k = from; k < to; k += LANES) {
            DoubleVector r = load(w, RATIO + k);
            r.add(r.abs()).div(one.add(r.abs())).intoArray(w, RATIO + k);
        }
    }

    private static void weightLoop(double[] w, int wave, double order, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector half = splat(0.5);
        DoubleVector one = splat(1);
        DoubleVector forward = splat(order);
        DoubleVector backward = splat(-order);
        DoubleVector above = splat(STANDING);
        DoubleVector below = splat(-STANDING);
        for (int k = from; k < to; k += LANES) {
            DoubleVector s = load(w, Slots.SPEED + wave + k);
            choose(less(s, zero), backward, forward)
                    .mul(one.sub(s.abs().mul(load(w, Slots.MESH_RATIO + k))))
                    .mul(load(w, RATIO + k))
                    .intoArray(w, Slots.CORRECTION + wave + k);
            choose(less(s, below), one, choose(less(above, s), zero, half)).intoArray(w, Slots.LEFT_SHARE + wave + k);
        }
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
        DoubleVector zero = splat(0);
        DoubleVector half = splat(0.5);
        DoubleVector carried = splat(carriedWeight);
        for (int k = from; k < to; k += LANES) {
            DoubleVector left = zero;
            DoubleVector right = zero;
            DoubleVector correction = zero;
            for (int n = 0; n != entries.length; n++) {
                DoubleVector z = load(w, entries[n] + k);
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
        divergenceLoop(w, Slots.of(0, Axis.X, field), 1, dtOverDx, SCRATCH, from, to);
        divergenceLoop(w, Slots.of(0, Axis.Y, field), rowLength, dtOverDy, SCRATCH + SPAN, from, to);
        return updateLoop(w, Slots.conserved(field), from, to) == 0;
    }

    private static void divergenceLoop(double[] w, int flux, int step, double ratio, int target, int from, int to) {
        DoubleVector half = splat(0.5);
        DoubleVector ratios = splat(ratio);
        for (int k = from; k < to; k += LANES) {
            int at = flux + k;
            DoubleVector normal = load(w, Slots.LEFT_FLUX + at + step).sub(load(w, Slots.RIGHT_FLUX + at));
            DoubleVector high = load(w, Slots.UP + at).add(load(w, Slots.DOWN + at + step));
            DoubleVector low = load(w, Slots.UP + at - step).add(load(w, Slots.DOWN + at));
            ratios.mul(normal.sub(half.mul(high.sub(low)))).intoArray(w, target + k);
        }
    }

    /** Returns zero, or NaN if any result is not finite. */
    private static double updateLoop(double[] w, int slot, int from, int to) {
        DoubleVector zero = splat(0);
        DoubleVector negligible = splat(ScalarWaves.NEGLIGIBLE);
        DoubleVector probe = zero;
        for (int k = from; k < to; k += LANES) {
            DoubleVector outflow = load(w, SCRATCH + k).add(load(w, SCRATCH + SPAN + k));
            DoubleVector q =
                    load(w, slot + k).sub(load(w, Slots.INVERSE_CAPACITY + k).mul(outflow));
            choose(less(q.abs(), negligible), zero, q).intoArray(w, slot + k);
            probe = probe.add(q.mul(zero));
        }
        return sum(probe);
    }
}
