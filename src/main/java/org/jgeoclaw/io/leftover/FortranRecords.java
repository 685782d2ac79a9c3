package org.jgeoclaw.io.leftover;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.snapshot.SnapshotException;

/**
 * The records of a sequential, unformatted Fortran file. Each has its length in four bytes before and after it. One of
 * more than 2 GB comes in pieces, and a negative length before a piece says that another follows.
 */
final class FortranRecords {
    private static final int BLOCK = 1 << 16;

    private final FileChannel file;
    private final ByteOrder order;
    private final List<List<Piece>> records = new ArrayList<>();

    private record Piece(long start, long length) {}

    /** Finds the records, and throws a {@link SnapshotException} unless they fill the file exactly. */
    FortranRecords(FileChannel file, ByteOrder order) throws IOException {
        this.file = file;
        this.order = order;
        long size = file.size();
        List<Piece> pieces = new ArrayList<>();
        for (long at = 0; at < size || !pieces.isEmpty(); ) {
            long marker = at + Integer.BYTES <= size ? marker(at) : 0;
            long end = at + Integer.BYTES + Math.abs(marker);
            if (end + Integer.BYTES > size) {
                throw damaged("it ends within record " + (records.size() + 1));
            }
            if (Math.abs(marker(end)) != Math.abs(marker)) {
                throw damaged("the two lengths of record " + (records.size() + 1) + " differ");
            }
            pieces.add(new Piece(at + Integer.BYTES, Math.abs(marker)));
            if (marker >= 0) {
                records.add(List.copyOf(pieces));
                pieces.clear();
            }
            at = end + Integer.BYTES;
        }
    }

    static SnapshotException damaged(String evidence) {
        return new SnapshotException("is a checkpoint of Fortran GeoClaw that is damaged or cut short: " + evidence
                + "; restart from another checkpoint");
    }

    private long marker(long at) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES).order(order);
        fill(bytes, at);
        return bytes.getInt(0);
    }

    private void fill(ByteBuffer bytes, long from) throws IOException {
        for (long at = from; bytes.hasRemaining(); ) {
            int count = file.read(bytes, at);
            if (count < 0) {
                throw new EOFException();
            }
            at += count;
        }
    }

    int count() {
        return records.size();
    }

    /** In bytes. Records are counted from 0. */
    long length(int record) {
        if (record >= records.size()) {
            throw damaged("it ends after record " + records.size());
        }
        long length = 0;
        for (Piece piece : records.get(record)) {
            length += piece.length;
        }
        return length;
    }

    /** Some bytes of a record, ready to be read. */
    ByteBuffer bytes(int record, long from, int count) throws IOException {
        if (from < 0 || from + count > length(record)) {
            throw damaged("record " + (record + 1) + " is too short");
        }
        ByteBuffer bytes = ByteBuffer.allocate(count).order(order);
        long skip = from;
        for (Piece piece : records.get(record)) {
            if (skip < piece.length) {
                bytes.limit((int) Math.min(count, bytes.position() + piece.length - skip));
                fill(bytes, piece.start + skip);
            }
            skip = Math.max(0, skip - piece.length);
        }
        return bytes.flip();
    }

    /** {@code from} is in bytes. */
    int[] integers(int record, long from, int count) throws IOException {
        int[] values = new int[count];
        for (int at = 0, some; at < count; at += some) {
            some = Math.min(BLOCK, count - at);
            bytes(record, from + (long) at * Integer.BYTES, some * Integer.BYTES)
                    .asIntBuffer()
                    .get(values, at, some);
        }
        return values;
    }

    /** {@code from} is in bytes. */
    double[] reals(int record, long from, int count) throws IOException {
        double[] values = new double[count];
        for (int at = 0, some; at < count; at += some) {
            some = Math.min(BLOCK, count - at);
            bytes(record, from + (long) at * Double.BYTES, some * Double.BYTES)
                    .asDoubleBuffer()
                    .get(values, at, some);
        }
        return values;
    }
}
