package org.jgeoclaw.simulation.monitor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.snapshot.Snapshot;

/**
 * How far an fgout grid has got, which is all that a checkpoint holds of it.
 *
 * @param lastNumber the number of the last frame that is past; 0 if none is
 * @param lastTime the time of that frame
 * @param variables the variables in the grid's frames; empty in a checkpoint of the first release
 */
public record FgoutProgress(int lastNumber, double lastTime, List<Integer> variables) {
    static final FgoutProgress NONE = new FgoutProgress(0, Double.NEGATIVE_INFINITY, List.of());

    /** Reads a grid's progress from a snapshot. It is empty if the run that wrote the snapshot had no such grid. */
    public static Optional<FgoutProgress> in(Snapshot snapshot, int grid) {
        String name = "fgout " + grid;
        if (!snapshot.has(name)) {
            return Optional.empty();
        }
        int[] variables = snapshot.has(name + " variables") ? snapshot.integers(name + " variables") : new int[0];
        return Optional.of(new FgoutProgress(
                (int) snapshot.numbers(name)[0],
                snapshot.numbers(name)[1],
                Arrays.stream(variables).boxed().toList()));
    }

    public void save(Snapshot snapshot, int grid) {
        snapshot.put("fgout " + grid, lastNumber, lastTime);
        snapshot.put(
                "fgout " + grid + " variables",
                variables.stream().mapToInt(Integer::intValue).toArray());
    }

    /**
     * How many of a grid's times are past when the run has reached {@code time}. The grid's list of times may have
     * changed since the checkpoint.
     */
    public int timesPast(FgoutGrid grid, double time) {
        double sameTime = FgoutGrid.sameTimeAround(time);
        int past = 0;
        while (past < grid.times().size()
                && (grid.times().get(past) < time - sameTime || grid.times().get(past) <= lastTime + sameTime)) {
            past++;
        }
        return past;
    }
}
