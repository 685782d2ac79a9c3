package org.jgeoclaw.api;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.application.ModelChoice;
import org.jgeoclaw.application.ModelRequest;
import org.jgeoclaw.effects.Effects;
import org.jgeoclaw.io.datafiles.ApplicationReader;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.numerics.step.KernelChoice;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Application;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.Simulation;
import org.jgeoclaw.simulation.monitor.Frame;
import org.jgeoclaw.simulation.monitor.GaugeReading;
import org.jgeoclaw.simulation.monitor.Maxima;
import org.jgeoclaw.simulation.monitor.Observer;
import org.jgeoclaw.simulation.monitor.SimulationFailure;
import org.jgeoclaw.simulation.monitor.Timings;
import org.jgeoclaw.terrain.MissingTopographyException;

/** A scenario in two dimensions, which can be run any number of times, also side by side. It writes no files. */
public final class Experiment {
    /** The application as it was read or built, before the model request was applied. */
    private final Application written;

    private final ModelRequest request;
    private final Application application;

    Experiment(Application application) {
        this(application, ModelRequest.NONE, application);
    }

    private Experiment(Application written, ModelRequest request, Application application) {
        this.written = written;
        this.request = request;
        this.application = application;
    }

    /**
     * Reads an experiment from a directory of .data files. Its setrun.py and its routines are not run.
     *
     * @throws IllegalArgumentException if the input is bad
     */
    public static Experiment read(Path directory) {
        return accepted(() -> {
            Application read = ApplicationReader.read(directory, false, false);
            if (!(read.setup() instanceof Scenario)
                    || read.setup().schedule().checkpointing().restartFile() != null) {
                throw new InputException(
                        directory, "is one-dimensional or a restart, which only the command line runs");
            }
            ModelRequest request = ModelRequest.NONE.over(directory);
            return new Experiment(read, request, ModelChoice.apply(request, read));
        });
    }

    /** This experiment with other equations. It keeps every other setting that those equations can use. */
    public Experiment with(Equations equations) {
        ModelRequest changed = request.forKind(ModelRequest.Kind.valueOf(equations.name()));
        return accepted(() -> new Experiment(written, request, ModelChoice.apply(changed, written)));
    }

    private static Experiment accepted(Supplier<Experiment> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /**
     * Runs to the end. The results are the same to the last bit for any number of threads.
     *
     * @throws IllegalStateException if the solution breaks down
     */
    public void run(int threads, Listener listener) {
        ExperimentBuilder.require(threads > 0, "there must be a thread");
        Scenario scenario = (Scenario) application.setup();
        application.warnings().forEach(listener::warning);
        Effects effects = new Effects(application, scenario.routines().kinds());
        effects.warnings().forEach(listener::warning);
        Observer observer = new Observer() {
            @Override
            public void frame(Frame frame) {
                listener.frame(new Picture(frame));
            }

            @Override
            public void gauge(int index, GaugeReading reading) {
                effects.evidence().gauge(index, reading);
                listener.gauge(
                        scenario.gauges().get(index).number(), reading.time(), reading.state(0), reading.surface());
            }

            @Override
            public void stepped(int level, double time, double dt, double courant) {
                effects.evidence().stepped(time, dt);
            }

            @Override
            public void regridded(Level level) {
                effects.evidence().regridded(level);
            }

            @Override
            public void fgmax(Maxima maxima) {
                effects.evidence().fgmax(maxima);
            }

            @Override
            public void warning(String message) {
                listener.warning(message);
            }
        };
        try (Workers workers = new Workers(threads);
                KernelChoice kernels = new KernelChoice(scenario.method(), KernelMode.AUTO, scenario.mesh())) {
            Simulation simulation = new Simulation(
                    scenario,
                    kernels,
                    workers,
                    new Timings(workers, scenario.refinement().levels()),
                    observer);
            simulation.run();
            if (simulation.isComplete()) {
                effects.lastWarnings().forEach(listener::warning);
            }
        } catch (SimulationFailure | MissingTopographyException e) {
            throw new IllegalStateException("the run failed: " + e.getMessage(), e);
        }
    }
}
