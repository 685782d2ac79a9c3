package org.jgeoclaw.simulation.restart;

import org.jgeoclaw.model.Model;
import org.jgeoclaw.snapshot.Snapshot;

/** Notes in a checkpoint the rule by which its patches' medium was derived. One that does not say has the usual rule. */
public final class SavedMedium {
    private static final String RULE = "medium rule";

    private SavedMedium() {}

    public static void save(Model model, Snapshot snapshot) {
        if (!model.mediumRule().isEmpty()) {
            snapshot.put(RULE, model.mediumRule());
        }
    }

    /** Whether that is the medium that a model would derive. */
    public static boolean suits(Model model, Snapshot snapshot) {
        return model.mediumRule().equals(snapshot.has(RULE) ? snapshot.text(RULE) : "");
    }
}
