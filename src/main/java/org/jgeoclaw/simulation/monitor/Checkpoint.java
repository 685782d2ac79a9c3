package org.jgeoclaw.simulation.monitor;

import org.jgeoclaw.snapshot.Snapshot;

/** A simulation between two steps of level 1. The state holds the live arrays, and must be written at once. */
public record Checkpoint(long step, double time, Snapshot state) {
    private static final String NEXT_FRAME = "next frame";

    /** The checkpoint of a snapshot that was read back. */
    public static Checkpoint of(Snapshot state) {
        return new Checkpoint((long) state.number("step"), state.part("level 1").number("time"), state);
    }

    public static Snapshot begin(long step, int nextFrame) {
        Snapshot state = new Snapshot();
        state.put("step", (double) step);
        state.put(NEXT_FRAME, nextFrame);
        return state;
    }

    public int nextFrame() {
        return (int) state.number(NEXT_FRAME);
    }
}
