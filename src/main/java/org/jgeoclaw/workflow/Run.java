package org.jgeoclaw.workflow;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.model.scheme.KernelChoice;
import org.jgeoclaw.model.scheme.KernelMode;
import org.jgeoclaw.output.ClawpackOutput;
import org.jgeoclaw.output.LineOutput;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.Checkpoint;
import org.jgeoclaw.simulation.FgoutFrame;
import org.jgeoclaw.simulation.Frame;
import org.jgeoclaw.simulation.GaugeReading;
import org.jgeoclaw.simulation.LineObserver;
import org.jgeoclaw.simulation.LineSimulation;
import org.jgeoclaw.simulation.LineState;
import org.jgeoclaw.simulation.Maxima;
import org.jgeoclaw.simulation.Observer;
import org.jgeoclaw.simulation.Simulation;
import org.jgeoclaw.simulation.Timings;
import org.jgeoclaw.workflow.routines.RunningCode;
import org.jspecify.annotations.Nullable;

/**
 * Runs an application, with its results going to a directory and its progress to a log.
 *
 * @param combinedGauges whether to write fort.gauge as well as a file for each gauge
 */
public record Run(Path directory, int threads, KernelMode kernelMode, boolean combinedGauges) {
    /** What the vector kernels save on a cell of a line, over what they save in two dimensions. */
    private static final double SAVING_ON_A_LINE = 0.2;

    /**
     * Runs to the end. Whatever happens, the gauge rows so far are written.
     *
     * @param dataDirectory where the application was read from
     * @throws SimulationFailure if the solution breaks down
     */
    public void execute(ApplicationDirectory.Loaded loaded, Path dataDirectory, PrintWriter out, PrintWriter err) {
        Checkpoint from = Restart.read(loaded.application(), directory).orElse(null);
        Summary.print(loaded, out, err);
        double start = from == null ? loaded.application().setup().schedule().start() : from.time();
        try (RunningCode code =
                new RunningCode(loaded.code(), loaded.application(), start, dataDirectory, directory, out)) {
            code.warnings().forEach(warning -> Summary.warn(err, warning));
            Application application = loaded.application().with(code.routines(), code.monitoring());
            try (KernelChoice kernels = new KernelChoice(
                    application.setup().method(),
                    kernelMode,
                    application.setup().mesh())) {
                if (application.setup() instanceof LineScenario line) {
                    kernels.expect(() -> SAVING_ON_A_LINE * LineSimulation.estimateUpdates(line));
                    simulate(line, application, kernels, out, err);
                } else {
                    simulate((Scenario) application.setup(), application.output(), from, kernels, out, err);
                }
            }
        }
    }

    private void simulate(
            Scenario scenario,
            OutputPlan plan,
            @Nullable Checkpoint from,
            KernelChoice kernels,
            PrintWriter out,
            PrintWriter err) {
        kernels.expect(() -> Simulation.estimateUpdates(scenario));
        try (Workers workers = new Workers(threads)) {
            Timings timings = new Timings(workers, scenario.refinement().levels());
            ClawpackOutput files =
                    new ClawpackOutput(directory, scenario, plan, combinedGauges, timings, workers, from);
            try {
                Simulation simulation =
                        new Simulation(scenario, kernels, workers, timings, new Recorder(files, plan, out, err));
                if (from == null) {
                    simulation.run();
                } else {
                    log(out, "Restarting at t = %.8g, after step %d", from.time(), from.step());
                    simulation.resume(from);
                }
            } finally {
                files.finish(kernels.describe());
            }
            done(timings.cellUpdates(), timings.total().wall(), threads, kernels, out);
        }
    }

    /** One dimension has too little work in a step for threads. */
    private void simulate(
            LineScenario scenario, Application application, KernelChoice kernels, PrintWriter out, PrintWriter err) {
        long start = System.nanoTime();
        if (combinedGauges) {
            Summary.warn(err, "--fort-gauge has no effect in one dimension");
        }
        LineOutput files = new LineOutput(directory, scenario, application.output(), application.monitoring());
        LineSimulation simulation = new LineSimulation(
                scenario, application.implicit(), kernels, new LineRecorder(files, application.output(), out, err));
        try {
            simulation.run();
        } finally {
            files.finish(simulation.state());
        }
        done(simulation.cellUpdates(), (System.nanoTime() - start) / 1e9, 1, kernels, out);
    }

    private void done(long updates, double seconds, int threadsUsed, KernelChoice kernels, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "Done: %d cell updates in %.2f s (threads: %d; kernels: %s)%nOutput is in %s%n",
                updates,
                seconds,
                threadsUsed,
                kernels.describe(),
                directory.toAbsolutePath().normalize());
        out.flush();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void log(PrintWriter out, String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
        out.flush();
    }

    private record LineRecorder(LineOutput files, OutputPlan plan, PrintWriter out, PrintWriter err)
            implements LineObserver {
        @Override
        public void frame(int number, double time, LineState state) {
            files.frame(number, time, state);
            log(out, "Frame %d at t = %.8g", number, time);
        }

        @Override
        public void beforeStep(double time, LineState state) {
            files.beforeStep(time, state);
        }

        @Override
        public void stepped(double time, double dt, double courant) {
            if (plan.stepLevels() > 0) {
                log(out, "  Courant number %.3f, dt = %.4g, t = %.8g", courant, dt, time);
            }
        }

        @Override
        public void warning(String message) {
            Summary.warn(err, message);
        }
    }

    private record Recorder(ClawpackOutput files, OutputPlan plan, PrintWriter out, PrintWriter err)
            implements Observer {
        @Override
        public void frame(Frame frame) {
            files.frame(frame);
            log(out, "Frame %d at t = %.8g", frame.number(), frame.time());
        }

        @Override
        public void gauge(int index, GaugeReading reading) {
            files.gauge(index, reading);
        }

        @Override
        public void fgout(FgoutFrame frame) {
            files.fgout(frame);
            log(out, "fgout grid %d: frame %d at t = %.8g", frame.grid().number(), frame.number(), frame.time());
        }

        @Override
        public void checkpoint(Checkpoint checkpoint) {
            log(out, "Checkpoint %s at t = %.8g", files.checkpoint(checkpoint), checkpoint.time());
        }

        @Override
        public boolean wantsStop() {
            boolean stop = files.isAskedToStop();
            if (stop) {
                log(out, "Found the file STOP; remove it before restarting");
            }
            return stop;
        }

        @Override
        public void fgmax(Maxima maxima) {
            files.fgmax(maxima);
        }

        @Override
        public void stepped(int level, double time, double dt, double courant) {
            if (level <= plan.stepLevels()) {
                log(out, "  level %d: Courant number %.3f, dt = %.4g, t = %.8g", level, courant, dt, time);
            }
        }

        @Override
        public void regridded(Level level) {
            if (level.mesh().level() <= plan.regridLevels()) {
                log(
                        out,
                        "  level %d: %d patches with %d cells at t = %.8g",
                        level.mesh().level(),
                        level.patches().size(),
                        level.cellCount(),
                        level.time());
            }
        }

        @Override
        public void warning(String message) {
            Summary.warn(err, message);
        }
    }
}
