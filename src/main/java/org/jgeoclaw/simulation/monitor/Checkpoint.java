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

    /** The number of the first frame of an fgout grid that was still to come; 1 if the run had no such grid. */
    public int nextFgoutFrame(int grid) {
        return FgoutMonitor.framesDone(state, grid) + 1;
    }
}
