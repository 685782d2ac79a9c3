package org.jgeoclaw.simulation.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Arrival;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.snapshot.Snapshot;

/** The monitors of all a scenario's fgmax and fgout grids. */
public final class FixedGridMonitors {
    private final List<FgmaxMonitor> fgmax = new ArrayList<>();
    private final List<FgoutMonitor> fgout = new ArrayList<>();

    public FixedGridMonitors(Scenario scenario, Workers workers) {
        for (FgmaxGrid grid : scenario.fixedGrids().fgmax()) {
            fgmax.add(new FgmaxMonitor(grid, scenario, workers));
        }
        for (FgoutGrid grid : scenario.fixedGrids().fgout()) {
            fgout.add(new FgoutMonitor(grid, scenario, workers));
        }
    }

    public boolean isEmpty() {
        return fgmax.isEmpty() && fgout.isEmpty();
    }

    /**
     * Drops what is cached for level {@code first} and all finer levels. It must be called whenever those levels
     * change.
     */
    public void forgetLevels(int first) {
        for (FgmaxMonitor monitor : fgmax) {
            monitor.forgetLevels(first);
        }
    }

    /** Samples a level that is about to step. Its ghost cells must be filled. */
    public void beforeStep(Level level, double dt) {
        fgmax.forEach(monitor -> monitor.observe(level, dt));
        fgout.forEach(monitor -> monitor.observe(level, dt));
    }

    /** Passes on the fgout frames that are due, once every level has reached {@code time}. */
    public void showFrames(double time, Observer observer) {
        fgout.forEach(monitor -> monitor.show(time, observer));
    }

    public void showMaxima(Observer observer) {
        for (FgmaxMonitor monitor : fgmax) {
            Maxima maxima = monitor.maxima();
            observer.fgmax(maxima);
            int misjudged = (int) Arrays.stream(maxima.misjudged).max().orElse(0);
            if (misjudged > 0) {
                observer.warning(Arrival.warning(
                        misjudged + " points of fgmax grid " + maxima.grid().number(), maxima.greatestMisjudgement));
            }
        }
    }

    public void save(Snapshot snapshot) {
        fgmax.forEach(monitor -> monitor.maxima().save(snapshot));
        fgout.forEach(monitor -> monitor.save(snapshot));
    }

    public void restore(Snapshot snapshot, double time) {
        fgmax.forEach(monitor -> monitor.maxima().restore(snapshot));
        fgout.forEach(monitor -> monitor.restore(snapshot, time));
    }
}
