package org.jgeoclaw.io.raster.codec;

import io.airlift.compress.zstd.ZstdDecompressor;

/** Unpacks Zstandard (RFC 8878) with Aircompressor. */
public final class Zstandard {
    private static final int DESCRIPTOR = 4;
    private static final int SINGLE_SEGMENT = 0x20;
    private static final int WINDOW = 5;

    /** The header's code for a window of 8 MB. */
    private static final int LARGEST_WINDOW = 13 << 3;

    private final ZstdDecompressor library = new ZstdDecompressor();

    /** Unpacks a block, and returns how many bytes were written. It may change the header of {@code packed}. */
    public int unpack(byte[] packed, byte[] into) {
        // The highest levels of compression announce a window that the library refuses. A block that is unpacked in
        // one piece needs no window, so a smaller one is announced instead.
        if ((packed[DESCRIPTOR] & SINGLE_SEGMENT) == 0 && Byte.toUnsignedInt(packed[WINDOW]) > LARGEST_WINDOW) {
            packed[WINDOW] = LARGEST_WINDOW;
        }
        return library.decompress(packed, 0, packed.length, into, 0, into.length);
    }

    /** Unpacks a block whose header gives its size. */
    public byte[] unpack(byte[] packed) {
        byte[] unpacked = new byte[Math.toIntExact(ZstdDecompressor.getDecompressedSize(packed, 0, packed.length))];
        if (unpack(packed, unpacked) != unpacked.length) {
            throw new IllegalArgumentException("a block is shorter than its header says");
        }
        return unpacked;
    }
}
