package org.jgeoclaw.model.scheme;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vocabulary of the vector kernels.
 *
 * <p>Their loops have no branches that depend on the data, so code that was compiled once is never thrown away. They
 * seldom {@link #choose}, which on Java 17 with AVX-512 costs as much as a dozen additions.
 */
public final class Lanes {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    public static final int LANES = SPECIES.length();

    /** Added to a divisor that may be zero. It changes none that comes from a depth. */
    public static final double TINY = 1e-100;

    static {
        // The compiler inlines no method whose signature names a class that this class loader has not yet looked up.
        if (SPECIES.maskAll(false).anyTrue()) {
            throw new AssertionError();
        }
    }

    private Lanes() {}

    public static DoubleVector load(double[] w, int index) {
        return DoubleVector.fromArray(SPECIES, w, index);
    }

    public static DoubleVector splat(double value) {
        return DoubleVector.broadcast(SPECIES, value);
    }

    /** Twice the positive part, exactly. A sum of these is zero just if none of the values is positive. */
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

    public static VectorMask<Double> less(DoubleVector a, DoubleVector b) {
        return a.compare(VectorOperators.LT, b);
    }

    public static DoubleVector sqrt(DoubleVector a) {
        return a.lanewise(VectorOperators.SQRT);
    }

    /** {@code condition ? yes : no}, lane by lane. */
    public static DoubleVector choose(VectorMask<Double> condition, DoubleVector yes, DoubleVector no) {
        return no.blend(yes, condition);
    }

    public static double sum(DoubleVector a) {
        return a.reduceLanes(VectorOperators.ADD);
    }
}
