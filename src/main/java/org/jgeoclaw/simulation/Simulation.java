package org.jgeoclaw.simulation;

import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jgeoclaw.model.scheme.KernelChoice;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Schedule;

/** One run of a scenario, from its start through its frames to its end. */
public final class Simulation {
    private final Scenario scenario;
    private final Observer observer;
    private final Timings timings;
    private final Integrator integrator;
    private int nextFrame;

    public Simulation(Scenario scenario, KernelChoice kernels, Workers workers, Timings timings, Observer observer) {
        this.scenario = scenario;
        this.observer = observer;
        this.timings = timings;
        this.integrator = new Integrator(scenario, kernels, workers, observer, timings);
        this.nextFrame = scenario.schedule().frameAtStart() ? 0 : 1;
    }

    /**
     * Runs to the end.
     *
     * @throws SimulationFailure if the solution stops being finite or its time step collapses
     */
    public void run() {
        Schedule schedule = scenario.schedule();
        NavigableSet<Double> frameTimes = new TreeSet<>(schedule.frameTimes());
        NavigableSet<Double> targets = new TreeSet<>(frameTimes);
        targets.addAll(scenario.stepping().landings());
        targets.add(schedule.end());
        targets = targets.subSet(schedule.start(), false, schedule.end(), true);

        integrator.initialise();
        if (schedule.frameAtStart()) {
            showFrame();
        }
        for (long step = 1; step <= schedule.maxSteps() && !targets.isEmpty(); step++) {
            boolean frameDue = integrator.step(targets.first()) && frameTimes.contains(targets.pollFirst());
            boolean cutShort = step == schedule.maxSteps() && !targets.isEmpty();
            if (frameDue
                    || (schedule.stepsPerFrame() > 0 && step % schedule.stepsPerFrame() == 0)
                    || (cutShort && (schedule.stepsPerFrame() > 0 || !frameTimes.isEmpty()))) {
                showFrame();
            }
        }
        integrator.showMaxima();
        warnAtEnd(!targets.isEmpty());
    }

    private void showFrame() {
        Timings.Cost start = timings.total();
        observer.frame(new Frame(nextFrame++, integrator.time(), integrator.snapshot()));
        timings.charge(Timings.Phase.OUTPUT, start);
    }

    private void warnAtEnd(boolean outOfSteps) {
        Schedule schedule = scenario.schedule();
        if (integrator.greatestCourant() > scenario.stepping().courantWarning()) {
            observer.warning(String.format(
                    Locale.ROOT,
                    "the Courant number reached %.4g, above cfl_max = %s; as in GeoClaw, such steps are kept",
                    integrator.greatestCourant(),
                    scenario.stepping().courantWarning()));
        }
        if (outOfSteps && Double.isFinite(schedule.end())) {
            observer.warning(String.format(
                    Locale.ROOT,
                    "THE RUN IS INCOMPLETE: it used its %d steps (steps_max) at t = %.8g, before tfinal = %.8g",
                    schedule.maxSteps(),
                    integrator.time(),
                    schedule.end()));
        }
    }
}
