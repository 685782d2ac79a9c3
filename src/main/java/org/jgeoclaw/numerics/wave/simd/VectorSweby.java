package org.jgeoclaw.numerics.wave.simd;

import static org.jgeoclaw.numerics.wave.simd.Lanes.lesser;
import static org.jgeoclaw.numerics.wave.simd.Lanes.ramp;

import jdk.incubator.vector.DoubleVector;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jspecify.annotations.Nullable;

/** A {@link Limiter} that is {@code base + slope max(0, r - bend)}, kept within Sweby's region and under a cap. */
public record VectorSweby(double base, double slope, double bend, double cap) {
    private static final VectorSweby MINMOD = new VectorSweby(0, 1, 0, 1);
    private static final VectorSweby SUPERBEE = new VectorSweby(1, 1, 1, 2);
    private static final VectorSweby MONOTONIZED_CENTRAL = new VectorSweby(0.5, 0.5, 0, 2);

    /** The Sweby form of a limiter, or null if it has none. */
    static @Nullable VectorSweby of(Limiter limiter) {
        return switch (limiter) {
            case MINMOD -> MINMOD;
            case SUPERBEE -> SUPERBEE;
            case MONOTONIZED_CENTRAL -> MONOTONIZED_CENTRAL;
            case NONE, BEAM_WARMING, VAN_LEER -> null;
        };
    }

    public static DoubleVector applyLanewise(
            DoubleVector r, DoubleVector base, DoubleVector halfSlope, DoubleVector bend, DoubleVector cap) {
        return lesser(cap, lesser(ramp(r), base.add(halfSlope.mul(ramp(r.sub(bend))))));
    }
}
