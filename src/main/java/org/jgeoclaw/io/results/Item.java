package org.jgeoclaw.io.results;

import java.util.Comparator;

/**
 * One result of a run: a gauge, a frame, and so on.
 *
 * @param grid the number of an fgout grid, and otherwise 0
 * @param number the number of the gauge, frame or fgmax grid
 * @param file the name of a file that has no number, and otherwise empty
 */
public record Item(Kind kind, int grid, int number, String file) implements Comparable<Item> {
    private static final Comparator<Item> ORDER = Comparator.comparing(Item::kind)
            .thenComparingInt(Item::grid)
            .thenComparingInt(Item::number)
            .thenComparing(Item::file);

    public Item(Kind kind, int grid, int number) {
        this(kind, grid, number, "");
    }

    public String label() {
        if (!file.isEmpty()) {
            return file;
        }
        return kind.singular() + (kind == Kind.FGOUT ? " " + grid + " frame " : " ") + number;
    }

    @Override
    public int compareTo(Item other) {
        return ORDER.compare(this, other);
    }
}
