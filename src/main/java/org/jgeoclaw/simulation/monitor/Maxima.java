package org.jgeoclaw.simulation.monitor;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.snapshot.Snapshot;

/** What has been seen so far at the points of an fgmax grid. A value that has not been set is NaN. */
public final class Maxima {
    private final FgmaxGrid grid;
    private final PointTree tree;

    // What a run remembers. Points are in the order of the tree's slots, and levels are indexed by their numbers.

    /** The finest level on which each point has been sampled, or 0. */
    final short[] finest;

    /** For each level, the number of points for which it is the finest so far. */
    public final int[] pointsOnLevel;

    /** For each level, the end of the last step that was checked. */
    final double[] lastCheck;

    /**
     * For each level, the bottom at each point when it was first sampled there. Empty for a level that is not
     * monitored.
     */
    public final double[][] bottoms;

    /** Like {@link #bottoms}, but the reference level for the arrival. Empty if that is always sea level. */
    final double[][] stillLevels;

    /** For each level, the number of points whose arrival is measured from sea level although their water has moved. */
    final double[] misjudged;

    /** The greatest distance by which the water at those points has moved. */
    double greatestMisjudgement;

    /** For each quantity, its greatest value at each point. */
    public final double[][] greatest;

    /** The time at which each greatest value was seen. */
    public final double[][] times;

    public final double[] arrivals;

    Maxima(FgmaxGrid grid, PointTree tree, int levels, boolean stillLevelsVary) {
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
        stillLevels = new double[levels + 1][];
        Arrays.setAll(stillLevels, level -> unset(stillLevelsVary ? bottoms[level].length : 0));
        misjudged = new double[levels + 1];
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

    /** Saves the values in the order of the grid's points, so that the file does not depend on the tree. */
    void save(Snapshot snapshot) {
        Snapshot part = snapshot.part("fgmax " + grid.number());
        part.put("last checks", lastCheck);
        part.put("levels", byPoint(this::level));
        part.put("misjudged", misjudged);
        part.put("greatest misjudgement", greatestMisjudgement);
        arrays().forEach((name, values) -> part.put(name, byPoint(point -> values[tree.slot(point)])));
    }

    /** The finest level from which a snapshot has values for a grid; 0 if it has none. */
    public static int finestSaved(Snapshot snapshot, FgmaxGrid grid) {
        Snapshot part = snapshot.part("fgmax " + grid.number());
        return part.has("levels")
                ? (int) Arrays.stream(part.numbers("levels")).max().orElse(0)
                : 0;
    }

    /** How many levels were allowed in the run that saved a grid in a snapshot; 0 if it had no such grid. */
    public static int levelsSaved(Snapshot snapshot, FgmaxGrid grid) {
        Snapshot part = snapshot.part("fgmax " + grid.number());
        return part.has("last checks") ? part.numbers("last checks").length - 1 : 0;
    }

    /** Restores the values from a snapshot. A grid that the snapshot lacks starts afresh. */
    void restore(Snapshot snapshot) {
        Snapshot part = snapshot.part("fgmax " + grid.number());
        if (!part.has("levels")) {
            return;
        }
        double[] checks = part.numbers("last checks");
        System.arraycopy(checks, 0, lastCheck, 0, Math.min(checks.length, lastCheck.length));
        if (part.has("misjudged")) {
            double[] counts = part.numbers("misjudged");
            System.arraycopy(counts, 0, misjudged, 0, Math.min(counts.length, misjudged.length));
            greatestMisjudgement = part.number("greatest misjudgement");
        }
        double[] levels = part.numbers("levels");
        pointsOnLevel[0] = 0;
        for (int point = 0; point < levels.length; point++) {
            finest[tree.slot(point)] = (short) levels[point];
            pointsOnLevel[(int) levels[point]]++;
        }
        arrays().forEach((name, values) -> {
            double[] saved = part.has(name) ? part.numbers(name) : new double[0];
            for (int point = 0; point < saved.length; point++) {
                values[tree.slot(point)] = saved[point];
            }
        });
    }

    private double[] byPoint(IntToDoubleFunction value) {
        return IntStream.range(0, finest.length).mapToDouble(value).toArray();
    }

    private Map<String, double[]> arrays() {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        arrays.put("arrivals", arrivals);
        for (int quantity = 0; quantity < greatest.length; quantity++) {
            arrays.put("greatest " + quantity, greatest[quantity]);
            arrays.put("times " + quantity, times[quantity]);
        }
        for (int level = grid.coarsestLevel(); level < bottoms.length; level++) {
            arrays.put("bottoms " + level, bottoms[level]);
            if (stillLevels[level].length > 0) {
                arrays.put("still levels " + level, stillLevels[level]);
            }
        }
        return arrays;
    }
}
