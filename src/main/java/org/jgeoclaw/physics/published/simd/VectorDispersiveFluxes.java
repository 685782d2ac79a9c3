package org.jgeoclaw.physics.published.simd;

import static org.jgeoclaw.model.workspace.Slots.CORRECTION;
import static org.jgeoclaw.model.workspace.Slots.MESH_RATIO;
import static org.jgeoclaw.model.workspace.Slots.SPAN;
import static org.jgeoclaw.model.workspace.Slots.SPEED;
import static org.jgeoclaw.model.workspace.WavePattern.FASTEST_OF_SHALLOW_WATER;
import static org.jgeoclaw.numerics.wave.WaveKernel.STANDING;
import static org.jgeoclaw.numerics.wave.simd.Lanes.LANES;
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
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.numerics.wave.ScalarWaves;
import org.jgeoclaw.numerics.wave.WaveKernel;
import org.jgeoclaw.numerics.wave.simd.VectorSubcriticalFluxes;
import org.jgeoclaw.numerics.wave.simd.VectorSweby;

/**
 * The fluxes of a dispersive system. Each field is in both acoustic waves, and in either the contact wave or a wave of
 * its own. A face that was solved as shallow water has a gravity wave in the third place, and is an exception.
 */
public final class VectorDispersiveFluxes extends VectorSubcriticalFluxes {
    private static final int SLOW = Slots.WAVE_ENTRIES;
    private static final int CONTACT = 1;
    private static final int SHALLOW_FIELDS = 3;

    /** The weights of the acoustic waves' corrections. */
    private static final int OF_SLOW = THETA + 2 * SPAN;

    private static final int OF_FAST = THETA + 3 * SPAN;

    private final WaveKernel general;
    private final WavePattern waves;
    private final int last;

    /** For each field, the inner wave (between the two acoustic waves) that it belongs to. */
    private final int[] inner;

    public VectorDispersiveFluxes(ScalarWaves scalar, VectorSweby limiter, WaveKernel general) {
        super(scalar, limiter);
        this.general = general;
        waves = scalar.waves();
        last = waves.count() - 1;
        inner = new int[waves.fields()];
        for (int field = 0; field < inner.length; field++) {
            inner[field] = CONTACT;
            while (!isDispersiveEntry(waves, inner[field], field)) {
                inner[field]++;
            }
        }
    }

    private static boolean isDispersiveEntry(WavePattern waves, int wave, int field) {
        return waves.entry(wave, field) >= 0 && (wave != FASTEST_OF_SHALLOW_WATER || field >= SHALLOW_FIELDS);
    }

    @Override
    protected boolean survey(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
        return thetaLoop(work, sweep, from, to) == 0;
    }

    @Override
    protected void assemble(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
        general.measureFaces(work, sweep, dtOverSpacing, from, to);
        general.limit(work, sweep, CONTACT, from, to);
        acousticLoop(work, from, to);
        for (int field = 0; field < inner.length; field++) {
            if (inner[field] == CONTACT) {
                contactLoop(work, sweep, field, from, to);
            } else {
                carriedLoop(work, sweep, field, from, to);
            }
        }
    }

    private double thetaLoop(double[] work, Sweep sweep, int from, int to) {
        int along = small(sweep.along());
        int end = waves.fields() * SPAN;
        int fast = small(waves.firstEntry(last));
        int fastSpeed = small(waves.speed(last));
        int shallow = small(waves.firstEntry(FASTEST_OF_SHALLOW_WATER));
        DoubleVector found = splat(0);
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector slowNorm = splat(0);
            DoubleVector fastNorm = slowNorm;
            DoubleVector onSlow = slowNorm;
            DoubleVector onFast = slowNorm;
            for (int field = 0; field != end; field += SPAN) {
                int entry = small(field) + k;
                DoubleVector z = load(work, SLOW + entry);
                slowNorm = z.mul(z).add(slowNorm);
                onSlow = z.mul(load(work, SLOW + entry + along)).add(onSlow);
                z = load(work, fast + entry);
                fastNorm = z.mul(z).add(fastNorm);
                onFast = z.mul(load(work, fast + entry - along)).add(onFast);
            }
            onSlow.mul(inverseLanewise(slowNorm)).intoArray(work, THETA + k);
            onFast.mul(inverseLanewise(fastNorm)).intoArray(work, THETA + SPAN + k);
            // A gravity wave's momentum is a multiple of its mass.
            DoubleVector irregular = contraryLanewise(
                            load(work, SPEED + k), slowNorm, load(work, fastSpeed + k), fastNorm)
                    .add(load(work, shallow + k).abs())
                    .add(load(work, shallow + 2 * SPAN + k).abs());
            irregular.intoArray(work, Slots.IRREGULAR + k);
            found = found.add(irregular);
        }
        return sum(found);
    }

    private void acousticLoop(double[] work, int from, int to) {
        int fastSpeed = small(waves.speed(last));
        DoubleVector base = splat(limiter.base());
        DoubleVector halfSlope = splat(0.5 * limiter.slope());
        DoubleVector bend = splat(limiter.bend());
        DoubleVector cap = splat(limiter.cap());
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector ratio = load(work, MESH_RATIO + k);
            splat(-1)
                    .sub(load(work, SPEED + k).mul(ratio))
                    .mul(VectorSweby.applyLanewise(load(work, THETA + k), base, halfSlope, bend, cap))
                    .intoArray(work, OF_SLOW + k);
            splat(1).sub(load(work, fastSpeed + k).mul(ratio))
                    .mul(VectorSweby.applyLanewise(load(work, THETA + SPAN + k), base, halfSlope, bend, cap))
                    .intoArray(work, OF_FAST + k);
        }
    }

    private void contactLoop(double[] work, Sweep sweep, int field, int from, int to) {
        int flux = small(Slots.of(0, sweep.axis(), sweep.unturn(field)));
        int own = small(field * SPAN);
        int contact = small(waves.entry(CONTACT, field));
        int fast = small(waves.entry(last, field));
        DoubleVector carried = splat(scalar.scheme().transverseCorrection());
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector z = load(work, contact + k);
            DoubleVector leftPart =
                    load(work, Slots.LEFT_SHARE + CONTACT * SPAN + k).mul(z);
            DoubleVector slowWave = load(work, SLOW + own + k);
            DoubleVector fastWave = load(work, fast + k);
            DoubleVector correction = load(work, OF_SLOW + k)
                    .mul(slowWave)
                    .add(load(work, CORRECTION + CONTACT * SPAN + k).mul(z))
                    .add(load(work, OF_FAST + k).mul(fastWave));
            DoubleVector left = slowWave.add(leftPart);
            DoubleVector right = z.sub(leftPart).add(fastWave);
            storeLanewise(work, flux + k, own + k, left, right, correction, load(work, MESH_RATIO + k), carried);
        }
    }

    /** Finds the flux of a carried field, and limits that field's own wave in the same loop. */
    private void carriedLoop(double[] work, Sweep sweep, int field, int from, int to) {
        int along = small(sweep.along());
        int flux = small(Slots.of(0, sweep.axis(), sweep.unturn(field)));
        int own = small(field * SPAN);
        int entry = small(waves.entry(inner[field], field));
        int speeds = small(waves.speed(inner[field]));
        int fast = small(waves.entry(last, field));
        DoubleVector base = splat(limiter.base());
        DoubleVector halfSlope = splat(0.5 * limiter.slope());
        DoubleVector bend = splat(limiter.bend());
        DoubleVector cap = splat(limiter.cap());
        DoubleVector carried = splat(scalar.scheme().transverseCorrection());
        for (int k = small(from); k < small(to); k += LANES) {
            DoubleVector ratio = load(work, MESH_RATIO + k);
            DoubleVector speed = load(work, speeds + k);
            DoubleVector rightwards = step(speed.sub(STANDING));
            DoubleVector leftwards = step(splat(-STANDING).sub(speed));
            DoubleVector rest = splat(1).sub(leftwards);
            DoubleVector weight = rest.sub(leftwards)
                    .sub(speed.mul(ratio))
                    .mul(VectorSweby.applyLanewise(
                            thetaLanewise(work, entry + k, along, rightwards), base, halfSlope, bend, cap));
            DoubleVector z = load(work, entry + k);
            DoubleVector leftPart = leftwards.add(rest.sub(rightwards).mul(0.5)).mul(z);
            DoubleVector slowWave = load(work, SLOW + own + k);
            DoubleVector fastWave = load(work, fast + k);
            DoubleVector correction = load(work, OF_SLOW + k)
                    .mul(slowWave)
                    .add(weight.mul(z))
                    .add(load(work, OF_FAST + k).mul(fastWave));
            DoubleVector left = slowWave.add(leftPart);
            DoubleVector right = z.sub(leftPart).add(fastWave);
            storeLanewise(work, flux + k, own + k, left, right, correction, ratio, carried);
        }
    }
}
