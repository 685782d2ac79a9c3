package org.jgeoclaw.io.raster.codec;

/** Reads unsigned numbers of any width from bytes, with the most significant bit first. */
public final class Bits {
    private final byte[] bytes;
    private long position;

    public Bits(byte[] bytes, int firstByte) {
        this.bytes = bytes;
        position = (long) Byte.SIZE * firstByte;
    }

    boolean has(int width) {
        return position + width <= (long) Byte.SIZE * bytes.length;
    }

    public long next(int width) {
        long value = 0;
        for (int needed = width; needed > 0; ) {
            int left = Byte.SIZE - (int) (position & 7);
            int taken = Math.min(left, needed);
            value = (value << taken) | ((bytes[(int) (position >> 3)] >> (left - taken)) & ((1 << taken) - 1));
            position += taken;
            needed -= taken;
        }
        return value;
    }
}
