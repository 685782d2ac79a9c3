package org.jgeoclaw.io.raster.codec;

/** Unpacks the LZW compression of TIFF 6.0, section 13. */
public final class Lzw {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int NARROWEST = 9;
    private static final int WIDEST = 12;

    private Lzw() {}

    /** Unpacks a block, and returns how many bytes were written. Whatever does not fit is left out. */
    public static int unpack(byte[] packed, byte[] into) {
        // Every string in the table is already in the output, so the table stores only its position and length.
        int[] starts = new int[1 << WIDEST];
        int[] lengths = new int[1 << WIDEST];
        int next = END + 1;
        int previousLength = 0;
        int written = 0;
        Bits codes = new Bits(packed, 0);
        for (int width = NARROWEST; written < into.length && codes.has(width); ) {
            int code = (int) codes.next(width);
            if (code == END) {
                break;
            }
            if (code == CLEAR) {
                next = END + 1;
                previousLength = 0;
            } else {
                if (previousLength > 0 && next < starts.length) {
                    starts[next] = written - previousLength;
                    lengths[next++] = previousLength + 1;
                }
                if (code >= next) {
                    throw new IllegalArgumentException("an LZW code is not in the table");
                }
                previousLength = code < CLEAR ? 1 : Math.min(lengths[code], into.length - written);
                // The newest string ends with its own first byte, so bytes are copied one at a time.
                for (int n = 0; n < previousLength; n++) {
                    into[written++] = code < CLEAR ? (byte) code : into[starts[code] + n];
                }
            }
            width = Math.min(WIDEST, Integer.SIZE - Integer.numberOfLeadingZeros(next + 1));
        }
        return written;
    }
}
