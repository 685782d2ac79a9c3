package org.jgeoclaw.simulation;

import java.util.Arrays;
import org.jgeoclaw.scenario.FgmaxGrid;

/** What has been seen so far at the points of an fgmax grid. A value that has not been set is NaN. */
public final class Maxima {
    private final FgmaxGrid grid;
    private final PointTree tree;

    // What a run remembers. Points are in the order of the tree's slots, and levels are indexed by their numbers.

    /** The finest level that has been looked at over each point, or 0. */
    final short[] finest;

    /** For each level, the points of which it is the finest. */
    final int[] pointsOnLevel;

    /** For each level, the end of the last step that was looked at. */
    final double[] lastCheck;

    /** For each level, the bottom when it was first looked at over each point. Empty for a level that never is. */
    final double[][] bottoms;

    /** For each quantity, its greatest value at each point. */
    final double[][] greatest;

    /** When each of those was seen. */
    final double[][] times;

    final double[] arrivals;

    Maxima(FgmaxGrid grid, PointTree tree, int levels) {
        this.grid = grid;
        this.tree = tree;
        int count = grid.points().count();
        finest = new short[count];
        pointsOnLevel = new int[levels + 1];
        pointsOnLevel[0] = count;
        lastCheck = new double[levels + 1];
        Arrays.fill(lastCheck, Double.NEGATIVE_INFINITY);
        bottoms = new double[levels + 1][];
        Arrays.setAll(bottoms, level -> unset(level < grid.coarsestLevel() ? 0 : count));
        greatest = new double[grid.quantities()][];
        Arrays.setAll(greatest, quantity -> unset(count));
        times = new double[grid.quantities()][];
        Arrays.setAll(times, quantity -> unset(count));
        arrivals = unset(count);
    }

    private static double[] unset(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    public FgmaxGrid grid() {
        return grid;
    }

    /** The level that a point's bottom and maxima come from; 0 if it has none. */
    public int level(int point) {
        return finest[tree.slot(point)];
    }

    public double bottom(int point) {
        return level(point) == 0 ? Double.NaN : bottoms[level(point)][tree.slot(point)];
    }

    public double greatest(int quantity, int point) {
        return greatest[quantity][tree.slot(point)];
    }

    public double timeOfGreatest(int quantity, int point) {
        return times[quantity][tree.slot(point)];
    }

    public double arrival(int point) {
        return arrivals[tree.slot(point)];
    }
}
