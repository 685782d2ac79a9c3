package org.jgeoclaw.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jgeoclaw.application.routines.RunningCode;
import org.jgeoclaw.effects.Effects;
import org.jgeoclaw.io.text.Companions;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.ClawpackOutput;
import org.jgeoclaw.io.write.LineOutput;
import org.jgeoclaw.io.write.OutputLock;
import org.jgeoclaw.io.write.RunRecord;
import org.jgeoclaw.numerics.step.KernelChoice;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.simulation.Simulation;
import org.jgeoclaw.simulation.line.LineSimulation;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.Times;
import org.jgeoclaw.simulation.monitor.Timings;
import org.jgeoclaw.simulation.watch.Balance;
import org.jspecify.annotations.Nullable;

/**
 * Runs an application, with its results going to a directory and its progress to a console.
 *
 * @param combinedGauges whether to write fort.gauge as well as a file for each gauge
 */
public record Run(Path directory, int threads, KernelMode kernelMode, boolean combinedGauges, Console console) {
    /** The time that vector kernels save per cell in one dimension, as a fraction of what they save in two. */
    private static final double SAVING_ON_A_LINE = 0.2;

    private static final String TO_RESUME = "to go on from its checkpoint, give the same command with --resume";

    /** An action for the end of a try block. If it fails, it does not hide an earlier exception. */
    private interface Ending extends AutoCloseable {
        @Override
        void close();
    }

    /** Creates the output directory, and locks it against other runs while the work is done. */
    public <T> T holding(Supplier<T> work) {
        OutputLock lock = OutputLock.take(directory, warning -> Summary.warn(console.err(), warning))
                .orElseThrow(() -> new InputException(
                        directory.toAbsolutePath(),
                        "another run is writing here; wait for it, or choose another directory"));
        try (lock) {
            return work.get();
        }
    }

    /** Refuses to write over the frames that adjoint flagging reads. */
    void requireApartFromInput(ApplicationDirectory.Loaded loaded) {
        if (loaded.application().setup().method().forcing().adjoint() == null) {
            return;
        }
        for (Path file : loaded.input().files()) {
            Path here = directory.resolve(String.valueOf(file.getFileName()));
            try {
                if (!Companions.headers(file).isEmpty() && Files.exists(here) && Files.isSameFile(here, file)) {
                    throw new InputException(
                            directory.toAbsolutePath(),
                            "holds the backward run's frames, which this run would overwrite; choose another directory");
                }
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            }
        }
    }

    /**
     * Runs to the end. The caller must hold the output directory. Whatever happens, the gauge rows so far are written.
     *
     * @param accepted called once the input has passed every check, and before anything is written
     * @return false if the run ended early, at steps_max or a STOP file
     * @throws SimulationFailure if the solution breaks down
     * @throws RunStopped after a signal
     */
    public boolean execute(ApplicationDirectory.Loaded loaded, Runnable accepted) {
        requireApartFromInput(loaded);
        Path dataDirectory = loaded.input().directory();
        Checkpoint from = Restart.read(loaded.application(), directory).orElse(null);
        Effects effects = Summary.print(loaded, console.out(), console.err());
        Setup setup = loaded.application().setup();
        double start = from == null ? setup.schedule().start() : from.time();
        try (RunningCode code =
                new RunningCode(loaded.code(), loaded.application(), start, dataDirectory, directory, console.out())) {
            code.warnings().forEach(warning -> Summary.warn(console.err(), warning));
            List<String> warnings = new ArrayList<>(Summary.warnings(loaded, effects));
            warnings.addAll(code.warnings());
            Application application = loaded.application().with(code.routines(), code.monitoring());
            accepted.run();
            Ending record = record(loaded, from != null);
            code.readSettingsFrom(directory);
            try (record;
                    KernelChoice kernels = new KernelChoice(application.setup().method(), kernelMode, setup.mesh());
                    Signals signals = new Signals(console.takesSignals());
                    Progress progress = new Progress(console, setup.schedule(), System::nanoTime);
                    Journal journal = new Journal(directory, effects, warnings, progress, from != null)) {
                if (loaded.code().files().isEmpty()) {
                    loaded.input().close();
                } else {
                    // Routines open files of their own, mostly on their first call, so keep the input locked until the
                    // first step is done.
                    progress.afterFirstStep(loaded.input()::close);
                }
                return application.setup() instanceof LineScenario line
                        ? simulate(line, application, from, kernels, progress, signals, journal)
                        : simulate(
                                (Scenario) application.setup(),
                                application.output(),
                                from,
                                kernels,
                                progress,
                                signals,
                                journal);
            }
        }
    }

    /** Starts to write the run's record on another thread, since the checksums of large files take a while. */
    private Ending record(ApplicationDirectory.Loaded loaded, boolean goesOn) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("started", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        facts.put("command", console.command());
        facts.put("model", Summary.model(loaded.application()));
        facts.put("threads", Integer.toString(threads));
        Supplier<List<RunRecord.Entry>> inputs = loaded.input().keep(directory, goesOn, facts);
        CompletableFuture<Void> written = CompletableFuture.runAsync(
                () -> RunRecord.write(directory, facts, inputs.get(), goesOn),
                task -> new Thread(task, "checksums").start());
        return () -> {
            try {
                written.join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        };
    }

    private boolean simulate(
            Scenario scenario,
            OutputPlan plan,
            @Nullable Checkpoint from,
            KernelChoice kernels,
            Progress progress,
            Signals signals,
            Journal journal) {
        kernels.expect(() -> Simulation.estimateUpdates(scenario));
        try (Workers workers = new Workers(threads)) {
            Timings timings = new Timings(workers, scenario.refinement().levels());
            ClawpackOutput files =
                    new ClawpackOutput(directory, scenario, plan, combinedGauges, timings, workers, from);
            Simulation simulation = new Simulation(
                    scenario, kernels, workers, timings, new Recorder(files, plan, progress, signals, journal));
            progress.regridded(1, scenario.mesh().cells().area());
            Balance balance;
            Ending flush = () -> files.finish(kernels.describe());
            try (flush) {
                announce(from, progress);
                balance = from == null ? simulation.run() : simulation.resume(from);
            }
            if (signals.askToStop() && !simulation.isComplete()) {
                throw new RunStopped(signals, TO_RESUME);
            }
            journal.conclude(simulation.isComplete());
            progress.say(balance.describe());
            Summary.describe(simulation.dispersiveShares()).forEach(progress::say);
            simulation.summary().forEach(progress::say);
            done(timings.cellUpdates(), timings.total().wall(), threads, kernels, progress);
            return simulation.isComplete();
        }
    }

    /** Runs a one-dimensional scenario on one thread, since its steps have too little work to share. */
    private boolean simulate(
            LineScenario scenario,
            Application application,
            @Nullable Checkpoint from,
            KernelChoice kernels,
            Progress progress,
            Signals signals,
            Journal journal) {
        long start = System.nanoTime();
        kernels.expect(() -> SAVING_ON_A_LINE * LineSimulation.estimateUpdates(scenario));
        if (combinedGauges) {
            progress.warn("--fort-gauge has no effect in one dimension");
        }
        LineOutput files = new LineOutput(directory, scenario, application.output(), application.monitoring(), from);
        LineSimulation simulation = new LineSimulation(
                scenario, kernels, new LineRecorder(files, application.output(), progress, signals, journal));
        progress.regridded(1, scenario.line().cells());
        boolean complete;
        Ending flush = () -> files.finish(simulation.state());
        try (flush) {
            announce(from, progress);
            complete = from == null ? simulation.run() : simulation.resume(from);
        }
        if (signals.askToStop() && !complete) {
            throw new RunStopped(signals, TO_RESUME);
        }
        Balance balance = simulation.balance();
        journal.conclude(complete);
        progress.say(balance.describe());
        Summary.describe(simulation.dispersiveShares()).forEach(progress::say);
        done(simulation.cellUpdates(), (System.nanoTime() - start) / 1e9, 1, kernels, progress);
        return complete;
    }

    private static void announce(@Nullable Checkpoint from, Progress progress) {
        if (from != null) {
            progress.say(String.format(
                    Locale.ROOT, "Restarting at t = %s, after step %d", Times.text(from.time()), from.step()));
        }
    }

    private void done(long updates, double seconds, int threadsUsed, KernelChoice kernels, Progress progress) {
        progress.say(String.format(
                Locale.ROOT,
                "Done: %d cell updates in %.2f s (threads: %d; kernels: %s)%nOutput is in %s",
                updates,
                seconds,
                threadsUsed,
                kernels.describe(),
                directory.toAbsolutePath().normalize()));
    }
}
