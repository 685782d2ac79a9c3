package org.jgeoclaw.python.array;

/** Matsumoto and Nishimura's MT19937, drawn from as numpy's legacy generator does. */
public final class MersenneTwister {
    private static final int WORDS = 624;
    private static final int SHIFT = 397;

    private final int[] state = new int[WORDS];
    private int at;

    public MersenneTwister(long seed) {
        state[0] = (int) seed;
        for (int n = 1; n < WORDS; n++) {
            state[n] = 1812433253 * (state[n - 1] ^ (state[n - 1] >>> 30)) + n;
        }
    }

    long next() {
        int following = (at + 1) % WORDS;
        int joined = (state[at] & 0x80000000) | (state[following] & 0x7fffffff);
        int word = state[(at + SHIFT) % WORDS] ^ (joined >>> 1) ^ ((joined & 1) * 0x9908b0df);
        state[at] = word;
        at = following;
        word ^= word >>> 11;
        word ^= (word << 7) & 0x9d2c5680;
        word ^= (word << 15) & 0xefc60000;
        return Integer.toUnsignedLong(word ^ (word >>> 18));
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
