package org.jgeoclaw.numerics.wave.simd;

import static org.jgeoclaw.numerics.wave.WaveKernel.STANDING;
import static org.jgeoclaw.numerics.wave.simd.Lanes.load;
import static org.jgeoclaw.numerics.wave.simd.Lanes.ramp;
import static org.jgeoclaw.numerics.wave.simd.Lanes.splat;
import static org.jgeoclaw.numerics.wave.simd.VectorWaves.inverseLanewise;

import java.util.Collections;
import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jgeoclaw.numerics.wave.ScalarWaves;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.numerics.wave.WaveKernel;
import org.jspecify.annotations.Nullable;

/**
 * {@link WaveKernel#findFluxes} for faces at which the first wave goes left and the last goes right. Knowing that
 * saves much of the work. Other faces are left to {@link ScalarWaves}.
 */
public abstract class VectorSubcriticalFluxes {
    /** The first of the slots for theta, the projection of the upwind wave on each wave. */
    public static final int THETA = Slots.SCRATCH;

    /** If more than one face in this many is an exception, the general vector kernel is faster. */
    private static final int FACES_FOR_EACH_EXCEPTION = 24;

    public final ScalarWaves scalar;
    public final VectorSweby limiter;

    /** A system's vector kernel that provides subcritical fluxes for its own pattern of waves. */
    public interface Source {
        VectorSubcriticalFluxes subcriticalFluxes(ScalarWaves scalar, VectorSweby limiter, WaveKernel general);
    }

    public VectorSubcriticalFluxes(ScalarWaves scalar, VectorSweby limiter) {
        this.scalar = scalar;
        this.limiter = limiter;
    }

    /**
     * The system's subcritical fluxes, or null if it has none. They also need a second-order scheme with the same Sweby
     * limiter for all waves.
     */
    public static @Nullable VectorSubcriticalFluxes of(SystemKernel system, WaveKernel general, Scheme scheme) {
        WavePattern waves = general.waves();
        Limiter first = scheme.limiters().get(0);
        VectorSweby limiter = VectorSweby.of(first);
        if (!scheme.secondOrder()
                || limiter == null
                || Collections.frequency(scheme.limiters(), first) < waves.count()) {
            return null;
        }
        return system.riemannSolver() instanceof Source source
                ? source.subcriticalFluxes(new ScalarWaves(waves, scheme), limiter, general)
                : null;
    }

    /** Finds the fluxes. If too many faces are exceptions, it finds none and returns false. */
    public final boolean find(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
        int first = survey(work, sweep, dtOverSpacing, from, to) ? to : Slots.nextIrregular(work, from, to);
        int allowed = (to - from) / FACES_FOR_EACH_EXCEPTION;
        for (int face = first; face < to; face = Slots.nextIrregular(work, face + 1, to)) {
            if (--allowed < 0) {
                return false;
            }
        }
        assemble(work, sweep, dtOverSpacing, from, to);
        for (int face = first; face < to; face = Slots.nextIrregular(work, face + 1, to)) {
            scalar.findFluxes(work, sweep, dtOverSpacing, face, face + 1);
        }
        return true;
    }

    /** Fills {@link #THETA}, and marks the exceptions as irregular. Returns true if there are none. */
    protected abstract boolean survey(double[] work, Sweep sweep, double dtOverSpacing, int from, int to);

    /** Limits the waves and assembles the fluxes, as if no face were an exception. */
    protected abstract void assemble(double[] work, Sweep sweep, double dtOverSpacing, int from, int to);

    /**
     * Zero unless a non-zero outer wave stands still or goes the wrong way: the slow one right, or the fast one left.
     */
    public static DoubleVector contraryLanewise(
            DoubleVector slowSpeed, DoubleVector slowNorm, DoubleVector fastSpeed, DoubleVector fastNorm) {
        return ramp(slowSpeed.add(2 * STANDING))
                .mul(slowNorm)
                .add(ramp(splat(2 * STANDING).sub(fastSpeed)).mul(fastNorm));
    }

    /** The limiter's ratio theta for a wave that has only one entry. */
    public static DoubleVector thetaLanewise(double[] work, int entry, int along, DoubleVector rightwards) {
        DoubleVector z = load(work, entry);
        DoubleVector upwind = rightwards
                .mul(load(work, entry - along))
                .add(splat(1).sub(rightwards).mul(load(work, entry + along)));
        return z.mul(upwind).mul(inverseLanewise(z.mul(z)));
    }
}
