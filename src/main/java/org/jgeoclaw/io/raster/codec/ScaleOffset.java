package org.jgeoclaw.io.raster.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Undoes HDF5's scale-offset filter. It stores a chunk's least value, and then each value's excess over that in as few
 * bits as the chunk needs. Floating-point values are first rounded to some decimal places.
 */
public final class ScaleOffset {
    // The positions of the filter's parameters.
    private static final int METHOD = 0;
    private static final int PLACES = 1;
    private static final int COUNT = 2;
    private static final int CLASS = 3;
    private static final int SIZE = 4;
    private static final int ORDER = 6;
    private static final int HAS_FILL = 7;
    private static final int FILL = 8;

    private static final int DECIMAL_METHOD = 0;
    private static final int HEADER_BYTES = 21;
    private static final int LEAST_VALUE = 5;

    private ScaleOffset() {}

    /** Unpacks a chunk, and returns its values as bytes in the array's own type and byte order. */
    public static byte[] unpack(byte[] packed, int[] parameters) {
        int size = parameters[SIZE];
        boolean floating = parameters[CLASS] == 1;
        if (floating && parameters[METHOD] != DECIMAL_METHOD) {
            throw new IllegalArgumentException("the scale-offset filter has an unknown method");
        }
        if (!floating && parameters[PLACES] == Byte.SIZE * size) { // The filter was told to keep every bit.
            return packed;
        }
        ByteBuffer header = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
        int width = header.getInt(0);
        long least = header.getLong(LEAST_VALUE);
        long fill = Integer.toUnsignedLong(parameters[FILL]) | ((long) parameters[FILL + 1] << Integer.SIZE);
        Bits excesses = new Bits(packed, HEADER_BYTES);
        byte[] values = new byte[Math.multiplyExact(parameters[COUNT], size)];
        for (int start = 0; start < values.length; start += size) {
            long excess = excesses.next(width);
            long value;
            if (width == Byte.SIZE * size) { // Nothing could be saved, so the values follow as they were in memory.
                value = Long.reverseBytes(excess) >>> (Long.SIZE - width);
            } else if (parameters[HAS_FILL] == 1 && excess == (1L << width) - 1) {
                value = fill;
            } else {
                value = floating ? floatingSum(least, excess, parameters[PLACES], size) : least + excess;
            }
            for (int n = 0; n < size; n++) {
                values[start + (parameters[ORDER] == 0 ? n : size - 1 - n)] = (byte) (value >> (Byte.SIZE * n));
            }
        }
        return values;
    }

    /** Both {@code least} and the result are the bits of a floating-point number. */
    private static long floatingSum(long least, long excess, int places, int size) {
        double scale = Math.pow(10, places);
        return size == Float.BYTES
                ? Float.floatToRawIntBits((float) excess / (float) scale + Float.intBitsToFloat((int) least))
                : Double.doubleToRawLongBits((double) excess / scale + Double.longBitsToDouble(least));
    }
}
