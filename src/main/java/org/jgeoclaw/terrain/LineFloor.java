package org.jgeoclaw.terrain;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jgeoclaw.grid.Line;

/**
 * The elevation of each cell of a line as a deformation moves it. The motion is linear between snapshots, and there is
 * none before the first.
 */
public final class LineFloor {
    private final double[] rest;
    private final List<Double> times;
    private final List<double[]> lifts;

    /** {@code lifts} has a profile of uplift for each of the times, which must increase. */
    public LineFloor(Line line, Profile topography, List<Double> times, List<Profile> lifts) {
        this.rest = topography.cellMeans(line);
        this.times = List.copyOf(times);
        this.lifts = lifts.stream().map(lift -> lift.cellMeans(line)).toList();
    }

    /** The times of the deformation's snapshots. The list is empty if the floor does not move. */
    public List<Double> times() {
        return times;
    }

    public double lowest() {
        return Arrays.stream(rest, Line.GHOSTS, rest.length - Line.GHOSTS).min().orElseThrow();
    }

    /** How far each cell has risen in the end. */
    public double[] lastLift() {
        return lifts.isEmpty()
                ? new double[rest.length]
                : lifts.get(lifts.size() - 1).clone();
    }

    /** Whether the floor is where it will stay. */
    public boolean hasStopped(double time) {
        return times.isEmpty() || time > times.get(times.size() - 1);
    }

    /** Whether the floor may yet move. As in GeoClaw, a single snapshot never counts as over. */
    public boolean movesAfter(double time) {
        return times.size() == 1 || (!times.isEmpty() && time <= times.get(times.size() - 1));
    }

    public boolean hasMovedBefore(double time) {
        return !times.isEmpty() && times.get(0) < time;
    }

    /** Writes the elevations of the cells that are not ghosts. */
    public void elevations(double time, double[] into) {
        int found = Collections.binarySearch(times, time);
        int before = found >= 0 ? found : -found - 2;
        int after = Math.min(before + 1, times.size() - 1);
        double share =
                before < 0 || after == before ? 0 : (time - times.get(before)) / (times.get(after) - times.get(before));
        for (int k = Line.GHOSTS; k < rest.length - Line.GHOSTS; k++) {
            into[k] = before < 0 ? rest[k] : rest[k] + (1 - share) * lifts.get(before)[k] + share * lifts.get(after)[k];
        }
    }
}
