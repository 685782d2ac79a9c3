package org.jgeoclaw.simulation.watch;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jgeoclaw.amr.Ledger;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Observer;
import org.jgeoclaw.simulation.monitor.Times;
import org.jspecify.annotations.Nullable;

/** Monitors all of a run's water: its volume, and its greatest speed. */
public final class WaterWatch {
    /** A speed in m/s that no tsunami or surge reaches. It is just below the default of speed_limit. */
    private static final double RUNAWAY = 49.9;

    /**
     * The least depth, in metres, at which a fast current causes a warning. Thinner films slide at any speed, and carry
     * almost no water.
     */
    private static final double FILM = 0.1;

    private final Scenario scenario;
    private final Workers workers;
    private final Observer observer;
    private final List<Level> levels;
    private final VolumeWatch volume;
    private final @Nullable ShearWatch shear;
    private double greatestSpeed;
    private boolean hasWarned;

    private record Current(double speed, Patch patch, int cell) {}

    /**
     * Starts watching. {@code levels} must be a live view that follows the run's regriddings, and must hold the initial
     * water.
     */
    public WaterWatch(Scenario scenario, List<Level> levels, Ledger ledger, Workers workers, Observer observer) {
        this.scenario = scenario;
        this.levels = levels;
        this.workers = workers;
        this.observer = observer;
        shear = scenario.model() instanceof TwoLayers layers ? new ShearWatch(layers, observer::warning) : null;
        volume = new VolumeWatch(ledger, new LevelScales(), observer::warning);
    }

    /** Warns of the first current that has run away, and of water that was made or lost. Returns the balance so far. */
    public Balance look() {
        double least = scenario.model().water().dryTolerance();
        for (Level level : levels) {
            for (Current current : workers.map(level.patches(), patch -> fastest(patch, least))) {
                greatestSpeed = Math.max(greatestSpeed, current.speed);
                if (current.speed > RUNAWAY && !hasWarned) {
                    warnIfRunaway(fastest(current.patch, Math.max(least, FILM)), level.time());
                }
            }
        }
        if (shear != null) {
            shear.look(levels);
        }
        return volume.look(levels.get(0).time(), greatestSpeed);
    }

    private void warnIfRunaway(Current current, double time) {
        Patch patch = current.patch;
        if (current.speed > RUNAWAY) {
            hasWarned = true;
            observer.warning(String.format(
                    Locale.ROOT,
                    "by t = %s, water %.3g m deep flows at %.3g m/s at x = %.8g, y = %.8g on level %d;"
                            + " unless it falls from a height, a false current has begun there",
                    Times.text(time),
                    patch.state()[Field.DEPTH][current.cell],
                    current.speed,
                    patch.mesh().x(patch.extent().i0() + current.cell % patch.stride() + 0.5),
                    patch.mesh().y(patch.extent().j0() + Math.floorDiv(current.cell, patch.stride()) + 0.5),
                    patch.mesh().level()));
        }
    }

    /** The fastest current of a patch, among the cells that are deeper than {@code least}. */
    private static Current fastest(Patch patch, double least) {
        double[] h = patch.state()[Field.DEPTH];
        double[] hu = patch.state()[Field.X_MOMENTUM];
        double[] hv = patch.state()[Field.Y_MOMENTUM];
        Box cells = patch.cells();
        double squared = 0;
        int where = 0;
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int k = patch.index(cells.i0(), j), end = k + cells.width(); k < end; k++) {
                double discharge = hu[k] * hu[k] + hv[k] * hv[k];
                if (discharge > squared * h[k] * h[k] && h[k] > least) {
                    squared = discharge / (h[k] * h[k]);
                    where = k;
                }
            }
        }
        return new Current(Math.sqrt(squared), patch, where);
    }

    /** Measures the water in each place on the finest level that covers it. */
    private final class LevelScales implements VolumeWatch.Scales {
        @Override
        public double volume() {
            return integral(patch -> k -> patch.state()[Field.DEPTH][k]);
        }

        @Override
        public double displaced() {
            double seaLevel = scenario.model().water().seaLevel();
            return integral(
                    patch -> k -> VolumeWatch.displacement(patch.state()[Field.DEPTH][k], patch.bottom()[k], seaLevel));
        }

        private double integral(Function<Patch, IntToDoubleFunction> density) {
            double sum = 0;
            for (Level level : levels) {
                sum += level.integral(density, workers);
            }
            return sum;
        }

        @Override
        public String describe(Point place) {
            return String.format(Locale.ROOT, "x = %.8g, y = %.8g", place.x(), place.y());
        }
    }
}
