package org.jgeoclaw.simulation;

import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.dispersive.DispersiveModel;
import org.jgeoclaw.snapshot.Snapshot;

/** Notes in a checkpoint whether its medium has an alpha that follows the grid. One that does not say has not. */
final class SavedDispersion {
    private static final String FITTED = "fitted alpha";

    private SavedDispersion() {}

    static void save(Model model, Snapshot snapshot) {
        if (isFitted(model)) {
            snapshot.put(FITTED, 1);
        }
    }

    /** Whether the medium of a checkpoint's patches is the one that a model would derive. */
    static boolean suits(Model model, Snapshot snapshot) {
        return snapshot.has(FITTED) == isFitted(model);
    }

    private static boolean isFitted(Model model) {
        return model instanceof DispersiveModel dispersive
                && dispersive.dispersion().treatment().fitted();
    }
}
