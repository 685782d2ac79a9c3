package org.jgeoclaw.snapshot;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/** A checksum of numbers, by which a restart knows large input again without storing it. */
public final class Fingerprint {
    private final CRC32C checksum = new CRC32C();
    private final ByteBuffer block = ByteBuffer.allocate(1 << 12);

    public Fingerprint add(double... values) {
        for (int at = 0, count; at < values.length; at += count) {
            count = Math.min(block.capacity() / Double.BYTES, values.length - at);
            block.asDoubleBuffer().put(values, at, count);
            checksum.update(block.array(), 0, count * Double.BYTES);
        }
        return this;
    }

    public String text() {
        return "checksum " + Long.toHexString(checksum.getValue());
    }
}
