package org.jgeoclaw.grid;

/** A coordinate direction. */
public enum Axis {
    X(0),
    Y(1);

    private final int index;

    Axis(int index) {
        this.index = index;
    }

    /** 0 for x and 1 for y. */
    public int index() {
        return index;
    }

    public Axis other() {
        return this == X ? Y : X;
    }
}
