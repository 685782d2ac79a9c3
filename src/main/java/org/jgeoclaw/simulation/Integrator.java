package org.jgeoclaw.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.amr.Hierarchy;
import org.jgeoclaw.amr.Ledger;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.amr.LevelPhase;
import org.jgeoclaw.amr.LevelStepper;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.numerics.step.KernelChoice;
import org.jgeoclaw.numerics.step.NonFiniteException;
import org.jgeoclaw.parallel.Memory;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.scenario.Feeding;
import org.jgeoclaw.scenario.MemoryEstimate;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.simulation.callback.HookCaller;
import org.jgeoclaw.simulation.floor.FloorMotion;
import org.jgeoclaw.simulation.initial.Preparation;
import org.jgeoclaw.simulation.initial.RestLevels;
import org.jgeoclaw.simulation.monitor.FixedGridMonitors;
import org.jgeoclaw.simulation.monitor.GaugeSampler;
import org.jgeoclaw.simulation.monitor.Observer;
import org.jgeoclaw.simulation.monitor.SimulationFailure;
import org.jgeoclaw.simulation.monitor.Timings;
import org.jgeoclaw.simulation.restart.SavedForcing;
import org.jgeoclaw.simulation.restart.SavedMedium;
import org.jgeoclaw.simulation.watch.FastestCell;
import org.jgeoclaw.snapshot.Snapshot;

/** Takes steps of level 1, each with the steps and regriddings of the finer levels that it contains. */
final class Integrator {
    /** A step has collapsed when it is less than this fraction of the time simulated so far. */
    private static final double COLLAPSED = 1e-9;

    /** How many levels finer than the one about to step are checked for a regridding that is due. */
    private static final int LOOK_AHEAD = 2;

    private final Scenario scenario;
    private final KernelChoice kernels;
    private final Workers workers;
    private final Observer observer;
    private final Timings timings;
    private final FloorMotion floor;
    private final RestLevels rest;
    private final Surroundings surroundings;
    private final Hierarchy hierarchy;
    private final LevelStepper stepper;
    private final GaugeSampler gauges;
    private final FixedGridMonitors fixedGrids;
    private final StepSizes sizes;
    private final CourantGuard guard;
    private final Pouring pouring;
    private final int[] stepsSinceRegrid;
    private final LevelPhase.Parts own;
    private final List<Stretch> stretches;

    /** The Courant number of the step that a level has just taken. */
    private double courant;

    private double greatestCourant;

    /** Consecutive phases of a level's step, whose time is counted under one heading of the timings. */
    private record Stretch(Timings.Phase account, List<LevelPhase> phases) {}

    Integrator(Scenario scenario, KernelChoice kernels, Workers workers, Observer observer, Timings timings) {
        this.scenario = scenario;
        this.kernels = kernels;
        this.workers = workers;
        this.observer = observer;
        this.timings = timings;
        int levels = scenario.refinement().levels();
        floor = new FloorMotion(scenario);
        HookCaller caller = new HookCaller(scenario, floor.floor(), floor::isUnderWay, workers);
        rest = new RestLevels(scenario);
        surroundings = new Surroundings(scenario, floor.floor(), rest, caller, workers);
        hierarchy = new Hierarchy(
                scenario.mesh(), scenario.refinement(), scenario.model(), floor.floor(), surroundings, workers);
        stepper = new LevelStepper(
                kernels, scenario.method(), levels, scenario.schedule().start(), hierarchy.bookkeeper(), workers);
        gauges = new GaugeSampler(scenario, kernels.newStepper());
        fixedGrids = new FixedGridMonitors(scenario, workers);
        sizes = new StepSizes(scenario.stepping(), levels);
        stepsSinceRegrid = new int[levels + 1];
        guard = new CourantGuard(scenario, hierarchy.bookkeeper(), workers, observer);
        pouring = new Pouring(ledger(), new Feeding(scenario), sizes, workers);
        GhostCells ghosts = new GhostCells(hierarchy, floor, levels);
        own = scenario.model() instanceof LevelPhase.Source model
                ? model.phases(ghosts, workers)
                : new LevelPhase.Parts() {};
        stretches = plan(ghosts, new StepRoutines(scenario, floor, surroundings, caller, pouring));
    }

    /** Lists the phases of a level's step, including those that the forcings and the model add. */
    private List<Stretch> plan(GhostCells ghosts, StepRoutines hooks) {
        List<Stretch> plan = new ArrayList<>();
        List<LevelPhase> before = new ArrayList<>(List.of((level, start, dt) -> ghosts.fillGhostCells(level)));
        if (scenario.model() instanceof LevelPhase.Source) {
            plan.add(new Stretch(Timings.Phase.GHOST_CELLS, before));
            plan.add(new Stretch(Timings.Phase.STEPS, List.of(own::beforeWaves)));
            before = new ArrayList<>();
        }
        before.add(this::openStep);
        before.add(new FloorPhase(scenario, floor, surroundings));
        Hooks.BeforeStep hook = scenario.routines().beforeStep();
        if (hook == null || !hook.replacesBeforeStep()) {
            before.addAll(scenario.method().forcing().phases(workers));
        }
        before.add(hooks::before);
        before.add((level, start, dt) -> gauges.sample(level, dt, observer));

        plan.add(new Stretch(Timings.Phase.GHOST_CELLS, before));
        if (!fixedGrids.isEmpty()) {
            plan.add(
                    new Stretch(Timings.Phase.OUTPUT, List.of((level, start, dt) -> fixedGrids.beforeStep(level, dt))));
        }
        plan.add(new Stretch(Timings.Phase.STEPS, List.of(this::propagateWaves, hooks::after, own::afterWaves)));
        return plan;
    }

    private void openStep(Level level, double start, double dt) {
        hierarchy.openSeams(level.mesh().level());
        floor.moveTo(start);
    }

    private void propagateWaves(Level level, double start, double dt) {
        courant = stepper.advance(level, dt);
    }

    void initialise() {
        Timings.Cost start = timings.total();
        hierarchy.initialise(scenario.schedule().start());
        DispersiveModel prepared = Preparation.wantedBy(scenario.model());
        for (int number = 1; prepared != null && number <= hierarchy.finest(); number++) {
            hierarchy.fillGhostCells(number);
            Preparation.prepare(hierarchy.level(number), prepared);
        }
        // A run with a single level starts with the step that the user gave.
        adopt(scenario.refinement().levels() > 1 ? 1 : 2);
        timings.charge(Timings.Phase.REGRIDDING, start);
    }

    void save(Snapshot snapshot) {
        snapshot.put("steps since regridding", stepsSinceRegrid);
        snapshot.put("greatest Courant number", greatestCourant);
        floor.save(snapshot);
        rest.save(snapshot);
        hierarchy.save(snapshot);
        SavedMedium.save(scenario.model(), snapshot);
        SavedForcing.save(scenario.method().forcing(), snapshot);
        sizes.save(snapshot.part("steps"));
        guard.save(snapshot.part("steps"));
        gauges.save(snapshot.part("gauges"));
        fixedGrids.save(snapshot);
    }

    /** Starts from a checkpoint, in place of {@link #initialise}. */
    void restore(Snapshot snapshot) {
        int[] counts = snapshot.integers("steps since regridding");
        System.arraycopy(counts, 0, stepsSinceRegrid, 0, Math.min(counts.length, stepsSinceRegrid.length));
        greatestCourant = snapshot.number("greatest Courant number");
        floor.restore(snapshot);
        rest.restore(snapshot);
        hierarchy.restore(snapshot);
        if (!SavedMedium.suits(scenario.model(), snapshot)) {
            hierarchy.levels().forEach(level -> level.patches().forEach(surroundings::followOwnBottom));
        }
        SavedForcing.restore(scenario.method().forcing(), snapshot, hierarchy.levels());
        sizes.restore(snapshot.part("steps"));
        guard.restore(snapshot.part("steps"));
        gauges.restore(snapshot.part("gauges"), hierarchy.levels());
        fixedGrids.restore(snapshot, time());
    }

    /** Sets up the time steps, gauges and fixed grids for new levels: {@code first} and all finer ones. */
    private void adopt(int first) {
        for (int number = first; number <= hierarchy.finest(); number++) {
            Level level = hierarchy.level(number);
            if (scenario.stepping().adaptiveRatios()) {
                sizes.estimate(
                        number,
                        FastestCell.afterSlowing(level, scenario.model(), workers)
                                .rate());
            } else {
                guard.renew(number);
            }
            observer.regridded(level);
        }
        gauges.locate(hierarchy.levels(), observer);
        fixedGrids.forgetLevels(first);
    }

    void showMaxima() {
        Timings.Cost start = timings.total();
        fixedGrids.showMaxima(observer);
        timings.charge(Timings.Phase.OUTPUT, start);
    }

    double time() {
        return hierarchy.level(1).time();
    }

    /** Whether the floor has stopped, on every level. */
    boolean isFloorStill() {
        return !floor.isUnderWay();
    }

    /** Lines about the model's own work, such as its linear solves. */
    List<String> summary() {
        return own.summary();
    }

    Ledger ledger() {
        return hierarchy.bookkeeper().ledger();
    }

    double greatestCourant() {
        return greatestCourant;
    }

    /** The levels, with their ghost cells filled. */
    List<Level> snapshot() {
        for (int number = 1; number <= hierarchy.finest(); number++) {
            hierarchy.fillGhostCells(number);
        }
        return hierarchy.levels();
    }

    /** Takes one step of level 1, which does not go past the agenda's next time. */
    Agenda.Stop step(Agenda agenda) {
        double planned = Math.min(sizes.step(1), agenda.next() - time());
        double allowed = guard.allow(hierarchy.level(1), planned);
        if (allowed < planned) {
            sizes.shorten(allowed);
        }
        Agenda.Stop stop = agenda.take(time(), sizes.step(1));
        sizes.begin(stop.time() - time());
        floor.beginCoarsestStep();
        stepWithFiner(1);
        sizes.chooseNext(hierarchy.finest(), floor.limitsStep());
        return stop;
    }

    private void stepWithFiner(int number) {
        regridIfDue(number);
        advance(number);
        if (number < hierarchy.finest()) {
            int finer = number + 1;
            for (int remaining = sizes.divide(finer, lag(finer)); remaining > 0; ) {
                double allowed = guard.allow(hierarchy.level(finer), sizes.step(finer));
                if (allowed < sizes.step(finer)) {
                    remaining = sizes.divideWithin(finer, lag(finer), allowed);
                }
                stepWithFiner(finer);
                remaining = remaining == 1 ? 0 : sizes.revise(finer, remaining - 1, lag(finer));
                if (remaining < 0) {
                    throw collapse(finer);
                }
            }
            Timings.Cost start = timings.total();
            hierarchy.synchronise(number);
            timings.charge(Timings.Phase.SYNCHRONISING, start);
        } else if (!fixedGrids.isEmpty()) {
            Timings.Cost start = timings.total();
            fixedGrids.showFrames(hierarchy.level(number).time(), observer);
            timings.charge(Timings.Phase.OUTPUT, start);
        }
    }

    /** How far a level is behind the next coarser one in time. */
    private double lag(int number) {
        return hierarchy.level(number - 1).time() - hierarchy.level(number).time();
    }

    private void regridIfDue(int number) {
        int last = Math.min(
                Math.min(number + LOOK_AHEAD, hierarchy.finest()),
                scenario.refinement().levels() - 1);
        for (int base = number; base <= last; base++) {
            if (stepsSinceRegrid[base] >= scenario.refinement().interval()) {
                Timings.Cost start = timings.total();
                hierarchy.regrid(base, floor.isUnderWay());
                Arrays.fill(stepsSinceRegrid, base, stepsSinceRegrid.length, 0);
                adopt(base + 1);
                timings.charge(Timings.Phase.REGRIDDING, start);
                return;
            }
        }
    }

    private void advance(int number) {
        Level level = hierarchy.level(number);
        double time = level.time();
        double dt = sizes.step(number);
        Timings.Cost start = timings.total();
        Timings.Cost reached = start;
        for (Stretch stretch : stretches) {
            try {
                for (LevelPhase phase : stretch.phases) {
                    phase.run(level, time, dt);
                }
            } catch (NonFiniteException | LevelPhase.Failure e) {
                throw new SimulationFailure(number, time, String.valueOf(e.getMessage()));
            }
            reached = timings.charge(stretch.account, reached);
        }
        timings.countStep(number, level.cellCount(), start);
        stepsSinceRegrid[number]++;
        sizes.record(number, courant);
        if (courant == 0 && number == 1) {
            pouring.expectWater(level);
        }
        greatestCourant = Math.max(greatestCourant, courant);
        observer.stepped(number, level.time(), dt, courant);

        double stable = sizes.stable(number);
        if (stable < COLLAPSED * (level.time() - scenario.schedule().start())
                || level.time() + stable == level.time()) {
            throw collapse(number);
        }
        Schedule schedule = scenario.schedule();
        double stepsLeft = Double.isFinite(schedule.end())
                ? (schedule.end() - level.time()) / stable
                : (double) schedule.maxSteps();
        kernels.expect(() -> (double) timings.cellUpdates() + stepsLeft * (double) level.cellCount());
    }

    /**
     * Frees the levels and returns the failure for a run that is out of memory. It names the level with the most cells.
     */
    SimulationFailure outOfMemory() {
        double time = hierarchy.finest() > 0 ? time() : scenario.schedule().start();
        gauges.forgetLevels();
        fixedGrids.forgetLevels(1);
        long[] cells = hierarchy.abandon();
        int largest = 1;
        for (int number = 2; number < cells.length; number++) {
            largest = cells[number] > cells[largest] ? number : largest;
        }
        double bytes =
                (double) cells[largest] * MemoryEstimate.bytesPerCell(scenario.model(), largest < cells.length - 1);
        return new SimulationFailure(
                largest,
                time,
                "memory ran out. This level has " + cells[largest] + " cells, which take about "
                        + Memory.describe(bytes)
                        + ", and twice that while they are regridded. Refine less, or give more: " + Memory.shortage());
    }

    /** The levels as they are, without filling their ghost cells. */
    List<Level> levels() {
        return hierarchy.levels();
    }

    private SimulationFailure collapse(int number) {
        Level level = hierarchy.level(number);
        return new SimulationFailure(
                number,
                level.time(),
                String.format(
                        Locale.ROOT,
                        "the time step has collapsed to %.3g; %s",
                        sizes.stable(number),
                        FastestCell.of(level, scenario.model(), workers).describe()));
    }
}
