package org.jgeoclaw.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.tools.ensemble.Ensemble;
import org.jgeoclaw.tools.ensemble.SbatchOptions;
import org.jgeoclaw.tools.ensemble.Slurm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "ensemble",
        description =
                "Runs an application once for each row of a CSV file, and gathers the results. Given again, it runs"
                        + " only what is unfinished or has changed.",
        footer = "%nExample: jgeoclaw ensemble my-coast scenarios.csv --slurm \\%n    --sbatch=--time=2:00:00")
final class EnsembleCommand implements Callable<Integer> {
    private static final String DIRECTORY = "The ensemble's directory.";

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..2",
            paramLabel = "DIR CSV",
            hideParamSyntax = true,
            description = "The application, and the scenarios.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--outdir", paramLabel = "D", description = "Default: DIR/_ensemble.")
    private @Nullable Path outputDirectory;

    @Option(
            names = "--thresholds",
            split = ",",
            paramLabel = "METRES",
            description = "The depths and heights whose rates of exceedance are mapped. Default: 0.1,0.5,1,2,5,10.")
    private List<Double> thresholds = new ArrayList<>();

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "The most members that run at once. Default: here 1, and on Slurm any number.")
    private @Nullable Integer jobs;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "For each member. Default: here its share of the processors, and on Slurm 1.")
    private @Nullable Integer threads;

    @Option(names = "--slurm", description = "Submit the members as a job array, with a job that gathers after it.")
    private boolean slurm;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "For sbatch, such as --sbatch=--partition=short. May be repeated.")
    private List<String> sbatchOptions = new ArrayList<>();

    @Option(
            names = "--array-size",
            paramLabel = "N",
            description = "The most members in one job array. Default: 1000, or fewer if Slurm refuses that many.")
    private @Nullable Integer arraySize;

    @Mixin
    private PythonOptions python = new PythonOptions();

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Override
    public Integer call() {
        if (paths.size() != 2) {
            throw new InputException("give an application's directory and a CSV file (see 'jgeoclaw ensemble --help')");
        }
        int atOnce = Objects.requireNonNullElse(jobs, 1);
        int each = threads != null
                ? threads
                : slurm ? 1 : Math.max(1, Runtime.getRuntime().availableProcessors() / Math.max(1, atOnce));
        if (Math.min(atOnce, each) < 1
                || Math.max(atOnce, each) > RunOptions.MOST_THREADS
                || !thresholds.stream().allMatch(Double::isFinite)) {
            throw new InputException(
                    "--jobs and --threads must be from 1 to " + RunOptions.MOST_THREADS + ", and --thresholds finite");
        }
        if (!slurm && (arraySize != null || !sbatchOptions.isEmpty())) {
            throw new InputException((arraySize != null ? "--array-size" : "--sbatch") + " needs --slurm");
        }
        int size = Objects.requireNonNullElse(arraySize, Slurm.USUAL_ARRAY_SIZE);
        if (size < 1) {
            throw new InputException("--array-size must be 1 or more");
        }
        SbatchOptions options = SbatchOptions.of(sbatchOptions, jobs == null ? 0 : atOnce);
        Ensemble ensemble = Ensemble.prepare(
                new Ensemble.Request(
                        paths.get(0),
                        paths.get(1),
                        outputDirectory != null ? outputDirectory : paths.get(0).resolve("_ensemble"),
                        thresholds,
                        model.request(),
                        python.scripts()),
                Commands.console(spec));
        if (slurm) {
            boolean accepted = new Slurm(ensemble, each, size, options)
                    .submit(spec.commandLine().getOut(), spec.commandLine().getErr());
            return accepted ? 0 : Main.FAILED;
        }
        ensemble.runHere(atOnce, each);
        return ensemble.gather() ? 0 : Main.FAILED;
    }

    @Command(
            description = "Says how far the members have come. The exit status is 0 if all are done, and else 1.",
            footer = "%nExample: jgeoclaw ensemble status my-coast/_ensemble")
    int status(@Parameters(paramLabel = "D", description = DIRECTORY) Path directory) {
        return Ensemble.open(directory, Commands.console(spec)).printStatus() ? 0 : Main.DIFFERENT;
    }

    @Command(
            description = "Writes the gathered results of the members that are done.",
            footer = "%nExample: jgeoclaw ensemble gather my-coast/_ensemble")
    int gather(@Parameters(paramLabel = "D", description = DIRECTORY) Path directory) {
        return Ensemble.open(directory, Commands.console(spec)).gather() ? 0 : Main.FAILED;
    }

    @Command(hidden = true, description = "What a task of the job array runs.")
    int task(@Parameters(index = "0") Path directory, @Parameters(index = "1") Path list) {
        return Slurm.runTask(Ensemble.open(directory, Commands.console(spec)), list) ? 0 : Main.FAILED;
    }
}
