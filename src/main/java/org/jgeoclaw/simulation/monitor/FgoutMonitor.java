package org.jgeoclaw.simulation.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.snapshot.Snapshot;

/**
 * Makes the frames of one fgout grid.
 *
 * <p>As in GeoClaw, nothing is interpolated. Each level gives the points that it covers the values of their cells, at
 * the start of its step that holds the frame's time. Finer levels step later, and so overwrite the coarser levels'
 * values.
 */
final class FgoutMonitor {
    /** The share of a cell by which rounding may leave a gap between two patches. */
    private static final double ROUNDING = 1e-6;

    /** About how many points are filled in one piece of work. */
    private static final int POINTS_PER_PIECE = 8192;

    private final FgoutGrid grid;
    private final Method method;
    private final int[] positions;
    private final Workers workers;
    private final double[] x;
    private final double[] y;

    /** Times that are closer than this count as the same. */
    private final double sameTime;

    /** For each variable, its values. Level 1 fills them anew in any step that has a frame. */
    private final double[][] values;

    /** The latest time that the current step of level 1 covers. */
    private double horizon;

    // What a run remembers from one step of level 1 to the next.

    /** How many of the grid's times are past. */
    private int timesPast;

    private int lastNumber;
    private double lastTime = Double.NEGATIVE_INFINITY;

    /** A patch, and the columns and rows of the grid that it gives values to. */
    private record Cover(PatchProbe probe, Box points) {}

    FgoutMonitor(FgoutGrid grid, Scenario scenario, Workers workers) {
        this.grid = grid;
        this.workers = workers;
        sameTime = FgoutGrid.sameTimeAround(scenario.schedule().start());
        method = scenario.method();
        positions = scenario.columns().positionsIn(scenario.model());
        x = IntStream.range(0, grid.columns()).mapToDouble(grid::x).toArray();
        y = IntStream.range(0, grid.rows()).mapToDouble(grid::y).toArray();
        values = new double[grid.variables().size()][x.length * y.length];
        for (double[] variable : values) {
            Arrays.fill(variable, Double.NaN);
        }
        while (nextTime() < scenario.schedule().start() - sameTime) {
            timesPast++;
        }
        lastNumber = timesPast;
    }

    void save(Snapshot snapshot) {
        new FgoutProgress(lastNumber, lastTime, grid.variables()).save(snapshot, grid.number());
    }

    /**
     * Restores the progress. A frame is numbered by its position in the grid's list of times, unless a frame from
     * before the restart already has that number.
     */
    void restore(Snapshot snapshot, double time) {
        FgoutProgress saved = FgoutProgress.in(snapshot, grid.number()).orElse(FgoutProgress.NONE);
        timesPast = Math.max(timesPast, saved.timesPast(grid, time));
        lastNumber = Math.max(timesPast, saved.lastNumber());
        lastTime = saved.lastTime();
    }

    private double nextTime() {
        return timesPast < grid.times().size() ? grid.times().get(timesPast) : Double.POSITIVE_INFINITY;
    }

    /** Takes values from a level that is about to step, if the step holds the next frame's time. */
    void observe(Level level, double dt) {
        double latest = level.time() + dt + sameTime;
        if (level.mesh().level() == 1) {
            horizon = latest;
        }
        if (nextTime() > latest) {
            return;
        }
        List<Cover> covers = covers(level);
        // The work is divided by bands of rows, so that a point on a shared edge always gets the later patch's value,
        // whatever the threads do.
        int rows = Math.max(1, POINTS_PER_PIECE / x.length);
        workers.forEach((y.length - 1) / rows + 1, (band, worker) -> {
            Box points = new Box(0, band * rows, x.length, Math.min(y.length, (band + 1) * rows));
            for (Cover cover : covers) {
                if (cover.points.intersects(points)) {
                    fill(cover.probe, cover.points.intersect(points));
                }
            }
        });
    }

    /** Passes on the frames up to the time that the finest level has reached. */
    void show(double time, Observer observer) {
        while (nextTime() < time + sameTime && nextTime() <= horizon) {
            lastTime = nextTime();
            timesPast++;
            observer.fgout(new FgoutFrame(grid, ++lastNumber, lastTime, values));
        }
    }

    private List<Cover> covers(Level level) {
        List<Cover> rims = new ArrayList<>();
        List<Cover> covers = new ArrayList<>();
        for (Patch patch : level.patches()) {
            PatchProbe probe = new PatchProbe(level, patch, method);
            Box inside = pointsIn(probe.bounds());
            if (!inside.isEmpty()) {
                covers.add(new Cover(probe, inside));
            }
            // A point that slips between two patches of level 1 has no coarser level to fall back on.
            if (level.mesh().level() == 1) {
                for (Box rim : Box.subtract(List.of(pointsIn(probe.reach(ROUNDING))), inside)) {
                    rims.add(new Cover(probe, rim));
                }
            }
        }
        rims.addAll(covers);
        return rims;
    }

    private Box pointsIn(Rectangle area) {
        return new Box(
                countBelow(x, area.west()),
                countBelow(y, area.south()),
                countBelow(x, Math.nextUp(area.east())),
                countBelow(y, Math.nextUp(area.north())));
    }

    private static int countBelow(double[] increasing, double limit) {
        int found = Arrays.binarySearch(increasing, limit == 0 ? -0.0 : limit);
        return found < 0 ? -found - 1 : found;
    }

    private void fill(PatchProbe probe, Box points) {
        int[] cells = new int[points.width()];
        for (int row = points.j0(); row < points.j1(); row++) {
            for (int n = 0; n < cells.length; n++) {
                cells[n] = probe.cell(x[points.i0() + n], y[row]);
            }
            for (int column = 0; column < values.length; column++) {
                int variable = grid.variables().get(column);
                for (int n = 0; n < cells.length; n++) {
                    values[column][row * x.length + points.i0() + n] = read(probe, variable, cells[n]);
                }
            }
        }
    }

    private double read(PatchProbe probe, int variable, int cell) {
        if (variable < positions.length) {
            return positions[variable] < 0 ? 0 : probe.state(positions[variable], cell);
        }
        return variable == positions.length ? probe.depth(cell) + probe.bottom(cell) : probe.bottom(cell);
    }
}
