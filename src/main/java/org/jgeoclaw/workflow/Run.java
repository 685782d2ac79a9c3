package org.jgeoclaw.workflow;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.model.scheme.KernelChoice;
import org.jgeoclaw.model.scheme.KernelMode;
import org.jgeoclaw.output.ClawpackOutput;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.Frame;
import org.jgeoclaw.simulation.GaugeReading;
import org.jgeoclaw.simulation.Observer;
import org.jgeoclaw.simulation.Simulation;
import org.jgeoclaw.simulation.Timings;
import org.jgeoclaw.workflow.routines.RunningCode;

/**
 * Runs an application, with its results going to a directory and its progress to a log.
 *
 * @param combinedGauges whether to write fort.gauge as well as a file for each gauge
 */
public record Run(Path directory, int threads, KernelMode kernelMode, boolean combinedGauges) {
    /**
     * Runs to the end. Whatever happens, the gauge rows so far are written.
     *
     * @param dataDirectory where the application was read from
     * @throws SimulationFailure if the solution breaks down
     */
    public void execute(ApplicationDirectory.Loaded loaded, Path dataDirectory, PrintWriter out, PrintWriter err) {
        Summary.print(loaded, out, err);
        try (RunningCode code =
                new RunningCode(loaded.code(), loaded.application().scenario(), dataDirectory, directory, out)) {
            code.warnings().forEach(warning -> Summary.warn(err, warning));
            simulate(loaded.application().with(code.routines()), out, err);
        }
    }

    private void simulate(Application application, PrintWriter out, PrintWriter err) {
        Scenario scenario = application.scenario();
        try (Workers workers = new Workers(threads);
                KernelChoice kernels = new KernelChoice(scenario.method(), kernelMode, scenario.mesh())) {

            Timings timings = new Timings(workers, scenario.refinement().levels());
            ClawpackOutput files = new ClawpackOutput(directory, application, combinedGauges, timings, workers);
            try {
                new Simulation(scenario, kernels, workers, timings, new Recorder(files, application.output(), out, err))
                        .run();
            } finally {
                files.finish(kernels.describe());
            }
            out.printf(
                    Locale.ROOT,
                    "Done: %d cell updates in %.2f s (threads: %d; kernels: %s)%nOutput is in %s%n",
                    timings.cellUpdates(),
                    timings.total().wall(),
                    threads,
                    kernels.describe(),
                    directory.toAbsolutePath().normalize());
            out.flush();
        }
    }

    private record Recorder(ClawpackOutput files, OutputPlan plan, PrintWriter out, PrintWriter err)
            implements Observer {
        @Override
        public void frame(Frame frame) {
            files.frame(frame);
            log("Frame %d at t = %.8g", frame.number(), frame.time());
        }

        @Override
        public void gauge(int index, GaugeReading reading) {
            files.gauge(index, reading);
        }

        @Override
        public void stepped(int level, double time, double dt, double courant) {
            if (level <= plan.stepLevels()) {
                log("  level %d: Courant number %.3f, dt = %.4g, t = %.8g", level, courant, dt, time);
            }
        }

        @Override
        public void regridded(Level level) {
            if (level.mesh().level() <= plan.regridLevels()) {
                log(
                        "  level %d: %d patches with %d cells at t = %.8g",
                        level.mesh().level(), level.patches().size(), level.cellCount(), level.time());
            }
        }

        @Override
        public void warning(String message) {
            Summary.warn(err, message);
        }

        @SuppressWarnings("AnnotateFormatMethod")
        private void log(String format, Object... values) {
            out.println(String.format(Locale.ROOT, format, values));
            out.flush();
        }
    }
}
