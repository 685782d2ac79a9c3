package org.jgeoclaw.simulation.monitor;

import java.util.List;
import org.jgeoclaw.snapshot.Snapshot;

/**
 * A simulation between two steps of level 1. The state refers to the simulation's own arrays, so it must be written
 * before the run goes on.
 *
 * @param warnings what a run that goes on from it must tell its user
 */
public record Checkpoint(long step, double time, Snapshot state, List<String> warnings) {
    private static final String NEXT_FRAME = "next frame";
    private static final String OWES_FRAME = "the next frame is due";

    public Checkpoint {
        warnings = List.copyOf(warnings);
    }

    /** The checkpoint of a snapshot that was read back. */
    public static Checkpoint of(Snapshot state) {
        return new Checkpoint((long) state.number("step"), state.part("level 1").number("time"), state, List.of());
    }

    public static Snapshot begin(long step, int nextFrame) {
        Snapshot state = new Snapshot();
        state.put("step", (double) step);
        state.put(NEXT_FRAME, nextFrame);
        return state;
    }

    /** {@code owesFrame} says whether the next frame is to show this very state. */
    public static Snapshot begin(long step, int nextFrame, boolean owesFrame) {
        Snapshot state = begin(step, nextFrame);
        state.put(OWES_FRAME, owesFrame ? 1 : 0);
        return state;
    }

    public int nextFrame() {
        return (int) state.number(NEXT_FRAME);
    }

    /** Whether the next frame is to show this very state, which is so only for some checkpoints of Fortran GeoClaw. */
    public boolean owesFrame() {
        return state.has(OWES_FRAME) && state.number(OWES_FRAME) > 0;
    }
}
