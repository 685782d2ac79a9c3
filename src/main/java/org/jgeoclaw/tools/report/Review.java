package org.jgeoclaw.tools.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.effects.Finding;
import org.jgeoclaw.effects.FindingsFile;
import org.jgeoclaw.io.text.InputException;

/** A run's warnings and the findings about its input. Inputs that had no effect come first. */
record Review(List<String> warnings, List<Finding> findings) {
    private static final int MOST_ROWS = 200;

    private static final List<Finding.Outcome> ORDER =
            List.of(Finding.Outcome.IDLE, Finding.Outcome.OPEN, Finding.Outcome.ACTS);

    /**
     * Reads the review of an output directory, which is empty if there is no findings file. If rows are left out, a
     * remark is added to {@code notes}.
     */
    static Review of(Path directory, List<String> notes) {
        Optional<FindingsFile> file;
        try {
            file = FindingsFile.read(directory);
        } catch (InputException e) {
            return new Review(List.of("the run's own warnings cannot be shown: " + e.getMessage()), List.of());
        }
        if (file.isEmpty()) {
            return new Review(List.of(), List.of());
        }
        List<String> warnings = new ArrayList<>();
        if (!file.get().complete()) {
            warnings.add("the run has not come to its end: it failed, was stopped, or is still going");
        }
        warnings.addAll(file.get().warnings());
        List<Finding> findings = new ArrayList<>(file.get().findings());
        findings.sort(Comparator.comparingInt(finding -> ORDER.indexOf(finding.outcome())));
        return new Review(first(warnings, "warnings", notes), first(findings, "inputs", notes));
    }

    private static <T> List<T> first(List<T> rows, String what, List<String> notes) {
        if (rows.size() > MOST_ROWS) {
            notes.add(MOST_ROWS + " of the " + rows.size() + " " + what + " are shown; " + FindingsFile.NAME
                    + " has them all.");
        }
        return rows.subList(0, Math.min(MOST_ROWS, rows.size()));
    }
}
