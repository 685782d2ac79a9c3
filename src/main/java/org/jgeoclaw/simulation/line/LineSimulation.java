package org.jgeoclaw.simulation.line;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.numerics.step.KernelChoice;
import org.jgeoclaw.numerics.step.LineStepper;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.dispersive.DispersiveShare;
import org.jgeoclaw.scenario.LineScenario;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.scenario.TimeStepping;
import org.jgeoclaw.simulation.callback.HookCaller;
import org.jgeoclaw.simulation.floor.FloorRise;
import org.jgeoclaw.simulation.initial.Preparation;
import org.jgeoclaw.simulation.initial.RestLevels;
import org.jgeoclaw.simulation.monitor.Checkpoint;
import org.jgeoclaw.simulation.monitor.SimulationFailure;
import org.jgeoclaw.simulation.monitor.Times;
import org.jgeoclaw.simulation.restart.SavedMedium;
import org.jgeoclaw.simulation.watch.Balance;
import org.jgeoclaw.simulation.watch.DispersionWatch;
import org.jgeoclaw.simulation.watch.EnergyWatch;
import org.jgeoclaw.simulation.watch.VolumeWatch;
import org.jgeoclaw.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * One run of a one-dimensional scenario, with the time steps of one-dimensional GeoClaw. Unlike in two dimensions, a
 * step whose Courant number is too large is taken again.
 */
public final class LineSimulation {
    /** A step has collapsed when it is this share of the time simulated so far. */
    private static final double COLLAPSED = 1e-12;

    private static final int STEPS_BETWEEN_LOOKS = 50;

    /** A checkpoint holds the line as its only level. */
    private static final String PART = "level 1";

    private final LineScenario scenario;
    private final TimeStepping rules;
    private final Routines routines;
    private final LineObserver observer;
    private final LineAgenda agenda;
    private final LineStepper stepper;
    private final LineState state;
    private final LineSources sources;
    private final LineWater water;
    private final LineStepper.Shape shape;
    private final double[][] saved;
    private final double[][] next;
    private final @Nullable DispersiveModel dispersive;
    private final @Nullable EnergyWatch energy;

    /** The bottom of the last step that was kept, if the model feels how that rises. */
    private double @Nullable [] lastBottom;

    private @Nullable VolumeWatch volume;
    private double greatestSpeed;
    private double time;
    private double dt;
    private boolean floorMoves;

    /** Those that were taken before a restart. */
    private long earlierSteps;

    public LineSimulation(LineScenario scenario, KernelChoice kernels, LineObserver observer) {
        this.scenario = scenario;
        this.rules = scenario.stepping();
        this.routines = scenario.routines();
        this.observer = observer;
        agenda = new LineAgenda(scenario.schedule(), rules);
        stepper = kernels.newLineStepper();
        state = new LineState(scenario);
        time = scenario.schedule().start();
        dt = rules.first();
        floorMoves = scenario.floor().movesAfter(Double.NEGATIVE_INFINITY);
        placeFloor(Double.NEGATIVE_INFINITY);
        water = new LineWater(scenario, state);
        sources = new LineSources(scenario, state, water);
        shape = new LineStepper.Shape(
                IntStream.range(0, state.stride())
                        .mapToDouble(k -> 1 / state.width(k))
                        .toArray(),
                sources.spreading(),
                scenario.mesh().domain().west(),
                scenario.mesh().domain().east());
        saved = new double[state.state().length][state.stride()];
        next = new double[saved.length][state.stride()];
        dispersive = DispersiveModel.acting(scenario.model());
        energy = dispersive == null ? null : new EnergyWatch(scenario, dispersive, observer::warning);
    }

    /** Roughly how many cell updates a run will take, as judged from the sea at rest. */
    public static double estimateUpdates(LineScenario scenario) {
        Schedule schedule = scenario.schedule();
        LineState rest = atRest(scenario);
        double rate = 0;
        for (int k = Line.GHOSTS; k < scenario.line().end(); k++) {
            rate = Math.max(
                    rate, rest.state()[Field.DEPTH][k] > 0 ? scenario.model().signalSpeed(rest, k) / rest.width(k) : 0);
        }
        double steps = schedule.stepsPerFrame() > 0
                ? (double) schedule.maxSteps()
                : (schedule.end() - schedule.start())
                        * rate
                        / scenario.stepping().courant();
        return steps * scenario.line().cells();
    }

    /** That of the sea at rest. */
    public static DispersiveShare dispersiveShare(LineScenario scenario, DispersiveModel model) {
        return atRest(scenario).dispersiveShare(model);
    }

    private static LineState atRest(LineScenario scenario) {
        LineState rest = new LineState(scenario);
        scenario.floor().elevations(scenario.schedule().start(), rest.bottom());
        rest.completeMedium();
        Arrays.setAll(rest.state()[Field.DEPTH], k -> scenario.model().water().seaLevel() - rest.bottom()[k]);
        return rest;
    }

    /** That of the line as it is now. Empty for a model that is not hyperbolic and dispersive. */
    public List<DispersiveShare> dispersiveShares() {
        return dispersive != null ? List.of(state.dispersiveShare(dispersive)) : List.of();
    }

    /** The state as it is now. */
    public LineState state() {
        return state;
    }

    /** Weighs the water of a run that has started, and warns if some was made or lost. */
    public Balance balance() {
        greatestSpeed = Math.max(greatestSpeed, water.greatestSpeed());
        return Objects.requireNonNull(volume).look(time, greatestSpeed);
    }

    /** Since the start or the restart. */
    public long cellUpdates() {
        return (agenda.steps() - earlierSteps) * scenario.line().cells();
    }

    /**
     * Runs to the end, and returns whether it got there.
     *
     * @throws SimulationFailure if the solution stops being finite or its time step collapses
     */
    public boolean run() {
        initialise();
        volume = new VolumeWatch(water.ledger(), water, observer::warning);
        if (scenario.schedule().frameAtStart()) {
            observer.frame(agenda.takeFrame(), time, state);
        }
        return finish();
    }

    /** As {@link #run}, from a checkpoint whose settings are the scenario's. Its arrays are used up. */
    public boolean resume(Checkpoint checkpoint) {
        Snapshot line = checkpoint.state().part(PART);
        agenda.restore(checkpoint);
        earlierSteps = checkpoint.step();
        time = checkpoint.time();
        dt = Math.min(line.number("next step"), rules.longest());
        floorMoves = line.number("floor moves") != 0;
        state.restore(line);
        if (!SavedMedium.suits(scenario.model(), checkpoint.state())) {
            state.completeMedium();
        }
        if (scenario.model().feelsFloorRise()) {
            lastBottom = line.has("last bottom")
                    ? line.numbers("last bottom")
                    : state.bottom().clone();
        }
        volume = new VolumeWatch(water.ledger(), water, observer::warning);
        if (agenda.isOver()) {
            observer.warning("the checkpoint is already at the run's last time or step, so no step is taken");
        }
        return finish();
    }

    private boolean finish() {
        boolean stopped = false;
        while (!agenda.isOver() && !stopped) {
            double before = time;
            step(agenda.limit(time));
            boolean frame = agenda.step(time);
            if (frame) {
                observer.frame(agenda.takeFrame(), time, state);
            }
            stopped = !agenda.isOver() && observer.wantsStop();
            if (stopped || agenda.wantsCheckpoint(before, time, frame)) {
                showCheckpoint();
            }
        }
        if (stopped) {
            observer.warning("THE RUN IS INCOMPLETE: it was asked to stop at t = " + Times.text(time));
        } else if (!agenda.isComplete()) {
            observer.warning(String.format(
                    Locale.ROOT,
                    "THE RUN IS INCOMPLETE: it used its %d steps (steps_max) at t = %s, before the frame at %s",
                    scenario.schedule().maxSteps(),
                    Times.text(time),
                    Times.text(agenda.target())));
        }
        return agenda.isComplete();
    }

    private void showCheckpoint() {
        Snapshot snapshot = agenda.save();
        Snapshot line = snapshot.part(PART);
        line.put("time", time);
        line.put("next step", dt);
        line.put("floor moves", floorMoves ? 1 : 0);
        state.save(line);
        if (lastBottom != null) {
            line.put("last bottom", lastBottom);
        }
        SavedMedium.save(scenario.model(), snapshot);
        observer.checkpoint(Checkpoint.of(snapshot));
    }

    private void initialise() {
        if (scenario.floor().hasMovedBefore(time)) {
            moveFloor();
        }
        Hooks.InitialState hook = routines.initialState();
        if (hook == null || !hook.replacesInitialState()) {
            Arrays.setAll(
                    state.state()[Field.DEPTH],
                    k -> Math.max(0, scenario.model().water().seaLevel() - state.bottom()[k]));
        }
        if (hook != null) {
            call("the initial state", hook::initialState);
        }
        if (RestLevels.matterTo(scenario)) {
            state.setRest(RestLevels.of(state, scenario.line(), scenario.model().water()));
            if (state.rest() != null && scenario.model().followsRestLevels()) {
                state.completeMedium();
            }
        }
        if (dispersive != null && dispersive.isPublished() && DispersionWatch.hasRaisedLake(state, dispersive)) {
            observer.warning(DispersionWatch.RAISED_LAKE);
        }
        lastBottom = scenario.model().feelsFloorRise() ? state.bottom().clone() : null;
        DispersiveModel prepared = Preparation.wantedBy(scenario.model());
        if (prepared != null) {
            applyBoundaries();
            Preparation.prepare(state, scenario.line(), scenario.mesh().domain().isPeriodic(Axis.X), prepared, time);
        }
    }

    private void step(double limit) {
        long steps = agenda.steps();
        if (energy != null
                && energy.isWatching()
                && steps % STEPS_BETWEEN_LOOKS == 0
                && scenario.floor().hasStopped(time)) {
            energy.judge(state.energy(energy), time);
        }
        if (steps % STEPS_BETWEEN_LOOKS == 0) {
            balance();
        }
        dt = rules.adaptive() ? dt : rules.first();
        dt = time + dt > limit ? limit - time : dt;
        copy(state.state(), saved);
        double taken;
        double courant;
        do {
            taken = dt;
            courant = attempt();
            double longest = Math.min(
                    rules.longest(), floorMoves && courant > 0 ? rules.longestWhileFloorMoves() : rules.longest());
            dt = Math.min(longest, courant > 0 ? dt * rules.courant() / courant : longest);
            dt = Math.min(dt, water.longestStep(courant));
            if (courant > rules.courantWarning()) {
                reject(courant);
            }
        } while (courant > rules.courantWarning());
        water.keep(stepper.exchange(), taken);
        time += taken;
        if (lastBottom != null && state.rise() != null) {
            lastBottom = state.bottom().clone();
        }
        observer.stepped(1, time, taken, courant);
        if (floorMoves) {
            moveFloor();
        }
    }

    private void reject(double courant) {
        if (!rules.adaptive()) {
            throw new SimulationFailure(
                    1,
                    time,
                    String.format(
                            Locale.ROOT, "the fixed time step has the Courant number %.4g, above cfl_max", courant));
        }
        if (dt < COLLAPSED * (time - scenario.schedule().start()) || time + dt == time) {
            throw new SimulationFailure(1, time, String.format(Locale.ROOT, "the time step has collapsed to %.3g", dt));
        }
        copy(saved, state.state());
    }

    /** Advances the state, but not the time, and returns the Courant number. */
    private double attempt() {
        water.beginAttempt();
        applyBoundaries();
        state.dryOut();
        Hooks.BeforeStep before = routines.beforeStep();
        if (before != null) {
            water.measure(dt, () -> call("the start of a step", cells -> before.beforeStep(cells, dt)));
        }
        observer.beforeStep(time, state);
        boolean strang = scenario.method().scheme().splitting() == Scheme.Splitting.STRANG;
        double share = strang ? dt / 2 : dt;
        if (strang) {
            applySources(share);
        }
        if (lastBottom != null) {
            state.setRise(FloorRise.plus(null, lastBottom, state.bottom()));
        }
        double courant =
                stepper.propagate(state, shape, time - scenario.schedule().start(), dt, strang ? share : 0, next);
        copy(next, state.state());
        if (Double.isNaN(courant)) {
            requireFinite();
        }
        if (courant <= rules.courantWarning()) {
            applySources(share);
            stepper.relax(state, share);
        }
        return courant;
    }

    private void applySources(double interval) {
        sources.apply(state, interval);
        Hooks.SourceTerms hook = routines.sourceTerms();
        if (hook != null) {
            water.measure(interval, () -> call("source terms", cells -> hook.sourceTerms(cells, interval)));
        }
    }

    private void applyBoundaries() {
        state.applyBoundaries();
        Hooks.Boundaries hook = routines.boundaries();
        if (hook != null) {
            LineCells cells = new LineCells(scenario, state, time, dt, floorMoves);
            HookCaller.guard("boundaries", cells, hook::boundaries);
        }
    }

    private void moveFloor() {
        placeFloor(time);
        floorMoves = scenario.floor().movesAfter(time);
    }

    private void placeFloor(double when) {
        scenario.floor().elevations(when, state.bottom());
        state.completeMedium();
        Hooks.AuxFields hook = routines.auxFields();
        if (hook != null) {
            call("aux fields", hook::auxFields);
        }
    }

    private void call(String purpose, Consumer<Cells> hook) {
        LineCells cells = new LineCells(scenario, state, time, dt, floorMoves);
        HookCaller.guard(purpose, cells, hook);
        if (cells.hasChangedBottom()) {
            state.completeMedium();
        }
    }

    private void requireFinite() {
        int k = IntStream.range(0, state.stride())
                .filter(cell -> Arrays.stream(state.state()).anyMatch(field -> !Double.isFinite(field[cell])))
                .findFirst()
                .orElse(Line.GHOSTS);
        throw new SimulationFailure(
                1,
                time,
                String.format(
                        Locale.ROOT,
                        "the solution is not finite at x = %.8g",
                        scenario.line().centre(k)));
    }

    private static void copy(double[][] from, double[][] to) {
        for (int field = 0; field < from.length; field++) {
            System.arraycopy(from[field], 0, to[field], 0, from[field].length);
        }
    }
}
