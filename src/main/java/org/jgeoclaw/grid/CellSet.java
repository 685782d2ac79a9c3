package org.jgeoclaw.grid;

import java.util.Arrays;
import java.util.List;

/** An immutable set of cells. It is stored as runs along rows, so its cost grows with its outline and not its area. */
public final class CellSet {
    /** Receives the cells {@code i0 <= i < i1} of row {@code j}. */
    @FunctionalInterface
    public interface RunVisitor {
        void visit(int j, int i0, int i1);
    }

    /** The start and the end of each run in turn, increasing, with cells numbered by {@link #key}. */
    private final long[] edges;

    private CellSet(long[] edges) {
        this.edges = edges;
    }

    public static CellSet of(Box box) {
        return new Builder().add(box).build();
    }

    public static CellSet of(List<Box> boxes) {
        Builder builder = new Builder();
        boxes.forEach(builder::add);
        return builder.build();
    }

    private static long key(int i, int j) {
        return ((long) j << 32) + i;
    }

    private static int row(long key) {
        return (int) ((key - (int) key) >> 32);
    }

    public boolean isEmpty() {
        return edges.length == 0;
    }

    public long size() {
        long size = 0;
        for (int n = 0; n < edges.length; n += 2) {
            size += edges[n + 1] - edges[n];
        }
        return size;
    }

    public void forEachRun(RunVisitor visitor) {
        for (int n = 0; n < edges.length; n += 2) {
            visitor.visit(row(edges[n]), (int) edges[n], (int) edges[n + 1]);
        }
    }

    /** The smallest box around the set, which must not be empty. */
    public Box bounds() {
        int i0 = Integer.MAX_VALUE;
        int i1 = Integer.MIN_VALUE;
        for (int n = 0; n < edges.length; n += 2) {
            i0 = Math.min(i0, (int) edges[n]);
            i1 = Math.max(i1, (int) edges[n + 1]);
        }
        return new Box(i0, row(edges[0]), i1, row(edges[edges.length - 1]) + 1);
    }

    public boolean contains(Box box) {
        for (int j = box.j0(); j < box.j1() && box.i0() < box.i1(); j++) {
            int found = Arrays.binarySearch(edges, key(box.i0(), j));
            int next = found >= 0 ? found + 1 : -found - 1;
            if (next % 2 == 0 || edges[next] < key(box.i1(), j)) {
                return false;
            }
        }
        return true;
    }

    public CellSet intersect(Box box) {
        long[] kept = new long[edges.length];
        int count = 0;
        for (int n = 0; n < edges.length; n += 2) {
            int j = row(edges[n]);
            int i0 = Math.max((int) edges[n], box.i0());
            int i1 = Math.min((int) edges[n + 1], box.i1());
            if (box.j0() <= j && j < box.j1() && i0 < i1) {
                kept[count++] = key(i0, j);
                kept[count++] = key(i1, j);
            }
        }
        return new CellSet(Arrays.copyOf(kept, count));
    }

    public CellSet intersect(CellSet other) {
        return merge(other.edges, 0, 0b1000);
    }

    public CellSet minus(CellSet other) {
        return merge(other.edges, 0, 0b0010);
    }

    public CellSet union(CellSet other) {
        return merge(other.edges, 0, 0b1110);
    }

    /**
     * Combines two sets by walking both lists of edges at once, with the other list moved by {@code shift}. Bit
     * {@code a + 2b} of {@code keep} says whether to keep a cell, where a is 1 if it is in this set and b is 1 if it is
     * in the other.
     */
    private CellSet merge(long[] others, long shift, int keep) {
        long[] merged = new long[edges.length + others.length];
        int count = 0;
        int a = 0;
        int b = 0;
        while (a < edges.length || b < others.length) {
            long mine = a < edges.length ? edges[a] : Long.MAX_VALUE;
            long theirs = b < others.length ? others[b] + shift : Long.MAX_VALUE;
            a += mine <= theirs ? 1 : 0;
            b += theirs <= mine ? 1 : 0;
            if (((keep >> ((a & 1) + 2 * (b & 1))) & 1) != (count & 1)) {
                merged[count++] = Math.min(mine, theirs);
            }
        }
        return new CellSet(Arrays.copyOf(merged, count));
    }

    /** The cells within {@code reach} of the set in both i and j. */
    public CellSet dilate(int reach) {
        Builder builder = new Builder();
        forEachRun((j, i0, i1) -> builder.add(j, i0 - reach, i1 + reach));
        CellSet wide = builder.build();
        CellSet result = wide;
        for (int dj = 1; dj <= reach; dj++) {
            result = result.merge(wide.edges, key(0, dj), 0b1110).merge(wide.edges, key(0, -dj), 0b1110);
        }
        return result;
    }

    /** The cells whose eight neighbours are all in the set, or beyond a side that is not periodic. */
    public CellSet erode(Mesh mesh) {
        CellSet shore = dilate(1).foldInto(mesh).minus(this);
        return minus(shore.dilate(1).foldInto(mesh));
    }

    /** The set with cells beyond a periodic side moved into the domain, and those beyond another side dropped. */
    public CellSet foldInto(Mesh mesh) {
        if (!mesh.domain().isPeriodic(Axis.X) && !mesh.domain().isPeriodic(Axis.Y)) {
            return intersect(mesh.cells());
        }
        Builder builder = new Builder();
        forEachRun((j, i0, i1) -> mesh.images(new Box(i0, j, i1, j + 1)).forEach(image -> builder.add(image.cells())));
        return builder.build();
    }

    public CellSet refine(Ratio ratio) {
        Builder builder = new Builder();
        forEachRun((j, i0, i1) -> builder.add(new Box(i0, j, i1, j + 1).refine(ratio)));
        return builder.build();
    }

    /** Collects runs in any order; they may overlap. */
    public static final class Builder {
        private long[] starts = new long[32];
        private long[] ends = new long[32];
        private int count;

        public void add(int j, int i0, int i1) {
            if (i0 >= i1) {
                return;
            }
            if (count == starts.length) {
                starts = Arrays.copyOf(starts, 2 * count);
                ends = Arrays.copyOf(ends, 2 * count);
            }
            starts[count] = key(i0, j);
            ends[count++] = key(i1, j);
        }

        public Builder add(Box box) {
            for (int j = box.j0(); j < box.j1(); j++) {
                add(j, box.i0(), box.i1());
            }
            return this;
        }

        public CellSet build() {
            // A union of intervals has a gap exactly where the nth end comes before the (n + 1)th start.
            Arrays.sort(starts, 0, count);
            Arrays.sort(ends, 0, count);
            long[] edges = new long[2 * count];
            int size = 0;
            for (int n = 0; n < count; n++) {
                if (n == 0 || ends[n - 1] < starts[n]) {
                    edges[size] = starts[n];
                    size += 2;
                }
                edges[size - 1] = ends[n];
            }
            return new CellSet(Arrays.copyOf(edges, size));
        }
    }
}
