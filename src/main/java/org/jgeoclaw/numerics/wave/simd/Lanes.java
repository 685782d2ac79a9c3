package org.jgeoclaw.numerics.wave.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.jgeoclaw.model.workspace.Scalars;
import org.jgeoclaw.model.workspace.Slots;

/**
 * The basic operations of the vector kernels.
 *
 * <p>The kernels' loops have no branches that depend on the data, so the JVM never has to discard their compiled code.
 * They choose between values by arithmetic, and call {@link #step} seldom: on Java 17 with AVX-512 it costs as much as
 * a dozen additions.
 */
public final class Lanes {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    public static final int LANES = SPECIES.length();

    public static final double TINY = Scalars.TINY;

    static {
        // The compiler inlines no method whose signature names a class that this class loader has not yet looked up.
        if (SPECIES.maskAll(false).anyTrue()) {
            throw new AssertionError();
        }
    }

    private Lanes() {}

    /**
     * Returns an index or offset in a workspace unchanged, in a form that shows the compiler that it is small. Sums of
     * such numbers cannot overflow, so the compiler can leave the slots' offsets to the processor's addressing.
     */
    public static int small(int place) {
        assert Math.abs(place) < Slots.TOTAL;
        return (place << 8) >> 8;
    }

    public static DoubleVector load(double[] work, int index) {
        return DoubleVector.fromArray(SPECIES, work, index);
    }

    public static DoubleVector splat(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    /** Exactly twice the positive part. A sum of these is zero if and only if none of the values is positive. */
    public static DoubleVector ramp(DoubleVector x) {
        return x.add(x.abs());
    }

    public static DoubleVector positive(DoubleVector x) {
        return ramp(x).mul(0.5);
    }

    /** As {@link Scalars#lesser}. */
    public static DoubleVector lesser(DoubleVector a, DoubleVector b) {
        return a.sub(positive(a.sub(b)));
    }

    public static DoubleVector greater(DoubleVector a, DoubleVector b) {
        return a.add(positive(b.sub(a)));
    }

    /** Exactly 1 where a value is positive, and else 0. A positive value must be greater than 1e-284. */
    public static DoubleVector step(DoubleVector x) {
        if (LANES > 2) {
            DoubleVector zero = splat(0);
            return zero.blend(splat(1), zero.compare(VectorOperators.LT, x));
        }
        DoubleVector ramp = ramp(x); // masks of two lanes are not compiled
        return ramp.div(ramp.add(1e-300));
    }

    /** The exact maximum. {@link #greater} gives it only to rounding. */
    public static DoubleVector max(DoubleVector a, DoubleVector b) {
        if (LANES > 2) {
            DoubleVector zero = splat(0); // the compiler must know the exact class of what compares and blends
            return zero.add(a).blend(b, zero.compare(VectorOperators.LT, b.sub(a)));
        }
        DoubleVector second = step(b.sub(a));
        return second.mul(b).add(a.sub(second.mul(a)));
    }

    public static DoubleVector sqrt(DoubleVector a) {
        return a.lanewise(VectorOperators.SQRT);
    }

    public static double sum(DoubleVector a) {
        return a.reduceLanes(VectorOperators.ADD);
    }
}
