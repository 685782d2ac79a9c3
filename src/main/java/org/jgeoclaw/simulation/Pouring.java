package org.jgeoclaw.simulation;

import java.util.List;
import org.jgeoclaw.amr.Ledger;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Feeding;

/** Measures the water that a hook adds to a whole level, to record it in the ledger and to limit the next steps. */
record Pouring(Ledger ledger, Feeding feeding, StepSizes sizes, Workers workers) {
    void measure(Level level, double dt, Runnable source) {
        List<double[]> before = workers.map(level.patches(), patch -> patch.state()[Field.DEPTH].clone());
        source.run();
        ledger.add(level.integral(
                patch -> {
                    double[] now = patch.state()[Field.DEPTH];
                    double[] then = before.get(level.positionOf(patch));
                    return k -> now[k] - then[k];
                },
                workers));
        for (double longest : workers.map(
                level.patches(),
                patch -> feeding.longestWhilePouring(
                        patch.leastWidth(), greatestGain(patch, before.get(level.positionOf(patch))) / dt))) {
            sizes.bound(level.mesh().level(), longest);
        }
    }

    /** Limits the next steps after a step in which a level had no waves, since a hook may yet add water. */
    void expectWater(Level level) {
        for (Patch patch : level.patches()) {
            sizes.bound(level.mesh().level(), feeding.longestWhileDry(patch.leastWidth()));
        }
    }

    private static double greatestGain(Patch patch, double[] before) {
        double[] h = patch.state()[Field.DEPTH];
        Box cells = patch.cells();
        double greatest = 0;
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int k = patch.index(cells.i0(), j), end = k + cells.width(); k < end; k++) {
                greatest = h[k] - before[k] > greatest ? h[k] - before[k] : greatest;
            }
        }
        return greatest;
    }
}
