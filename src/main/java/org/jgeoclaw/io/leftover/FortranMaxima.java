package org.jgeoclaw.io.leftover;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.snapshot.Snapshot;

/** Takes over the fgmax grids of a Fortran checkpoint. The file has no numbers for them, so they are known by their points. */
record FortranMaxima(FortranCheckpoint saved, Scenario scenario) {
    /** GeoClaw's value for a point that has none lies below this. */
    private static final double UNSET = -1e98;

    /** The share of a cell of level 1 by which two roundings of one point may differ. */
    private static final double ROUNDING = 1e-6;

    void copyTo(Snapshot snapshot, Consumer<String> warnings) throws IOException {
        List<Integer> left = new ArrayList<>(saved.fgmax);
        List<FgmaxGrid> unknown = new ArrayList<>();
        for (FgmaxGrid grid : scenario.fixedGrids().fgmax()) {
            int n = 0;
            while (n < left.size() && !hasPointsOf(left.get(n), grid)) {
                n++;
            }
            if (n < left.size()) {
                copy(left.remove(n), grid, snapshot.part("fgmax " + grid.number()));
            } else {
                unknown.add(grid);
            }
        }
        if (!left.isEmpty() && !unknown.isEmpty()) {
            throw FortranLevels.misfit(
                    "the points or num_fgmax_val of fgmax grid "
                            + unknown.get(0).number(),
                    "has no such grid, but has one that the application lacks");
        }
        for (int record : left) {
            warnings.accept("the checkpoint has an fgmax grid of " + saved.records.length(record) / Integer.BYTES
                    + " points that this restart lacks, so its maxima are not carried on");
        }
    }

    /** How many values each of the two lists of coordinates has. For a grid from a mask, that is more than its points. */
    private long coordinates(int record, FgmaxGrid grid) {
        long others = (2L * grid.quantities() + 1 + saved.levelsAllowed)
                        * grid.points().count()
                + saved.levelsAllowed;
        long both = saved.records.length(record + 2) / Double.BYTES - others;
        return both % 2 == 0 ? both / 2 : 0;
    }

    private boolean hasPointsOf(int record, FgmaxGrid grid) throws IOException {
        int count = grid.points().count();
        long listed = coordinates(record, grid);
        if (saved.records.length(record) != (long) count * Integer.BYTES || listed < count) {
            return false;
        }
        Mesh mesh = scenario.mesh();
        double[] x = saved.records.reals(record + 2, 0, count);
        double[] y = saved.records.reals(record + 2, listed * Double.BYTES, count);
        for (int point = 0; point < count; point++) {
            if (!(Math.abs(eastOf(x[point], grid.points().x(point), mesh)) <= ROUNDING * mesh.dx()
                    && Math.abs(y[point] - grid.points().y(point)) <= ROUNDING * mesh.dy())) {
                return false;
            }
        }
        return true;
    }

    /** How far one x is from another, where longitudes that are a whole turn apart are the same. */
    static double eastOf(double x, double other, Mesh mesh) {
        return mesh.surface() instanceof Surface.Sphere ? Math.IEEEremainder(x - other, 360) : x - other;
    }

    private void copy(int record, FgmaxGrid grid, Snapshot part) throws IOException {
        int count = grid.points().count();
        int[] finest = saved.records.integers(record, 0, count);
        for (int level : finest) {
            FortranCheckpoint.require(0 <= level && level <= saved.levelsAllowed, "the level of an fgmax point");
            if (level > 0 && level < grid.coarsestLevel()) {
                throw FortranLevels.misfit(
                        "min_level_check of fgmax grid " + grid.number(), "has values of it from level " + level);
            }
        }
        part.put("levels", finest);
        long at = 2 * coordinates(record, grid);
        for (String name : List.of("greatest ", "times ")) {
            double[][] values = components(record, at, grid.quantities(), count);
            for (int quantity = 0; quantity < values.length; quantity++) {
                part.put(name + quantity, values[quantity]);
            }
            at += (long) grid.quantities() * count;
        }
        part.put("arrivals", components(record, at, 1, count)[0]);
        at += count;
        double[][] bottoms = components(record, at, saved.levelsAllowed, count);
        for (int level = Math.max(1, grid.coarsestLevel()); level <= bottoms.length; level++) {
            part.put("bottoms " + level, bottoms[level - 1]);
        }
        at += (long) bottoms.length * count;
        double[] checks = new double[bottoms.length + 1];
        System.arraycopy(
                saved.records.reals(record + 2, at * Double.BYTES, bottoms.length), 0, checks, 1, bottoms.length);
        part.put("last checks", checks);
    }

    /** Separates the values that lie together for each point, and makes those that are not set NaN. */
    private double[][] components(int record, long at, int each, int count) throws IOException {
        double[] all = saved.records.reals(record + 2, at * Double.BYTES, Math.multiplyExact(each, count));
        double[][] components = new double[each][count];
        for (int n = 0; n < each; n++) {
            int first = n;
            Arrays.setAll(
                    components[n], point -> all[point * each + first] > UNSET ? all[point * each + first] : Double.NaN);
        }
        return components;
    }
}
