package org.jgeoclaw.simulation.restart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.Maxima;
import org.jgeoclaw.simulation.monitor.Times;
import org.jgeoclaw.snapshot.Snapshot;
import org.jgeoclaw.snapshot.SnapshotException;

/** The settings by which an fgmax grid's saved values were taken. They are free until the grid has a value. */
public final class FgmaxSettings {
    /** The .data file holds the ends of a grid's window to eleven digits. */
    private static final double ROUNDING = 1e-10;

    private final Scenario scenario;

    public FgmaxSettings(Scenario scenario) {
        this.scenario = scenario;
    }

    private static Snapshot part(Snapshot snapshot, FgmaxGrid grid) {
        return snapshot.part("settings").part("fgmax " + grid.number());
    }

    private Map<String, String> rules(FgmaxGrid grid) {
        Map<String, String> rules = new LinkedHashMap<>();
        rules.put("interp_method", grid.bilinear() ? "1" : "0");
        rules.put("arrival_tol", FixedSettings.text(grid.arrivalHeight()));
        rules.put(
                "local_arrival",
                switch (scenario.fixedGrids().arrival()) {
                    case FROM_SEA_LEVEL -> "false";
                    case LOCAL_ON_LAND -> "not given";
                    case LOCAL -> "true";
                });
        return rules;
    }

    void save(Snapshot snapshot) {
        for (FgmaxGrid grid : scenario.fixedGrids().fgmax()) {
            Snapshot part = part(snapshot, grid);
            rules(grid).forEach(part::put);
            part.put("window", grid.start(), grid.end());
            part.put("t0", scenario.schedule().start());
        }
    }

    void check(Checkpoint checkpoint) {
        for (FgmaxGrid grid : scenario.fixedGrids().fgmax()) {
            int finest = Maxima.finestSaved(checkpoint.state(), grid);
            String name = " of fgmax grid " + grid.number();
            if (finest > scenario.refinement().levels()) {
                throw new SnapshotException("a restart cannot lower amr_levels_max below a level that fgmax grid "
                        + grid.number() + " has values from");
            }
            Snapshot part = part(checkpoint.state(), grid);
            // The checkpoints of the first release do not hold these settings.
            if (finest > 0 && part.has("window")) {
                rules(grid).forEach((rule, value) -> FixedSettings.require(rule + name, part.text(rule), value));
                for (int end = 0; end < 2; end++) {
                    if (hasMovedInThePast(part, grid, end, checkpoint.time())) {
                        throw new SnapshotException("a restart cannot change " + (end == 0 ? "tstart_max" : "tend_max")
                                + name + " from " + Times.text(part.numbers("window")[end]) + " to "
                                + Times.text(end == 0 ? grid.start() : grid.end())
                                + ", since that changes what the grid should have seen before the checkpoint at t = "
                                + Times.text(checkpoint.time()) + "; put it back, or give the grid a new number");
                    }
                }
            }
        }
    }

    /** Whether the start (0) or the end (1) of a window has moved within the time that the run has behind it. */
    private static boolean hasMovedInThePast(Snapshot part, FgmaxGrid grid, int end, double now) {
        double first = part.number("t0");
        double was = Math.min(now, Math.max(first, part.numbers("window")[end]));
        double is = Math.min(now, Math.max(first, end == 0 ? grid.start() : grid.end()));
        return Math.abs(was - is) > ROUNDING * Math.abs(now);
    }

    /** Says which maxima will not be those of the whole run. */
    public List<String> warnings(Checkpoint checkpoint) {
        List<String> warnings = new ArrayList<>();
        double now = checkpoint.time();
        for (FgmaxGrid grid : scenario.fixedGrids().fgmax()) {
            Snapshot part = part(checkpoint.state(), grid);
            int levels = Maxima.levelsSaved(checkpoint.state(), grid);
            if (Maxima.finestSaved(checkpoint.state(), grid) == 0) {
                boolean isNew = levels == 0
                        || (part.has("window")
                                && (hasMovedInThePast(part, grid, 0, now) || hasMovedInThePast(part, grid, 1, now)));
                if (isNew && grid.start() < now - ROUNDING * Math.abs(now)) {
                    warnings.add("fgmax grid " + grid.number() + " has seen nothing before the checkpoint at t = "
                            + Times.text(now) + ", so its maxima and arrival times begin there and not at tstart_max");
                }
            } else if (scenario.refinement().levels() > levels && grid.end() > now) {
                warnings.add("amr_levels_max has been raised. Wherever a new level covers fgmax grid " + grid.number()
                        + ", its maxima start afresh, and lose what came before the checkpoint at t = "
                        + Times.text(now));
            }
        }
        return warnings;
    }
}
