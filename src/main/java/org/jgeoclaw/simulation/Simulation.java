package org.jgeoclaw.simulation;

import java.util.List;
import java.util.Locale;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.numerics.step.KernelChoice;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.dispersive.DispersiveShare;
import org.jgeoclaw.scenario.Checkpointing;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.Frame;
import org.jgeoclaw.simulation.monitor.Observer;
import org.jgeoclaw.simulation.monitor.Times;
import org.jgeoclaw.simulation.monitor.Timings;
import org.jgeoclaw.simulation.watch.Balance;
import org.jgeoclaw.simulation.watch.DispersionWatch;
import org.jgeoclaw.simulation.watch.WaterWatch;
import org.jgeoclaw.snapshot.Snapshot;

/** One run of a scenario, from its start through its frames to its end. */
public final class Simulation {
    private static final int STEPS_BETWEEN_LOOKS = 10;

    private final Scenario scenario;
    private final Observer observer;
    private final Timings timings;
    private final Integrator integrator;
    private final Agenda agenda;
    private final Workers workers;
    private final DispersionWatch dispersion;
    private long steps;
    private int nextFrame;

    public Simulation(Scenario scenario, KernelChoice kernels, Workers workers, Timings timings, Observer observer) {
        this.scenario = scenario;
        this.observer = observer;
        this.timings = timings;
        this.integrator = new Integrator(scenario, kernels, workers, observer, timings);
        this.workers = workers;
        this.dispersion = new DispersionWatch(scenario, workers, observer);
        this.agenda = new Agenda(scenario.schedule(), scenario.stepping());
        this.nextFrame = scenario.schedule().frameAtStart() ? 0 : 1;
    }

    /** A rough count of a run's cell updates, which supposes that each level covers half of the next coarser one. */
    public static double estimateUpdates(Scenario scenario) {
        Mesh mesh = scenario.mesh();
        Schedule schedule = scenario.schedule();
        double speed = Math.sqrt(scenario.model().water().gravity() * Math.max(0, scenario.greatestDepth()));
        double spacing = Math.min(mesh.dx(), mesh.dy()) * mesh.surface().meridianScale();
        double steps = (schedule.end() - schedule.start())
                * speed
                / (spacing * scenario.stepping().courant());
        double updates = (steps < (double) schedule.maxSteps() ? steps : (double) schedule.maxSteps())
                * (double) mesh.cells().area();
        for (int level = 1; level < scenario.refinement().levels(); level++) {
            Ratio ratio = scenario.refinement().below(level);
            updates *= 0.5 * ratio.x() * ratio.y() * Math.max(ratio.x(), ratio.y());
        }
        return updates;
    }

    /**
     * Runs from the start to the end.
     *
     * @throws SimulationFailure if the solution stops being finite, its time step collapses or memory runs out
     */
    public Balance run() {
        try {
            integrator.initialise();
            if (scenario.schedule().frameAtStart()) {
                showFrame();
            }
            return finish();
        } catch (OutOfMemoryError e) {
            throw integrator.outOfMemory();
        }
    }

    /**
     * Like {@link #run}, but from a checkpoint whose {@link FixedSettings} match the scenario's. The checkpoint's
     * arrays are consumed.
     */
    public Balance resume(Checkpoint checkpoint) {
        steps = checkpoint.step();
        nextFrame = checkpoint.nextFrame();
        timings.restore(checkpoint.state().part("timings"));
        try {
            integrator.restore(checkpoint.state());
            agenda.skipTo(integrator.time());
            checkpoint.warnings().forEach(observer::warning);
            if (checkpoint.owesFrame()) {
                showFrame();
            }
            if (isOver()) {
                observer.warning("the checkpoint is already at the run's last time or step, so no step is taken");
            }
            return finish();
        } catch (OutOfMemoryError e) {
            throw integrator.outOfMemory();
        }
    }

    private boolean isOver() {
        return agenda.isDone() || steps >= scenario.schedule().maxSteps();
    }

    private Balance finish() {
        WaterWatch water = new WaterWatch(scenario, integrator.levels(), integrator.ledger(), workers, observer);
        dispersion.begin(integrator.levels(), integrator.isFloorStill());
        boolean stopped = false;
        while (!isOver() && !stopped) {
            Agenda.Stop stop = integrator.step(agenda);
            steps++;
            boolean frame = stop.frame() || isFrameByCount();
            if (frame) {
                showFrame();
            }
            if (frame || isMultiple(STEPS_BETWEEN_LOOKS)) {
                water.look();
                dispersion.look(integrator.levels(), integrator.isFloorStill());
            }
            stopped = !isOver() && observer.wantsStop();
            Checkpointing plan = scenario.schedule().checkpointing();
            if (stopped
                    || stop.checkpoint()
                    || (frame && plan.atFrames())
                    || isMultiple(plan.interval())
                    || (isOver() && plan.atEnd())) {
                showCheckpoint();
            }
        }
        integrator.showMaxima();
        Balance balance = water.look();
        warnAtEnd(stopped);
        return balance;
    }

    /**
     * For each level that the run has had, how many cells were dispersive, summed over the times when its speeds were
     * checked. Empty for SWE.
     */
    public List<DispersiveShare> dispersiveShares() {
        return dispersion.shares();
    }

    /** Lines about the model's own work, such as its linear solves. */
    public List<String> summary() {
        return integrator.summary();
    }

    /** Whether the run has reached its final time or, if it has no final time, its last step. */
    public boolean isComplete() {
        return agenda.isDone() || (!Double.isFinite(scenario.schedule().end()) && isOver());
    }

    private boolean isMultiple(long interval) {
        return interval > 0 && steps % interval == 0;
    }

    /**
     * Whether the count of steps calls for a frame. A run that has used up its steps also writes one, to show where it
     * got to.
     */
    private boolean isFrameByCount() {
        Schedule schedule = scenario.schedule();
        boolean cutShort = steps == schedule.maxSteps() && !agenda.isDone();
        return isMultiple(schedule.stepsPerFrame())
                || (cutShort
                        && (schedule.stepsPerFrame() > 0
                                || !schedule.frameTimes().isEmpty()));
    }

    private void showCheckpoint() {
        Timings.Cost start = timings.total();
        Snapshot state = Checkpoint.begin(steps, nextFrame);
        timings.save(state.part("timings"));
        integrator.save(state);
        observer.checkpoint(Checkpoint.of(state));
        timings.charge(Timings.Phase.OUTPUT, start);
    }

    private void showFrame() {
        Timings.Cost start = timings.total();
        observer.frame(new Frame(nextFrame++, integrator.time(), integrator.snapshot()));
        timings.charge(Timings.Phase.OUTPUT, start);
    }

    private void warnAtEnd(boolean stopped) {
        Schedule schedule = scenario.schedule();
        if (integrator.greatestCourant() > scenario.stepping().courantWarning()) {
            observer.warning(String.format(
                    Locale.ROOT,
                    "the Courant number reached %.4g, above cfl_max = %s; as in GeoClaw, such steps are kept",
                    integrator.greatestCourant(),
                    scenario.stepping().courantWarning()));
        }
        if (stopped) {
            observer.warning(String.format(
                    Locale.ROOT,
                    "THE RUN IS INCOMPLETE: it was asked to stop at t = %s",
                    Times.text(integrator.time())));
        } else if (!agenda.isDone() && Double.isFinite(schedule.end())) {
            observer.warning(String.format(
                    Locale.ROOT,
                    "THE RUN IS INCOMPLETE: it used its %d steps (steps_max) at t = %s, before tfinal = %s",
                    schedule.maxSteps(),
                    Times.text(integrator.time()),
                    Times.text(schedule.end())));
        }
    }
}
