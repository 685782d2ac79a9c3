package org.jgeoclaw.io.raster.geotiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jgeoclaw.io.raster.codec.Bits;

/**
 * How the numbers in a row of a TIFF image are stored.
 *
 * @param perPixel how many numbers each pixel has in the row
 */
record Samples(int format, int bits, int perPixel, int predictor, ByteOrder order) {
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;

    private static final int NO_PREDICTOR = 1;
    private static final int DIFFERENCES = 2;
    private static final int BYTE_DIFFERENCES = 3;

    boolean isReadable() {
        boolean known = isFloating()
                ? fillsWords() && bits > Byte.SIZE
                : (format == SIGNED && fillsWords()) || (format == UNSIGNED && (fillsWords() || isNarrow()));
        return known
                && (predictor == NO_PREDICTOR
                        || (predictor == DIFFERENCES && fillsWords())
                        || (predictor == BYTE_DIFFERENCES && isFloating()));
    }

    boolean isFloating() {
        return format == FLOATING;
    }

    private boolean fillsWords() {
        return bits == Byte.SIZE || bits == Short.SIZE || bits == Integer.SIZE || bits == Long.SIZE;
    }

    /**
     * Whether this is an integer of under 32 bits that can be read. 24 bits cannot, since writers disagree about their
     * byte order.
     */
    private boolean isNarrow() {
        return bits > 0 && bits < Integer.SIZE && bits != 24;
    }

    long rowBytes(int pixels) {
        return ((long) pixels * perPixel * bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** Fills {@code words} with the bits of each number in the row at {@code start}, whose bytes it may change. */
    void readRow(byte[] bytes, int start, long[] words) {
        if (predictor == BYTE_DIFFERENCES) {
            readBytePlanes(bytes, start, words);
        } else if (fillsWords()) {
            ByteBuffer row = ByteBuffer.wrap(bytes).order(order).position(start);
            for (int n = 0; n < words.length; n++) {
                words[n] = switch (bits) {
                    case Byte.SIZE -> row.get();
                    case Short.SIZE -> row.getShort();
                    case Integer.SIZE -> row.getInt();
                    default -> row.getLong();
                };
                if (predictor == DIFFERENCES && n >= perPixel) {
                    words[n] += words[n - perPixel];
                }
            }
        } else {
            Bits row = new Bits(bytes, start);
            for (int n = 0; n < words.length; n++) {
                words[n] = row.next(bits);
            }
        }
    }

    /**
     * Reads a row that is stored by byte planes: the most significant byte of every number, then the next byte of each,
     * and so on. The bytes are stored as differences.
     */
    private void readBytePlanes(byte[] bytes, int start, long[] words) {
        int end = start + words.length * (bits / Byte.SIZE);
        for (int k = start + perPixel; k < end; k++) {
            bytes[k] += bytes[k - perPixel];
        }
        for (int n = 0; n < words.length; n++) {
            words[n] = 0;
            for (int k = start + n; k < end; k += words.length) {
                words[n] = (words[n] << Byte.SIZE) | Byte.toUnsignedInt(bytes[k]);
            }
        }
    }

    /** The number that the lowest bits of a word stand for. */
    double value(long word) {
        int unused = Long.SIZE - bits;
        if (format == SIGNED) {
            return (double) ((word << unused) >> unused);
        }
        if (format == UNSIGNED) {
            long value = (word << unused) >>> unused;
            return (double) value + (value < 0 ? 0x1p64 : 0);
        }
        return switch (bits) {
            case Short.SIZE -> half((int) word);
            case Integer.SIZE -> Float.intBitsToFloat((int) word);
            default -> Double.longBitsToDouble(word);
        };
    }

    /** Decodes IEEE 754's binary16. Its infinities become NaN, since both mean a missing value. */
    private static double half(int word) {
        int exponent = (word >> 10) & 0x1F;
        int fraction = word & 0x3FF;
        double size = exponent == 0x1F
                ? Double.NaN
                : exponent == 0 ? Math.scalb((double) fraction, -24) : Math.scalb(1024.0 + fraction, exponent - 25);
        return (word & 0x8000) == 0 ? size : -size;
    }
}
