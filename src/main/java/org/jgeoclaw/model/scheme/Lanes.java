package org.jgeoclaw.model.scheme;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vocabulary of the vector kernels.
 *
 * <p>Their loops have no branches that depend on the data, so code that was compiled once is never thrown away, and
 * each is short, since one that overruns the compiler's inlining budget allocates its vectors.
 */
public final class Lanes {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    public static final int LANES = SPECIES.length();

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

    /** A compare and a blend: the API's own minimum spends six instructions on NaN and -0. */
    public static DoubleVector min(DoubleVector a, DoubleVector b) {
        return a.blend(b, b.compare(VectorOperators.LT, a));
    }

    public static DoubleVector max(DoubleVector a, DoubleVector b) {
        return a.blend(b, a.compare(VectorOperators.LT, b));
    }

    public static DoubleVector clamp(DoubleVector value, DoubleVector least, DoubleVector most) {
        return max(min(value, most), least);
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
