package org.jgeoclaw.python.array;

import java.nio.charset.StandardCharsets;

/** Numbers as they lie in a binary file. The bytes are characters, as in a Python 2 str. */
public final class RawBytes {
    private RawBytes() {}

    /** Encodes the elements in C order. */
    public static String encode(NdArray array, boolean bigEndian) {
        int width = array.type.bytes;
        long[] words = array.type.isReal() ? bits(array.doubles(), width) : array.longs();
        byte[] bytes = new byte[Math.multiplyExact(words.length, width)];
        for (int n = 0; n < words.length; n++) {
            for (int k = 0; k < width; k++) {
                bytes[n * width + (bigEndian ? width - 1 - k : k)] = (byte) (words[n] >>> (8 * k));
            }
        }
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static long[] bits(double[] values, int width) {
        long[] words = new long[values.length];
        for (int n = 0; n < words.length; n++) {
            words[n] = width == 4 ? Float.floatToRawIntBits((float) values[n]) : Double.doubleToRawLongBits(values[n]);
        }
        return words;
    }

    public static NdArray decode(String data, String typeName, boolean bigEndian) {
        ElementType type = ElementType.valueOf(typeName);
        byte[] bytes = data.getBytes(StandardCharsets.ISO_8859_1);
        int width = type.bytes;
        int count = bytes.length / width;
        Object values = type.allocate(count);
        for (int n = 0; n < count; n++) {
            long word = 0;
            for (int k = 0; k < width; k++) {
                word = (word << 8) | (bytes[n * width + (bigEndian ? k : width - 1 - k)] & 0xffL);
            }
            if (values instanceof double[] reals) {
                reals[n] = width == 4 ? Float.intBitsToFloat((int) word) : Double.longBitsToDouble(word);
            } else {
                ((long[]) values)[n] = type.wrap(word);
            }
        }
        return new NdArray(type, values, new int[] {count});
    }
}
