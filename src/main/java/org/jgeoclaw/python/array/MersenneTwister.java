package org.jgeoclaw.python.array;

/** Matsumoto and Nishimura's MT19937, drawn from as numpy's legacy generator does. */
public final class MersenneTwister {
    private final org.hipparchus.random.MersenneTwister words;

    public MersenneTwister(long seed) {
        words = new org.hipparchus.random.MersenneTwister((int) seed);
    }

    long next() {
        return Integer.toUnsignedLong(words.nextInt());
    }

    /** Uniform on [0, 1), with 53 random bits. */
    public NdArray reals(int[] shape) {
        double[] values = new double[Strides.size(shape)];
        for (int n = 0; n < values.length; n++) {
            values[n] = (double) (((next() >>> 5) << 26) + (next() >>> 6)) * 0x1p-53;
        }
        return NdArray.ofDoubles(values, shape);
    }

    /** Uniform on 0, ..., largest, by masking and rejection. */
    public long upTo(long largest) {
        if (largest == 0) {
            return 0;
        }
        long mask = -1L >>> Long.numberOfLeadingZeros(largest);
        long value;
        do {
            value = mask & (largest > 0xffffffffL ? (next() << 32) | next() : next());
        } while (value > largest);
        return value;
    }
}
