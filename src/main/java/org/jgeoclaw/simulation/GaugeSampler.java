package org.jgeoclaw.simulation;

import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.scheme.Stepper;
import org.jgeoclaw.model.scheme.Tile;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Reads each gauge from the finest level that covers it. */
final class GaugeSampler {
    /** A cell shallower than this share of the dry tolerance stops a gauge from interpolating. */
    private static final double DRY_SHARE = 0.1;

    private final List<Gauge> gauges;
    private final Model model;
    private final List<Auxiliary> auxiliaries;
    private final Stepper inspector;
    private final @Nullable Patch[] hosts;
    private final double[] lastReading;

    GaugeSampler(Scenario scenario, Stepper inspector) {
        this.gauges = scenario.gauges();
        this.model = scenario.model();
        this.auxiliaries = scenario.columns().auxiliaries();
        this.inspector = inspector;
        hosts = new Patch[gauges.size()];
        lastReading = new double[gauges.size()];
        Arrays.fill(lastReading, Double.NEGATIVE_INFINITY);
    }

    /** Finds each gauge's patch. Must follow every change of the levels. */
    void locate(List<Level> levels) {
        for (int n = 0; n < hosts.length; n++) {
            hosts[n] = null;
            for (int level = levels.size() - 1; level >= 0 && hosts[n] == null; level--) {
                hosts[n] = host(levels.get(level), gauges.get(n));
            }
        }
    }

    private static @Nullable Patch host(Level level, Gauge gauge) {
        Mesh mesh = level.mesh();
        if (!mesh.domain().bounds().contains(gauge.x(), gauge.y())) {
            return null;
        }
        int i = (int) ((gauge.x() - mesh.x(0)) / mesh.dx());
        int j = (int) ((gauge.y() - mesh.y(0)) / mesh.dy());
        // Rounding can leave the last patch's edge just short of the domain's.
        double x = Math.min(gauge.x(), mesh.x(mesh.cells().i1()));
        double y = Math.min(gauge.y(), mesh.y(mesh.cells().j1()));
        for (PatchIndex.Overlap near : level.overlaps(new Box(i, j, i + 1, j + 1).grow(1))) {
            if (mesh.bounds(near.patch().cells()).contains(x, y)) {
                return near.patch();
            }
        }
        return null;
    }

    /** Reads the gauges of a level that are due. Its ghost cells must be filled. */
    void sample(Level level, Observer observer) {
        double time = level.time();
        for (int n = 0; n < hosts.length; n++) {
            Patch host = hosts[n];
            Gauge gauge = gauges.get(n);
            if (host != null
                    && host.mesh().level() == level.mesh().level()
                    && gauge.start() <= time
                    && time <= gauge.end()
                    && time - lastReading[n] >= gauge.leastInterval()) {
                lastReading[n] = time;
                observer.gauge(n, read(host, gauge, time));
            }
        }
    }

    /** Bilinear between the four nearest centres; if any is dry, the values of the gauge's own cell. */
    private GaugeReading read(Patch patch, Gauge gauge, double time) {
        Mesh mesh = patch.mesh();
        Box extent = patch.extent();
        int ghosts = patch.cells().i0() - extent.i0();
        double across = (gauge.x() - (mesh.x(patch.cells().i0()) - ghosts * mesh.dx())) / mesh.dx();
        double up = (gauge.y() - (mesh.y(patch.cells().j0()) - ghosts * mesh.dy())) / mesh.dy();
        int column = (int) (across + 0.5) - 1;
        int row = (int) (up + 0.5) - 1;
        Box four = new Box(column, row, column + 2, row + 2).shift(extent.i0(), extent.j0());
        Tile cells = inspector.inspect(patch, four);

        double east = across - (column + 0.5);
        double north = up - (row + 0.5);
        for (int corner = 0; corner < 4; corner++) {
            if (cells.state(0, four.i0() + corner % 2, four.j0() + corner / 2)
                    < DRY_SHARE * model.water().dryTolerance()) {
                east = (int) across - column;
                north = (int) up - row;
            }
        }
        double[] state = new double[model.fields().size()];
        double[] aux = new double[auxiliaries.size()];
        for (int corner = 0; corner < 4; corner++) {
            int i = four.i0() + corner % 2;
            int j = four.j0() + corner / 2;
            double weight = (corner % 2 == 0 ? 1 - east : east) * (corner / 2 == 0 ? 1 - north : north);
            for (int field = 0; field < state.length; field++) {
                state[field] += weight * cells.state(field, i, j);
            }
            for (int field = 0; field < aux.length; field++) {
                aux[field] += weight * auxiliaries.get(field).at(patch, i, j);
            }
        }
        return new GaugeReading(mesh.level(), time, state, aux);
    }
}
