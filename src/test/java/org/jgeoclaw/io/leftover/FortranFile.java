package org.jgeoclaw.io.leftover;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Rectangle;

/** Builds a checkpoint with the layout of Fortran GeoClaw 5.14. Arrays by level begin with level 1. */
final class FortranFile {
    private static final int SLOTS = 200;

    final double[] dx = new double[10];
    final double[] dy = new double[10];
    final double[] steps = new double[10];
    final int[] counts = new int[10];
    final int[] ratios = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
    final double[] updates = new double[10];
    int levels = 1;
    int step;
    double time;
    int nextFrame;
    int settled = 2;

    private final ByteOrder order;
    private final List<Double> work = new ArrayList<>();
    private final ByteBuffer sides;
    private final ByteBuffer slots;
    private final int[] heads = new int[10];
    private final int[] tails = new int[10];
    private final List<byte[]> fgmax = new ArrayList<>();
    private final List<byte[]> gauges = new ArrayList<>();
    private int used;
    private int finest;

    FortranFile(ByteOrder order) {
        this.order = order;
        sides = ByteBuffer.allocate(SLOTS * 40).order(order);
        slots = ByteBuffer.allocate(SLOTS * 76).order(order);
    }

    private byte[] record(int length, Consumer<ByteBuffer> contents) {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(order);
        contents.accept(bytes);
        return bytes.array();
    }

    private static ByteBuffer put(ByteBuffer bytes, double... values) {
        for (double value : values) {
            bytes.putDouble(value);
        }
        return bytes;
    }

    private static ByteBuffer putInts(ByteBuffer bytes, int... values) {
        for (int value : values) {
            bytes.putInt(value);
        }
        return bytes;
    }

    /** The values of each cell lie together. */
    static double[] interleave(List<double[]> components) {
        double[] all = new double[components.size() * components.get(0).length];
        for (int n = 0; n < all.length; n++) {
            all[n] = components.get(n % components.size())[n / components.size()];
        }
        return all;
    }

    private int store(double[] values) {
        for (double value : values) {
            work.add(value);
        }
        return work.size() - values.length + 1;
    }

    /** The slots are used in a scattered order, as they are after some regriddings. */
    void patch(int level, Box cells, Rectangle outline, double[] state, double[] aux) {
        int slot = used++ * 37 % SLOTS;
        put(sides.position(slot * 40), outline.west(), outline.south(), outline.east(), outline.north(), time);
        putInts(slots.position(slot * 76), 0, 0, 0, level, 0, 0, store(state), 0);
        putInts(slots, cells.i0(), cells.i1() - 1, cells.j0(), cells.j1() - 1, store(aux));
        if (heads[level - 1] == 0) {
            heads[level - 1] = slot + 1;
        } else {
            slots.putInt(tails[level - 1] * 76, slot + 1);
        }
        tails[level - 1] = slot;
        finest = Math.max(finest, level);
    }

    void fgmax(int[] finestLevels, double[] values) {
        fgmax.add(record(4 * finestLevels.length, bytes -> putInts(bytes, finestLevels)));
        fgmax.add(new byte[4 * levels]);
        fgmax.add(record(8 * values.length, bytes -> put(bytes, values)));
    }

    void gauge(int number, double last, double x, double y) {
        gauges.add(record(28, bytes -> put(bytes.putInt(number), last, x, y)));
    }

    List<byte[]> records() {
        List<byte[]> records = new ArrayList<>();
        records.add(record(16, bytes -> putInts(bytes, work.size(), work.size(), work.size() + 99, SLOTS)));
        records.add(record(8 * work.size(), bytes -> work.forEach(bytes::putDouble)));
        records.add(record(280, bytes -> putInts(put(put(put(bytes, dx), dy), steps), counts)));
        records.add(record(40004, bytes -> bytes.putInt(4, work.size() + 1).putInt(40000, 3)));
        records.add(record(SLOTS * 116 + 620, bytes -> {
            putInts(bytes.put(sides.array()).put(slots.array()), heads);
            putInts(bytes.put(new byte[3 * 40 + 8]), 2, 1, 0, 0, finest, 2, levels);
            putInts(bytes.put(new byte[2 * 40]), ratios).put(new byte[7 * 40]);
            putInts(putInts(bytes, 3, step).putDouble(time), nextFrame, settled);
        }));
        records.add(record(476, bytes -> put(bytes.put(new byte[80 + 40 + 16]), updates)));
        records.addAll(fgmax);
        records.add(record(4, bytes -> bytes.putInt(gauges.size())));
        records.addAll(gauges);
        return records;
    }

    /** A record that is longer than {@code longest} is cut into pieces, as gfortran cuts those above 2 GB. */
    byte[] bytes(List<byte[]> records, int longest) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte[] record : records) {
            for (int at = 0; at < record.length; at += longest) {
                int length = Math.min(longest, record.length - at);
                int before = at + length < record.length ? -length : length;
                int after = at > 0 ? -length : length;
                out.writeBytes(record(4, bytes -> bytes.putInt(before)));
                out.write(record, at, length);
                out.writeBytes(record(4, bytes -> bytes.putInt(after)));
            }
        }
        return out.toByteArray();
    }
}
