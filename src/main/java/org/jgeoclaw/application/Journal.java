package org.jgeoclaw.application;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.effects.Effects;
import org.jgeoclaw.effects.Evidence;
import org.jgeoclaw.effects.Finding;
import org.jgeoclaw.effects.FindingsFile;
import org.jgeoclaw.io.text.InputException;

/**
 * Keeps a run's warnings, and what it finds about its input, in its output directory. The file is written at the start,
 * at each checkpoint and at the end, so that a run which is killed leaves one too.
 */
final class Journal implements AutoCloseable {
    private static final String EARLIER = "before the restart: ";

    private final Path directory;
    private final Effects effects;
    private final Progress progress;
    private final List<String> firstWarnings = new ArrayList<>();
    private boolean complete;

    /** {@code warnings} are the warnings that were given before {@code progress} began to collect them. */
    Journal(Path directory, Effects effects, List<String> warnings, Progress progress, boolean isRestart) {
        this.directory = directory;
        this.effects = effects;
        this.progress = progress;
        firstWarnings.addAll(warnings);
        if (isRestart) {
            resume();
        }
        save();
    }

    private void resume() {
        Optional<FindingsFile> earlier;
        try {
            earlier = FindingsFile.read(directory);
        } catch (InputException e) {
            progress.warn(e.getMessage() + "; the warnings from before the restart are not kept");
            earlier = Optional.empty();
        }
        effects.resume(earlier.map(FindingsFile::findings).orElse(List.of()));
        for (String warning : earlier.map(FindingsFile::warnings).orElse(List.of())) {
            String marked = warning.startsWith(EARLIER) ? warning : EARLIER + warning;
            if (!firstWarnings.contains(warning) && !firstWarnings.contains(marked)) {
                firstWarnings.add(marked);
            }
        }
    }

    Evidence evidence() {
        return effects.evidence();
    }

    /** Reports which inputs had no effect. If the run ended early nothing is reported, since that cannot be known. */
    void conclude(boolean isComplete) {
        complete = isComplete;
        if (!complete) {
            return;
        }
        effects.lastWarnings().forEach(progress::warn);
        List<Finding> findings = effects.findings(true);
        long open = count(findings, Finding.Outcome.OPEN);
        String doubt = open > 0 ? ", and " + open + " more may have" : "";
        progress.say("Input: " + count(findings, Finding.Outcome.ACTS) + " of " + findings.size()
                + " files, regions, gauges and the like took part" + doubt + "; see " + FindingsFile.NAME);
    }

    private static long count(List<Finding> findings, Finding.Outcome outcome) {
        return findings.stream().filter(finding -> finding.outcome() == outcome).count();
    }

    void save() {
        List<String> warnings = new ArrayList<>(firstWarnings);
        warnings.addAll(progress.warnings());
        new FindingsFile(complete, warnings, effects.findings(complete)).write(directory);
    }

    @Override
    public void close() {
        save();
    }
}
