package org.jgeoclaw.tools.regression;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.tools.compare.Comparison;
import org.jgeoclaw.tools.compare.Criteria;
import org.jgeoclaw.tools.compare.Report;
import org.jgeoclaw.tools.compare.Sides;

/**
 * Runs cases, and either checks them against their stored results or stores new ones. Each method returns the greatest
 * exit status of its cases.
 *
 * @param workDirectory receives each case's output, in a folder named after the case
 * @param runOptions extra options for {@code jgeoclaw run}
 */
public record Regression(Path workDirectory, List<String> runOptions, PrintWriter out) {
    private static final int DIFFERENT = 1;
    private static final int BAD_INPUT = 2;
    private static final int FAILED = 3;
    private static final int LOG_LINES = 5;

    public int check(List<Case> wanted, Function<Case, Criteria> criteria) {
        List<Case> cases = runnable(wanted);
        cases.forEach(subject -> StoredResults.of(subject).origin());
        List<String> failed = new ArrayList<>();
        int status = runEach(cases, failed, (subject, run) -> {
            StoredResults stored = StoredResults.of(subject);
            Comparison comparison = stored.compare(run, criteria.apply(subject));
            out.println(
                    subject.name() + ", against " + stored.origin().owner() + " results: " + comparison.conclusion());
            Report.printTable(comparison, Report.Detail.FAILURES, out);
            return comparison.agrees() ? 0 : DIFFERENT;
        });
        if (cases.size() > 1) {
            out.println(
                    failed.isEmpty()
                            ? "All " + cases.size()
                                    + (cases.size() < wanted.size() ? " cases that ran pass." : " cases pass.")
                            : "FAILED: " + String.join(", ", failed) + ". The output is in " + workDirectory);
        }
        return status;
    }

    /**
     * Returns the cases that can run, and reports the skipped ones. Skipping them all is refused, since it would look
     * like success.
     */
    private List<Case> runnable(List<Case> cases) {
        List<Case> runnable =
                cases.stream().filter(subject -> subject.lacking().isEmpty()).toList();
        for (Case subject : cases) {
            String reason = "needs " + String.join(" and ", subject.lacking()) + " to be set";
            if (runnable.isEmpty()) {
                throw new InputException(subject.home(), reason);
            }
            if (!runnable.contains(subject)) {
                out.println(subject.name() + ": SKIPPED, since it " + reason);
            }
        }
        return runnable;
    }

    /** Stores our own results. Results from the Fortran are better evidence, so they are replaced only on request. */
    public int update(List<Case> cases, Origin origin, boolean replaceFortran) {
        List<Case> replaced = new ArrayList<>();
        for (Case subject : runnable(cases)) {
            StoredResults stored = StoredResults.of(subject);
            boolean kept = stored.exist() && stored.origin().isFortran() && !replaceFortran;
            String advice = "FORTRAN=<output directory> stores newer ones, and FORCE=1 jgeoclaw's own";
            if (kept && cases.size() == 1) {
                throw new InputException(
                        stored.folder(), "these are the Fortran's results, so they are kept; " + advice);
            }
            if (kept) {
                out.println(subject.name() + ": kept the Fortran's results");
            } else {
                replaced.add(subject);
            }
        }
        return runEach(replaced, new ArrayList<>(), (subject, run) -> store(subject, run, origin));
    }

    /** Stores the output of a run of the Fortran. */
    public int adopt(Case subject, Path fortranOutput, Origin origin) {
        StoredResults stored = StoredResults.of(subject);
        if (stored.exist()) {
            // This throws unless the folder really holds stored results, so that nothing else is replaced.
            stored.origin();
        }
        return store(subject, requireFortrans(subject, fortranOutput), origin);
    }

    /** Runs a case, and compares all its output with that of a run of the Fortran. */
    public int compare(Case subject, Path fortranOutput, Function<Case, Criteria> criteria) {
        Results fortran = requireFortrans(subject, fortranOutput);
        Criteria chosen = criteria.apply(subject);
        return runEach(List.of(subject), new ArrayList<>(), (unused, run) -> {
            Comparison comparison = Comparison.of(fortran, run, chosen, new Sides("the Fortran's", "jgeoclaw's"));
            Report.printTable(comparison, Report.Detail.ITEMS, out);
            out.println();
            out.println(comparison.conclusion());
            return comparison.agrees() ? 0 : DIFFERENT;
        });
    }

    private Results requireFortrans(Case subject, Path directory) {
        Results results = Results.require(directory);
        Path output = Runs.output(workDirectory, subject);
        if (Files.isDirectory(output) && results.isSameAs(new Results(output))) {
            throw new InputException(directory, "is where jgeoclaw's own output goes, not the Fortran's");
        }
        if (lastLines(directory.resolve("timing.txt")).stream().anyMatch(line -> line.startsWith("Kernels: "))) {
            throw new InputException(directory, "was written by jgeoclaw, not by the Fortran");
        }
        return results;
    }

    private int store(Case subject, Results run, Origin origin) {
        StoredResults stored = StoredResults.of(subject);
        stored.replace(run, origin);
        out.println(subject.name() + ": stored " + origin.owner() + " results in " + stored.folder());
        return 0;
    }

    private int runEach(List<Case> cases, List<String> failed, ToIntBiFunction<Case, Results> then) {
        for (Case subject : cases) {
            if (!subject.variables().isEmpty() && runOptions.contains("--no-setrun")) {
                throw new InputException(
                        subject.home(), "its variables need setrun.py to be run with them; use 'jgeoclaw regression'");
            }
        }
        int worst = 0;
        try (Runs runs = new Runs(cases, workDirectory, runOptions)) {
            if (cases.size() == 1) {
                out.println("Running " + cases.get(0).name() + "; its progress is in " + runs.log(cases.get(0)));
            }
            for (Case subject : cases) {
                out.flush();
                int status = runs.await(subject);
                if (status == 0) {
                    status = then.applyAsInt(subject, Results.require(Runs.output(workDirectory, subject)));
                } else {
                    out.println(subject.name() + ": the run FAILED; " + runs.log(subject) + " ends with");
                    lastLines(runs.log(subject)).forEach(line -> out.println("    " + line));
                    status = status == BAD_INPUT ? BAD_INPUT : FAILED;
                }
                if (status != 0) {
                    failed.add(subject.name());
                }
                worst = Math.max(worst, status);
            }
        }
        return worst;
    }

    private static List<String> lastLines(Path file) {
        try {
            List<String> lines = Files.isRegularFile(file)
                    ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                            .lines()
                            .toList()
                    : List.of();
            return lines.subList(Math.max(0, lines.size() - LOG_LINES), lines.size());
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }
}
