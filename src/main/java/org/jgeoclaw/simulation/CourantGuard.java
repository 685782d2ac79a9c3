package org.jgeoclaw.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.amr.Bookkeeper;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Observer;
import org.jgeoclaw.simulation.monitor.Times;
import org.jgeoclaw.simulation.watch.FastestCell;
import org.jgeoclaw.snapshot.Snapshot;

/**
 * Catches the time steps that would be far too long, before they are taken. GeoClaw keeps every step, and one with a
 * Courant number of 50 creates more water than there was.
 *
 * <p>A step's Courant number depends only on the state that it starts from. So checking first has the same effect as
 * rejecting the step and taking it again, and needs no copy of the state.
 */
final class CourantGuard {
    /**
     * The greatest Courant number that is let through. GeoClaw's runs survive steps with Courant numbers up to about 3,
     * and users' stored results depend on those steps.
     */
    private static final double TOLERATED = 5;

    private static final String SAVED = "a step was shortened";

    private final Scenario scenario;
    private final Bookkeeper bookkeeper;
    private final Workers workers;
    private final Observer observer;

    /** For each level, whether it has new cells whose wave speeds no step has yet measured. */
    private final boolean[] unseen;

    private boolean hasShortened;

    CourantGuard(Scenario scenario, Bookkeeper bookkeeper, Workers workers, Observer observer) {
        this.bookkeeper = bookkeeper;
        this.scenario = scenario;
        this.workers = workers;
        this.observer = observer;
        unseen = new boolean[scenario.refinement().levels() + 1];
        Arrays.fill(unseen, true);
    }

    void save(Snapshot snapshot) {
        snapshot.put(SAVED, hasShortened ? 1 : 0);
    }

    void restore(Snapshot snapshot) {
        if (snapshot.has(SAVED) && snapshot.number(SAVED) > 0) {
            leaveGeoClaw();
        }
    }

    /**
     * Stops imitating GeoClaw. Once the steps differ from GeoClaw's, nothing is gained by keeping the steps above
     * cfl_max, or the water that GeoClaw's rules create at shores.
     */
    private void leaveGeoClaw() {
        hasShortened = true;
        bookkeeper.keepVolume();
    }

    /** Notes that a level has new cells, which were not considered when its step was chosen. */
    void renew(int level) {
        unseen[level] = true;
    }

    /** The step that a level should take in place of {@code dt}. It is nearly always {@code dt} itself. */
    double allow(Level level, double dt) {
        int number = level.mesh().level();
        double limit =
                Math.max(hasShortened ? 0 : TOLERATED, scenario.stepping().courantWarning());
        boolean isNew = unseen[number];
        unseen[number] = false;
        if (!scenario.stepping().adaptive()) {
            return dt;
        }
        boolean mayHaveChanged = isNew || !scenario.routines().isEmpty();
        if (!hasShortened
                && !workers.map(suspects(level, dt, limit, mayHaveChanged), patch -> isFast(patch, dt, limit))
                        .contains(true)) {
            return dt;
        }
        FastestCell fastest = FastestCell.of(level, scenario.model(), workers);
        if (!(fastest.rate() * dt > limit)) {
            return dt;
        }
        if (!hasShortened) {
            leaveGeoClaw();
            observer.warning(String.format(
                    Locale.ROOT,
                    "at t = %s a step of level %d would have had the Courant number %.4g; %s. GeoClaw would keep"
                            + " that step. This run shortens it, and every later one that is above cfl_max, and keeps its volume at shores",
                    Times.text(level.time()),
                    number,
                    fastest.rate() * dt,
                    fastest.describe()));
        }
        return Math.min(scenario.stepping().courant(), limit) / fastest.rate();
    }

    /**
     * The patches whose Courant number may be too high. The speed limit bounds how much faster the flow can have become
     * since the last step, so most runs have none to search.
     */
    private List<Patch> suspects(Level level, double dt, double limit, boolean mayHaveChanged) {
        List<Patch> suspects = new ArrayList<>();
        for (Patch patch : level.patches()) {
            double gain = scenario.model().water().speedLimit() * dt / patch.leastWidth();
            if (mayHaveChanged || scenario.stepping().courant() + gain > limit) {
                suspects.add(patch);
            }
        }
        return suspects;
    }

    /**
     * Whether the flow speed alone or the wave speed alone gives half the limiting Courant number in any cell. The loop
     * needs no square root or division.
     */
    private boolean isFast(Patch patch, double dt, double limit) {
        Water water = scenario.model().water();
        double width = patch.leastWidth();
        double speed = limit * width / (2 * dt);
        double speedUp = scenario.model().speedUp(Double.MAX_VALUE, width);
        double deepest = speed * speed / (water.gravity() * speedUp * speedUp);
        double dry = water.dryTolerance();
        double[] h = patch.state()[Field.DEPTH];
        double[] hu = patch.state()[Field.X_MOMENTUM];
        double[] hv = patch.state()[Field.Y_MOMENTUM];
        Box cells = patch.cells();
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int k = patch.index(cells.i0(), j), end = k + cells.width(); k < end; k++) {
                if (h[k] > dry && (h[k] > deepest || Math.abs(hu[k]) + Math.abs(hv[k]) > speed * h[k])) {
                    return true;
                }
            }
        }
        return false;
    }
}
