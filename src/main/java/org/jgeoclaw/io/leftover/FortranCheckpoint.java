package org.jgeoclaw.io.leftover;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.snapshot.SnapshotException;

/**
 * What a checkpoint of Fortran GeoClaw 5.14 says, read without knowing the application. The values of the cells and of
 * the fgmax grids stay in the file until they are asked for. Arrays by level begin with level 1.
 */
final class FortranCheckpoint {
    // The records, in their order. Three for each fgmax grid follow, then the number of gauges, and one for each gauge.
    private static final int SIZES = 0;
    private static final int WORK = 1;
    private static final int SPACINGS = 2;
    private static final int FREE_LIST = 3;
    private static final int TABLES = 4;
    private static final int COUNTERS = 5;

    /** The length of every array by level. */
    private static final int LEVELS = 10;

    private static final int FREE_BLOCKS = 5000;

    // Each slot of the patch tables has five reals and nineteen integers. These are the places of those that matter.
    private static final int REALS = 5;
    private static final int INTEGERS = 19;
    private static final int NEXT = 0;
    private static final int LEVEL = 3;
    private static final int STATE = 6;
    private static final int OLD_STATE = 7;
    private static final int CORNERS = 8;
    private static final int AUX = 12;

    // Lengths in bytes. The Boussinesq build has one more integer in a slot, and its settings after the tables.
    private static final int SLOT = REALS * Double.BYTES + INTEGERS * Integer.BYTES;
    private static final int AFTER_SLOTS = 620;
    private static final int BOUSSINESQ_SETTINGS = 24;
    private static final int COUNTERS_LENGTH = 476;
    private static final int GAUGE_LENGTH = 28;

    /** GeoClaw marks a value that is not set with a number that is larger than this. */
    static final double UNSET = 1e30;

    /** A patch, with the places of its arrays in the work array, counted from 1. Only some have an old state. */
    record Grid(Box cells, Rectangle outline, int state, int oldState, int aux) {}

    /** The last row that had reached a gauge's file. Its time is minus infinity if none had. */
    record LastRow(double time, double x, double y) {}

    final double[] dx;
    final double[] dy;
    final double[] nextSteps;
    final int[] stepsSinceRegridding;

    /** From each level to the next. */
    final int[] timeRatios;

    final double[] cellUpdates;

    /** The run's amr_levels_max. */
    final int levelsAllowed;

    final int step;
    final double time;
    final int nextFrame;

    /** How many steps of level 1 have begun since the floor settled, up to 2. */
    final int settledSteps;

    final double greatestCourant;
    final List<List<Grid>> levels = new ArrayList<>();

    /** For each fgmax grid, the first of its records. */
    final List<Integer> fgmax = new ArrayList<>();

    final Map<Integer, LastRow> gauges = new HashMap<>();
    final FortranRecords records;

    /** The places in the work array where a patch's array or a free block begins. */
    private final NavigableSet<Long> starts = new TreeSet<>();

    /** Whether a file begins as those of some release do: with a record of three or four integers. */
    static boolean isOne(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(Integer.BYTES);
            int marker =
                    start.length < Integer.BYTES ? 0 : ByteBuffer.wrap(start).getInt();
            return List.of(12, 16).contains(start.length > 0 && start[0] == 0 ? marker : Integer.reverseBytes(marker));
        }
    }

    /** Throws a {@link SnapshotException} if the file is damaged or has another layout. */
    FortranCheckpoint(FileChannel file) throws IOException {
        ByteBuffer first = ByteBuffer.allocate(1);
        boolean bigEndian = file.read(first, 0) == 1 && first.get(0) == 0;
        records = new FortranRecords(file, bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int slots = checkLayout();
        dx = records.reals(SPACINGS, 0, LEVELS);
        dy = records.reals(SPACINGS, 80, LEVELS);
        nextSteps = records.reals(SPACINGS, 160, LEVELS);
        stepsSinceRegridding = records.integers(SPACINGS, 240, LEVELS);
        long after = (long) slots * SLOT;
        ByteBuffer scalars = records.bytes(TABLES, after, AFTER_SLOTS);
        int finest = scalars.getInt(184);
        levelsAllowed = scalars.getInt(192);
        timeRatios = records.integers(TABLES, after + 276, LEVELS);
        step = scalars.getInt(600);
        time = scalars.getDouble(604);
        nextFrame = scalars.getInt(612);
        settledSteps = scalars.getInt(616);
        cellUpdates = records.reals(COUNTERS, 136, LEVELS);
        greatestCourant = records.reals(COUNTERS, 228, 1)[0];
        require(1 <= finest && finest <= levelsAllowed && levelsAllowed <= LEVELS, "its number of levels");
        require(step >= 0 && nextFrame >= 0 && settledSteps >= 0 && Double.isFinite(time), "its time or a counter");
        require(nextSteps[0] > 0 && Double.isFinite(nextSteps[0]), "its time step");
        require(Arrays.stream(timeRatios, 0, levelsAllowed - 1).allMatch(ratio -> ratio >= 1), "a ratio in time");
        int[] heads = records.integers(TABLES, after, LEVELS);
        BitSet seen = new BitSet();
        for (int level = 1; level <= finest; level++) {
            levels.add(readLevel(level, heads[level - 1], slots, seen));
        }
        readFreeList();
        readMonitors();
    }

    /** Returns how many slots the patch tables have. */
    private int checkLayout() throws IOException {
        requireLayout(records.length(SIZES) == 4 * Integer.BYTES);
        int[] sizes = records.integers(SIZES, 0, 4);
        require(records.length(WORK) == (long) sizes[1] * Double.BYTES, "the length of its work array");
        long slots = sizes[3];
        if (records.length(TABLES) == slots * (SLOT + Integer.BYTES) + AFTER_SLOTS + BOUSSINESQ_SETTINGS) {
            throw new SnapshotException("is a checkpoint of Fortran GeoClaw's Boussinesq solver, which jgeoclaw cannot"
                    + " read; go on with the Fortran, or start again with restart = False");
        }
        requireLayout(records.length(SPACINGS) == LEVELS * (3 * Double.BYTES + Integer.BYTES)
                && records.length(FREE_LIST) == (2 * FREE_BLOCKS + 1) * Integer.BYTES
                && records.length(TABLES) == slots * SLOT + AFTER_SLOTS
                && records.length(COUNTERS) == COUNTERS_LENGTH);
        starts.add(sizes[1] + 1L);
        return sizes[3];
    }

    private static void requireLayout(boolean holds) {
        if (!holds) {
            throw new SnapshotException("is a Fortran checkpoint with another layout than that of GeoClaw 5.14, so it"
                    + " is from another release or solver; go on with the program that wrote it, or start again with"
                    + " restart = False");
        }
    }

    static void require(boolean holds, String what) {
        if (!holds) {
            throw FortranRecords.damaged(what + " is impossible");
        }
    }

    /** A level's patches are a linked list of slots. */
    private List<Grid> readLevel(int level, int head, int slots, BitSet seen) throws IOException {
        List<Grid> grids = new ArrayList<>();
        String list = "the list of the patches of level " + level;
        long integersStart = (long) slots * REALS * Double.BYTES;
        int slot = head;
        do {
            require(1 <= slot && slot <= slots && !seen.get(slot), list);
            seen.set(slot);
            double[] sides = records.reals(TABLES, (slot - 1L) * REALS * Double.BYTES, REALS);
            int[] entry = records.integers(TABLES, integersStart + (slot - 1L) * INTEGERS * Integer.BYTES, INTEGERS);
            Box cells = new Box(entry[CORNERS], entry[CORNERS + 2], entry[CORNERS + 1] + 1, entry[CORNERS + 3] + 1);
            require(entry[LEVEL] == level && entry[STATE] >= 1 && entry[AUX] >= 1, list);
            require(0 <= cells.i0() && cells.i0() < cells.i1() && 0 <= cells.j0() && cells.j0() < cells.j1(), list);
            grids.add(new Grid(
                    cells,
                    new Rectangle(sides[0], sides[2], sides[1], sides[3]),
                    entry[STATE],
                    entry[OLD_STATE],
                    entry[AUX]));
            starts.addAll(List.of((long) entry[STATE], (long) entry[OLD_STATE], (long) entry[AUX]));
            slot = entry[NEXT];
        } while (slot != 0);
        return grids;
    }

    private void readFreeList() throws IOException {
        int count = records.integers(FREE_LIST, 2L * FREE_BLOCKS * Integer.BYTES, 1)[0];
        require(0 <= count && count <= FREE_BLOCKS, "its list of free memory");
        for (int start : records.integers(FREE_LIST, 0, count)) {
            starts.add((long) start);
        }
    }

    /** The file does not say how many fgmax grids it has, so they are taken until only gauges are left. */
    private void readMonitors() throws IOException {
        int record = COUNTERS + 1;
        while (!isGaugeCount(record)) {
            require(
                    records.length(record) % Integer.BYTES == 0
                            && records.length(record + 1) == (long) levelsAllowed * Integer.BYTES
                            && records.length(record + 2) % Double.BYTES == 0,
                    "the length of a record of its fgmax grids or gauges");
            fgmax.add(record);
            record += 3;
        }
        for (record++; record < records.count(); record++) {
            ByteBuffer gauge = records.bytes(record, 0, GAUGE_LENGTH);
            double last = gauge.getDouble(4);
            gauges.put(
                    gauge.getInt(0),
                    new LastRow(
                            last < UNSET ? last : Double.NEGATIVE_INFINITY, gauge.getDouble(12), gauge.getDouble(20)));
        }
    }

    private boolean isGaugeCount(int record) throws IOException {
        boolean fits = records.length(record) == Integer.BYTES
                && records.integers(record, 0, 1)[0] == records.count() - record - 1;
        for (int later = record + 1; fits && later < records.count(); later++) {
            fits = records.length(later) == GAUGE_LENGTH;
        }
        return fits;
    }

    /** How many values there is room for, from a place in the work array to where something else begins. */
    long room(int start) {
        Long next = start < 1 ? null : starts.higher((long) start);
        return next == null ? 0 : next - start;
    }

    /** Values of the work array. */
    double[] values(int start, long count) throws IOException {
        require(count <= room(start) && (start - 1 + count) * Double.BYTES <= records.length(WORK), "a patch's place");
        return records.reals(WORK, (start - 1L) * Double.BYTES, (int) count);
    }
}
