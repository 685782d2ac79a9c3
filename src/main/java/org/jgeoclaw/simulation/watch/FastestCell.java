package org.jgeoclaw.simulation.watch;

import java.util.Locale;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.parallel.Workers;

/**
 * The cell of a level that a wave crosses soonest, as judged from the state and not from Riemann problems.
 *
 * @param rate the number of cells that its fastest wave crosses in a second; zero if the level is dry
 */
public record FastestCell(double rate, double x, double y, double depth, double speed) {
    private static final FastestCell NONE = new FastestCell(0, 0, 0, 0, 0);

    /** Finds the fastest cell. Flow above the speed limit is counted at that limit, as a step would see it. */
    public static FastestCell of(Level level, Model model, Workers workers) {
        return find(level, model, workers, false);
    }

    /** Finds the fastest cell as GeoClaw does for a new level, which also slows any flow to the speed limit. */
    public static FastestCell afterSlowing(Level level, Model model, Workers workers) {
        return find(level, model, workers, true);
    }

    private static FastestCell find(Level level, Model model, Workers workers, boolean slows) {
        FastestCell fastest = NONE;
        for (FastestCell cell : workers.map(level.patches(), patch -> of(patch, model, slows))) {
            fastest = cell.rate > fastest.rate ? cell : fastest;
        }
        return fastest;
    }

    private static FastestCell of(Patch patch, Model model, boolean slows) {
        Mesh mesh = patch.mesh();
        Water water = model.water();
        Box cells = patch.cells();
        double[][] q = patch.state();
        double perHeight = 1 / (mesh.surface().meridianScale() * mesh.dy());
        Shapes shapes = patch.shapes();
        double greatest = 0;
        int where = -1;
        for (int j = cells.j0(); j < cells.j1(); j++) {
            double perWidth = 1 / (patch.metrics().southScale(j) * mesh.dx());
            for (int k = patch.index(cells.i0(), j), end = k + cells.width(); k < end; k++) {
                if (q[Field.DEPTH][k] > water.dryTolerance()) {
                    if (slows) {
                        water.limitSpeed(q, k);
                    }
                    double signal = model.signalSpeed(patch, k);
                    double inverse = (slows
                                    ? 1
                                    : water.slowing(q[Field.DEPTH][k], q[Field.X_MOMENTUM][k], q[Field.Y_MOMENTUM][k]))
                            / q[Field.DEPTH][k];
                    double rate = shapes != null
                            ? mappedRate(patch, shapes, k, signal)
                            : Math.max(
                                    (Math.abs(q[Field.X_MOMENTUM][k]) * inverse + signal) * perWidth,
                                    (Math.abs(q[Field.Y_MOMENTUM][k]) * inverse + signal) * perHeight);
                    if (rate > greatest) {
                        greatest = rate;
                        where = k;
                    }
                }
            }
        }
        if (where < 0) {
            return NONE;
        }
        int row = where / patch.stride();
        return new FastestCell(
                greatest,
                mesh.x(patch.extent().i0() + where % patch.stride() + 0.5),
                mesh.y(patch.extent().j0() + row + 0.5),
                q[Field.DEPTH][where],
                Math.hypot(q[Field.X_MOMENTUM][where], q[Field.Y_MOMENTUM][where]) / q[Field.DEPTH][where]);
    }

    /** The greatest fraction of a cell's area that a wave from one of its four faces sweeps in a second. */
    private static double mappedRate(Patch patch, Shapes shapes, int cell, double signal) {
        double[][] q = patch.state();
        double greatest = 0;
        for (Side side : Side.ALL) {
            Axis axis = side.axis();
            int face = cell + (side.outward() < 0 ? 0 : axis == Axis.X ? 1 : patch.stride());
            double through = q[Field.X_MOMENTUM][cell] * shapes.normalX(axis)[face]
                    + q[Field.Y_MOMENTUM][cell] * shapes.normalY(axis)[face];
            double speed = Math.abs(through) / q[Field.DEPTH][cell] + signal;
            greatest = Math.max(
                    greatest, speed * shapes.scale(axis)[face] / patch.mesh().spacing(axis));
        }
        return greatest / shapes.capacity(cell);
    }

    public String describe() {
        return String.format(
                Locale.ROOT,
                "the fastest waves are at x = %.8g, y = %.8g, where the depth is %.4g and the flow speed %.4g",
                x,
                y,
                depth,
                speed);
    }
}
