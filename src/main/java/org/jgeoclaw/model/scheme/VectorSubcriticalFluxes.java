package org.jgeoclaw.model.scheme;

import static org.jgeoclaw.model.scheme.Lanes.load;
import static org.jgeoclaw.model.scheme.Lanes.ramp;
import static org.jgeoclaw.model.scheme.Lanes.splat;
import static org.jgeoclaw.model.scheme.VectorWaves.inverseLanewise;
import static org.jgeoclaw.model.scheme.WaveKernel.STANDING;

import java.util.Collections;
import jdk.incubator.vector.DoubleVector;
import org.jspecify.annotations.Nullable;

/**
 * {@link WaveKernel#findFluxes} for faces at which the first wave goes left and the last goes right. Knowing that
 * saves much of the work. Other faces are left to {@link ScalarWaves}.
 */
abstract sealed class VectorSubcriticalFluxes permits VectorShallowFluxes, VectorDispersiveFluxes {
    /** The first of the slots for the projections, on waves, of those upwind of them. */
    static final int THETA = Slots.SCRATCH;

    /** If more than one face in so many is an exception, the general vector kernel is the quicker. */
    private static final int FACES_FOR_EACH_EXCEPTION = 24;

    final ScalarWaves scalar;
    final VectorSweby limiter;

    VectorSubcriticalFluxes(ScalarWaves scalar, VectorSweby limiter) {
        this.scalar = scalar;
        this.limiter = limiter;
    }

    /** Null unless the scheme is of second order, with one Sweby limiter for all waves. */
    static @Nullable VectorSubcriticalFluxes of(WaveKernel general, Scheme scheme) {
        WavePattern waves = general.waves();
        Limiter first = scheme.limiters().get(0);
        VectorSweby limiter = VectorSweby.of(first);
        if (!scheme.secondOrder()
                || limiter == null
                || Collections.frequency(scheme.limiters(), first) < waves.count()) {
            return null;
        }
        ScalarWaves scalar = new ScalarWaves(waves, scheme);
        if (VectorShallowFluxes.fits(waves)) {
            return new VectorShallowFluxes(scalar, limiter);
        }
        return VectorDispersiveFluxes.fits(waves) ? new VectorDispersiveFluxes(scalar, limiter, general) : null;
    }

    /** Returns false, with no fluxes found, if many of the faces are exceptions. */
    final boolean find(double[] w, Sweep sweep, double dtOverSpacing, int from, int to) {
        int first = survey(w, sweep, dtOverSpacing, from, to) ? to : Slots.nextIrregular(w, from, to);
        int allowed = (to - from) / FACES_FOR_EACH_EXCEPTION;
        for (int face = first; face < to; face = Slots.nextIrregular(w, face + 1, to)) {
            if (--allowed < 0) {
                return false;
            }
        }
        assemble(w, sweep, dtOverSpacing, from, to);
        for (int face = first; face < to; face = Slots.nextIrregular(w, face + 1, to)) {
            scalar.findFluxes(w, sweep, dtOverSpacing, face, face + 1);
        }
        return true;
    }

    /** Fills {@link #THETA}, and marks the exceptions as irregular. Returns true if there are none. */
    abstract boolean survey(double[] w, Sweep sweep, double dtOverSpacing, int from, int to);

    /** Does the rest, as if no face were an exception. */
    abstract void assemble(double[] w, Sweep sweep, double dtOverSpacing, int from, int to);

    /** Zero unless an outer wave, with a squared norm that is not zero, stands or goes the other way. */
    static DoubleVector contraryLanewise(
            DoubleVector slowSpeed, DoubleVector slowNorm, DoubleVector fastSpeed, DoubleVector fastNorm) {
        return ramp(slowSpeed.add(2 * STANDING))
                .mul(slowNorm)
                .add(ramp(splat(2 * STANDING).sub(fastSpeed)).mul(fastNorm));
    }

    /** Of a wave that has one entry. */
    static DoubleVector thetaLanewise(double[] w, int entry, int along, DoubleVector rightwards) {
        DoubleVector z = load(w, entry);
        DoubleVector upwind = rightwards
                .mul(load(w, entry - along))
                .add(splat(1).sub(rightwards).mul(load(w, entry + along)));
        return z.mul(upwind).mul(inverseLanewise(z.mul(z)));
    }
}
