package org.jgeoclaw.snapshot;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** A snapshot as a file. docs/restarts.md has the layout. */
public final class SnapshotFormat {
    private static final int VERSION = 1;
    private static final byte[] MAGIC = "jgeoclaw checkpoint\n".getBytes(StandardCharsets.US_ASCII);
    private static final int BLOCK = 1 << 13;

    private SnapshotFormat() {}

    public static void write(Snapshot snapshot, OutputStream file) throws IOException {
        CRC32C checksum = new CRC32C();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(file, checksum));
        out.write(MAGIC);
        out.writeInt(VERSION);
        out.writeInt(snapshot.allTexts().size());
        for (Map.Entry<String, String> entry : snapshot.allTexts().entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeUTF(entry.getValue());
        }
        out.writeInt(snapshot.allNumbers().size());
        ByteBuffer block = ByteBuffer.allocate(BLOCK * Double.BYTES);
        for (Map.Entry<String, double[]> entry : snapshot.allNumbers().entrySet()) {
            double[] values = entry.getValue();
            out.writeUTF(entry.getKey());
            out.writeInt(values.length);
            for (int at = 0, count; at < values.length; at += count) {
                count = Math.min(BLOCK, values.length - at);
                block.asDoubleBuffer().put(values, at, count);
                out.write(block.array(), 0, count * Double.BYTES);
            }
        }
        out.writeInt((int) checksum.getValue());
    }

    /** Reads a file, or throws a {@link SnapshotException} if it is damaged or not ours. */
    public static Snapshot read(Path file) throws IOException {
        long size = Files.size(file);
        verify(file, size);
        try (DataInputStream in = open(file)) {
            in.skipNBytes(MAGIC.length);
            int version = in.readInt();
            if (version != VERSION) {
                throw new SnapshotException("has format version " + version + ", which needs a later jgeoclaw");
            }
            Snapshot snapshot = new Snapshot();
            for (int left = in.readInt(); left > 0; left--) {
                snapshot.put(in.readUTF(), in.readUTF());
            }
            ByteBuffer block = ByteBuffer.allocate(BLOCK * Double.BYTES);
            for (int left = in.readInt(); left > 0; left--) {
                String name = in.readUTF();
                int length = in.readInt();
                if (length < 0 || length > size / Double.BYTES) {
                    throw damaged();
                }
                double[] values = new double[length];
                for (int at = 0, count; at < length; at += count) {
                    count = Math.min(BLOCK, length - at);
                    in.readFully(block.array(), 0, count * Double.BYTES);
                    block.asDoubleBuffer().get(values, at, count);
                }
                snapshot.put(name, values);
            }
            return snapshot;
        }
    }

    /** A pass of its own, so that no count is believed before it is known to be whole. */
    private static void verify(Path file, long size) throws IOException {
        try (DataInputStream in = open(file)) {
            byte[] start = in.readNBytes(MAGIC.length);
            if (!Arrays.equals(start, 0, start.length, MAGIC, 0, start.length)) {
                throw new SnapshotException("is not a checkpoint");
            }
            CRC32C checksum = new CRC32C();
            checksum.update(start);
            byte[] block = new byte[BLOCK * Double.BYTES];
            for (long left = size - MAGIC.length - Integer.BYTES; left > 0; left -= block.length) {
                int count = (int) Math.min(block.length, left);
                in.readFully(block, 0, count);
                checksum.update(block, 0, count);
            }
            if (in.readInt() != (int) checksum.getValue()) {
                throw damaged();
            }
        } catch (EOFException e) {
            throw damaged();
        }
    }

    private static DataInputStream open(Path file) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    private static SnapshotException damaged() {
        return new SnapshotException("is damaged or cut short: its checksum is wrong; restart from another checkpoint");
    }
}
