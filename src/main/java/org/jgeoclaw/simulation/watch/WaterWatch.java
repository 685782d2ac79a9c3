package org.jgeoclaw.simulation.watch;

import java.util.List;
import java.util.Locale;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Observer;

/** Keeps an eye on the whole of a run's water: its volume, and its greatest speed. */
public final class WaterWatch {
    /** No tsunami or surge flows this many metres a second. It is also the default of speed_limit. */
    private static final double RUNAWAY = 49.9;

    /** Thinner films slide at any speed, and carry nothing. */
    private static final double FILM = 0.1;

    private final Scenario scenario;
    private final Workers workers;
    private final Observer observer;
    private double firstVolume;
    private double greatestSpeed;
    private boolean hasWarned;

    private record Current(double speed, Patch patch, int cell) {}

    public WaterWatch(Scenario scenario, Workers workers, Observer observer) {
        this.scenario = scenario;
        this.workers = workers;
        this.observer = observer;
    }

    public void begin(List<Level> levels) {
        firstVolume = volume(levels);
    }

    public Balance end(List<Level> levels) {
        look(levels);
        return new Balance(firstVolume, volume(levels), greatestSpeed);
    }

    /** Warns of the first current that has run away. */
    public void look(List<Level> levels) {
        double least = scenario.model().water().dryTolerance();
        for (Level level : levels) {
            for (Current current : workers.map(level.patches(), patch -> fastest(patch, least))) {
                greatestSpeed = Math.max(greatestSpeed, current.speed);
                if (current.speed > RUNAWAY && !hasWarned) {
                    warnIfRunaway(fastest(current.patch, Math.max(least, FILM)), level.time());
                }
            }
        }
    }

    private void warnIfRunaway(Current current, double time) {
        Patch patch = current.patch;
        if (current.speed > RUNAWAY) {
            hasWarned = true;
            observer.warning(String.format(
                    Locale.ROOT,
                    "by t = %.8g, water %.3g m deep flows at %.3g m/s at x = %.8g, y = %.8g on level %d;"
                            + " unless it falls from a height, a false current has begun there",
                    time,
                    patch.state()[0][current.cell],
                    current.speed,
                    patch.mesh().x(patch.extent().i0() + current.cell % patch.stride() + 0.5),
                    patch.mesh().y(patch.extent().j0() + Math.floorDiv(current.cell, patch.stride()) + 0.5),
                    patch.mesh().level()));
        }
    }

    /** Of the water that is deeper than {@code least}. */
    private static Current fastest(Patch patch, double least) {
        double[] h = patch.state()[0];
        double[] hu = patch.state()[1];
        double[] hv = patch.state()[2];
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

    /** Each place counts on its finest level. */
    private double volume(List<Level> levels) {
        double volume = 0;
        for (int n = 0; n < levels.size(); n++) {
            int coarser = n - 1;
            for (double part : workers.map(levels.get(n).patches(), patch -> {
                double own = volume(patch, patch.cells());
                if (coarser >= 0) {
                    Box covered = patch.cells().coarsen(scenario.refinement().below(coarser + 1));
                    for (PatchIndex.Overlap overlap : levels.get(coarser).overlaps(covered)) {
                        own -= volume(overlap.patch(), overlap.cells());
                    }
                }
                return own;
            })) {
                volume += part;
            }
        }
        return volume;
    }

    private static double volume(Patch patch, Box cells) {
        double sum = 0;
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                sum += patch.state()[0][patch.index(i, j)] * patch.capacity(i, j);
            }
        }
        return sum * patch.mesh().dx() * patch.mesh().dy();
    }
}
