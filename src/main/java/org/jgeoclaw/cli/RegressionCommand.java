package org.jgeoclaw.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Stack;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.RunRecord;
import org.jgeoclaw.tools.compare.Tolerance;
import org.jgeoclaw.tools.regression.Case;
import org.jgeoclaw.tools.regression.Origin;
import org.jgeoclaw.tools.regression.Regression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "regression",
        description =
                "Runs the application in DIR, or the cases in DIR/regression, and compares with the stored results."
                        + " The exit status is 0 if they agree, and 1 if not.",
        footer = "%nExample: jgeoclaw regression --update --fortran _output; jgeoclaw regression")
final class RegressionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Default: the working directory.")
    private Path directory = Path.of("");

    @Option(names = "--case", paramLabel = "NAME", split = ",", description = "Only these cases.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--update", description = "Store the results, instead of comparing.")
    private boolean update;

    @Option(
            names = "--fortran",
            paramLabel = "OUT",
            description = "The Fortran's output directory: to compare with in full, or with --update to store.")
    private @Nullable Path fortran;

    @Option(names = "--force", description = "Let --update replace the Fortran's results with jgeoclaw's own.")
    private boolean force;

    @Option(
            names = "--program",
            paramLabel = "TEXT",
            description = "What --update records of the program, such as its release and compiler.")
    private @Nullable String program;

    @Option(
            names = "--workdir",
            paramLabel = "D",
            description = "Where the runs' output goes. Default: DIR/_regression.")
    private @Nullable Path workDirectory;

    @Option(
            names = "--run-options",
            paramLabel = "TEXT",
            parameterConsumer = Words.class,
            description = "Options of 'jgeoclaw run', as one argument.")
    private List<String> runOptions = new ArrayList<>();

    @Mixin
    private CriteriaOptions criteria = new CriteriaOptions();

    /** Splits the next argument into words, even if it looks like an option. */
    static final class Words implements CommandLine.IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> args, CommandLine.Model.ArgSpec option, CommandSpec command) {
            if (args.isEmpty()) {
                throw new CommandLine.ParameterException(command.commandLine(), "--run-options needs a value");
            }
            List<String> words = option.getValue();
            Stream.of(args.pop().split("\\s+", -1))
                    .filter(word -> !word.isEmpty())
                    .forEach(words::add);
        }
    }

    @Override
    public Integer call() {
        if (!update && (force || program != null)) {
            throw new InputException("--force and --program go with --update");
        }
        if (update && criteria.isGiven()) {
            throw new InputException("--update compares nothing; a case's tolerances are in its settings.txt");
        }
        List<Case> cases = Case.in(directory, names);
        if (fortran != null && cases.size() != 1) {
            throw new InputException("the Fortran's output is that of one case; name it with CASE=<name> or --case");
        }
        Path work = workDirectory != null ? workDirectory : directory.resolve("_regression");
        Regression regression =
                new Regression(work, runOptions, spec.commandLine().getOut());
        if (update && fortran != null) {
            return regression.adopt(
                    cases.get(0), fortran, new Origin(true, Objects.requireNonNullElse(program, "GeoClaw")));
        }
        if (update) {
            String release = RunRecord.version();
            return regression.update(cases, new Origin(false, Objects.requireNonNullElse(program, release)), force);
        }
        // Build the criteria once now, so that a faulty option is reported before any case has run.
        criteria.criteria(Tolerance.DEFAULT, false);
        return fortran != null
                ? regression.compare(cases.get(0), fortran, subject -> criteria.criteria(subject.tolerance(), false))
                : regression.check(cases, subject -> criteria.criteria(subject.tolerance(), subject.sameRefinement()));
    }
}
