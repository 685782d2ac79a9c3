package org.jgeoclaw.simulation.monitor;

import java.util.List;
import java.util.Locale;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.numerics.step.Stepper;
import org.jgeoclaw.numerics.step.Tile;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.snapshot.Snapshot;

/** Reads each gauge from the finest level that covers it, and moves those that drift with the water. */
public final class GaugeSampler {
    /** A gauge does not interpolate if one of its four cells is shallower than this fraction of the dry tolerance. */
    private static final double DRY_SHARE = 0.1;

    private final List<Gauge> gauges;
    private final Model model;
    private final List<Auxiliary> auxiliaries;
    private final Stepper inspector;
    private List<Level> levels = List.of();

    // What a run remembers, for each gauge.

    private final double[] x;
    private final double[] y;
    private final double[] lastReading;

    /** The number of the level from which each gauge is read; 0 if the gauge is outside the domain. */
    private final int[] hostLevels;

    /**
     * The index of each gauge's patch in that level's list. A drifting gauge keeps its patch until it is well outside
     * it.
     */
    private final int[] hostPatches;

    public GaugeSampler(Scenario scenario, Stepper inspector) {
        this.gauges = scenario.gauges();
        this.model = scenario.model();
        this.auxiliaries = scenario.columns().auxiliaries();
        this.inspector = inspector;
        x = new double[gauges.size()];
        y = new double[gauges.size()];
        lastReading = new double[gauges.size()];
        hostLevels = new int[gauges.size()];
        hostPatches = new int[gauges.size()];
        for (int n = 0; n < x.length; n++) {
            x[n] = gauges.get(n).x();
            y[n] = gauges.get(n).y();
            lastReading[n] = Double.NEGATIVE_INFINITY;
        }
    }

    public void save(Snapshot snapshot) {
        for (int n = 0; n < x.length; n++) {
            snapshot.put(
                    String.valueOf(gauges.get(n).number()), x[n], y[n], lastReading[n], hostLevels[n], hostPatches[n]);
        }
    }

    /** A gauge that the snapshot lacks starts afresh. */
    public void restore(Snapshot snapshot, List<Level> restored) {
        levels = List.copyOf(restored);
        for (int n = 0; n < x.length; n++) {
            String name = String.valueOf(gauges.get(n).number());
            double[] saved =
                    snapshot.has(name) ? snapshot.numbers(name) : new double[] {x[n], y[n], lastReading[n], 0, 0};
            x[n] = saved[0];
            y[n] = saved[1];
            lastReading[n] = saved[2];
            if (saved[3] > 0 && saved[3] <= levels.size()) {
                hostLevels[n] = (int) saved[3];
                hostPatches[n] = (int) saved[4];
            } else {
                locate(n, new Observer() {});
            }
        }
    }

    public void forgetLevels() {
        levels = List.of();
    }

    /** Finds each gauge's patch. Must follow every change of the levels. */
    public void locate(List<Level> newLevels, Observer observer) {
        levels = List.copyOf(newLevels);
        for (int n = 0; n < x.length; n++) {
            locate(n, observer);
        }
    }

    private void locate(int n, Observer observer) {
        for (int number = levels.size(); number >= 1; number--) {
            hostPatches[n] = host(levels.get(number - 1), x[n], y[n]);
            if (hostPatches[n] >= 0) {
                hostLevels[n] = number;
                return;
            }
        }
        if (hostLevels[n] > 0) {
            observer.warning(String.format(
                    Locale.ROOT,
                    "gauge %d has drifted out of the domain; its record ends at t = %s",
                    gauges.get(n).number(),
                    Times.text(lastReading[n])));
        }
        hostLevels[n] = 0;
    }

    /** The position in a level's list of the first patch that holds a point, or -1. */
    private static int host(Level level, double x, double y) {
        Mesh mesh = level.mesh();
        if (!mesh.domain().bounds().contains(x, y)) {
            return -1;
        }
        int i = (int) ((x - mesh.x(0)) / mesh.dx());
        int j = (int) ((y - mesh.y(0)) / mesh.dy());
        // Rounding can leave the last patch's edge just short of the domain's.
        double withinX = Math.min(x, mesh.x(mesh.cells().i1()));
        double withinY = Math.min(y, mesh.y(mesh.cells().j1()));
        int first = -1;
        for (PatchIndex.Overlap near : level.overlaps(new Box(i, j, i + 1, j + 1).grow(1))) {
            int position = level.positionOf(near.patch());
            if ((first < 0 || position < first) && level.outline(near.patch()).contains(withinX, withinY)) {
                first = position;
            }
        }
        return first;
    }

    /** Reads the gauges that are due on a level that is about to take a step. Its ghost cells must be filled. */
    public void sample(Level level, double dt, Observer observer) {
        double time = level.time();
        for (int n = 0; n < x.length; n++) {
            Gauge gauge = gauges.get(n);
            // GeoClaw goes patch by patch, so a gauge that drifts into a later patch is read and moved once more.
            for (int passed = -1;
                    hostLevels[n] == level.mesh().level()
                            && hostPatches[n] > passed
                            && gauge.start() <= time
                            && time <= gauge.end()
                            && time - lastReading[n] >= gauge.leastInterval(); ) {
                passed = hostPatches[n];
                double ahead = Math.max(dt, gauge.leastInterval());
                double gap = time > lastReading[n] ? Math.min(ahead, time - lastReading[n]) : ahead;
                lastReading[n] = time;
                Patch host = level.patches().get(passed);
                GaugeReading reading = read(level, host, x[n], y[n], time, gap);
                if (gauge.drifts()) {
                    reading = drift(n, host, reading, dt, observer);
                }
                observer.gauge(n, reading);
            }
        }
    }

    /** Moves a gauge with the water by a step of Euler's method, and returns its reading with the new position. */
    private GaugeReading drift(int n, Patch host, GaugeReading reading, double dt, Observer observer) {
        boolean hasLeft = !isNear(host, 0.5, n);
        double h = reading.state(0);
        if (h >= model.water().dryTolerance() && h > 0) {
            Surface surface = host.mesh().surface();
            x[n] += dt * (reading.state(1) / h) / surface.parallelScale(y[n]);
            y[n] += dt * (reading.state(2) / h) / surface.meridianScale();
        }
        // Only a step above the Courant limit can carry the gauge beyond the ghost cells' centres.
        if (hasLeft || !isNear(host, 1.5 - 1e-6, n)) {
            locate(n, observer);
        }
        return reading.driftedTo(x[n], y[n]);
    }

    /** Whether a gauge is within the given number of cells of a patch. */
    private boolean isNear(Patch patch, double cells, int n) {
        Mesh mesh = patch.mesh();
        return mesh.bounds(patch.cells())
                .grow(cells * mesh.dx(), cells * mesh.dy())
                .contains(x[n], y[n]);
    }

    /**
     * Reads a gauge by bilinear interpolation between the four nearest centres or, if any of those cells is dry, from
     * the gauge's own cell.
     */
    private GaugeReading read(Level level, Patch patch, double atX, double atY, double time, double gap) {
        Mesh mesh = patch.mesh();
        Box extent = patch.extent();
        int ghosts = patch.cells().i0() - extent.i0();
        double across = (atX - (level.outline(patch).west() - ghosts * mesh.dx())) / mesh.dx();
        double up = (atY - (level.outline(patch).south() - ghosts * mesh.dy())) / mesh.dy();
        int column = (int) (across + 0.5) - 1;
        int row = (int) (up + 0.5) - 1;
        Box four = new Box(column, row, column + 2, row + 2).shift(extent.i0(), extent.j0());
        Tile cells = inspector.inspect(patch, four);

        Weights between = new Weights(across - (column + 0.5), up - (row + 0.5));
        // GeoClaw counts cells from 1, and the rounding in adding that 1 can move a point on an edge into the next
        // cell.
        Weights own = new Weights((int) (1 + across) - 1 - column, (int) (1 + up) - 1 - row);
        int layers = model.layout().layers();
        Weights top = isAnyDry(cells, four, Field.DEPTH) ? own : between;
        Weights bottom = layers > 1 && isAnyDry(cells, four, TwoLayers.LOWER) ? own : top;
        // Where GeoClaw takes the lower layer and the bottom from one cell, it still interpolates the upper layer.
        if (model instanceof TwoLayers two && two.consistent()) {
            top = bottom;
        }

        double[] state = new double[model.fields().size()];
        double[] aux = new double[auxiliaries.size()];
        for (int corner = 0; corner < 4; corner++) {
            int i = four.i0() + corner % 2;
            int j = four.j0() + corner / 2;
            for (int field = 0; field < state.length; field++) {
                state[field] += (field < TwoLayers.LOWER ? top : bottom).of(corner) * cells.state(field, i, j);
            }
            for (int field = 0; field < aux.length; field++) {
                aux[field] += bottom.of(corner) * auxiliaries.get(field).at(patch, i, j);
            }
        }
        return new GaugeReading(mesh.level(), time, gap, state, aux, layers);
    }

    private boolean isAnyDry(Tile cells, Box four, int depth) {
        for (int corner = 0; corner < 4; corner++) {
            if (cells.state(depth, four.i0() + corner % 2, four.j0() + corner / 2)
                    < DRY_SHARE * model.water().dryTolerance()) {
                return true;
            }
        }
        return false;
    }

    /** Where a gauge is between four centres, as shares of the way from the south-west one. */
    private record Weights(double east, double north) {
        double of(int corner) {
            return (corner % 2 == 0 ? 1 - east : east) * (corner / 2 == 0 ? 1 - north : north);
        }
    }
}
