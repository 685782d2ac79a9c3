package org.jgeoclaw.python.array;

import java.lang.reflect.Field;
import java.util.Arrays;

/**
 * Matsumoto and Nishimura's MT19937. Hipparchus generates the words, and numbers are drawn from them as in CPython and
 * numpy's legacy generator.
 */
public final class MersenneTwister {
    private static final int WORDS = 624;

    private final org.hipparchus.random.MersenneTwister words;

    /** Seeds as numpy does with an integer. */
    public MersenneTwister(long seed) {
        words = new org.hipparchus.random.MersenneTwister((int) seed);
    }

    /** Seeds again with a key of 32-bit words, as CPython does. */
    public void seed(long[] key) {
        words.setSeed(narrowed(key));
    }

    /** The next 32 bits. */
    public long next() {
        return Integer.toUnsignedLong(words.nextInt());
    }

    /** Uniform on [0, 1), with 53 random bits. */
    public double real() {
        return (double) (((next() >>> 5) << 26) + (next() >>> 6)) * 0x1p-53;
    }

    public NdArray reals(int[] shape) {
        double[] values = new double[Strides.size(shape)];
        for (int n = 0; n < values.length; n++) {
            values[n] = real();
        }
        return NdArray.ofDoubles(values, shape);
    }

    /** The state as CPython gives it: the 624 words, and then how many of them have been used. */
    public long[] state() throws ReflectiveOperationException {
        int[] table = (int[]) field("mt").get(words);
        long[] state = new long[WORDS + 1];
        for (int n = 0; n < WORDS; n++) {
            state[n] = Integer.toUnsignedLong(table[n]);
        }
        state[WORDS] = field("mti").getInt(words);
        return state;
    }

    public void restore(long[] state) throws ReflectiveOperationException {
        if (state.length != WORDS + 1 || state[WORDS] < 0 || state[WORDS] > WORDS) {
            throw new IllegalArgumentException("this is not a state of the random number generator");
        }
        field("mt").set(words, narrowed(Arrays.copyOf(state, WORDS)));
        field("mti").setInt(words, (int) state[WORDS]);
    }

    /** Reaches a private field of the generator, since Hipparchus has no method that reads or sets the state. */
    private static Field field(String name) throws NoSuchFieldException {
        Field field = org.hipparchus.random.MersenneTwister.class.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private static int[] narrowed(long[] unsigned) {
        int[] narrow = new int[unsigned.length];
        for (int n = 0; n < narrow.length; n++) {
            narrow[n] = (int) unsigned[n];
        }
        return narrow;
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
