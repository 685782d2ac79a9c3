package org.jgeoclaw.numerics.step;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.numerics.wave.simd.Lanes;
import org.jgeoclaw.numerics.wave.simd.VectorModule;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the scalar and the vector kernels.
 *
 * <p>Until the optimising compiler has seen it, vector code is a hundred times slower than scalar code. So a run starts
 * on the scalar kernels while a background thread exercises the vector ones on a few cells, and switches once the
 * vector kernels are the faster. They give the same bits, so it does not matter when.
 */
public final class KernelChoice implements AutoCloseable {
    /** A run with fewer field updates than this ends before compiling the vector kernels has paid for itself. */
    private static final double WORK_THAT_REPAYS = 1e7;

    /**
     * On few processors, scalar steps delay the compiler by more time than they save. So a run with more field updates
     * than this waits for the compiler.
     */
    private static final double WORK_THAT_REPAYS_WAITING = 3 * WORK_THAT_REPAYS;

    private static final int FEW_PROCESSORS = 2;
    private static final long LONGEST_WAIT_MILLIS = 1500;

    private static final int WINS_NEEDED = 3;

    /**
     * The pause after a round that the vector kernels lose. It grows by an eighth each time, so a race that they never
     * win costs next to nothing.
     */
    private static final long FIRST_PAUSE_NANOS = 2_000_000;

    private static final long LONGEST_PAUSE_NANOS = 5_000_000_000L;

    /** The number of warm-up steps, which is enough to make the JVM compile every loop. */
    private static final int EXERCISES = 200;

    /**
     * The cells for the warm-up. Each loop repeats on them, but too few times for the JVM to compile it a second time
     * for entry in mid-loop.
     */
    private static final Box EXERCISE_CELLS = new Box(0, 0, 3, 2);

    private static final Box RACE_CELLS = new Box(0, 0, 8, 4);

    private final StepPlan plan;
    private final Kernels scalar;
    private volatile Kernels current;
    private volatile String description = "scalar";
    private volatile boolean closed;
    private @Nullable Thread unstartedRace;

    /** {@code mesh} is any mesh of the run. */
    public KernelChoice(StepPlan plan, KernelMode mode, Mesh mesh) {
        this.plan = plan;
        scalar = Kernels.scalar(plan.model(), plan.scheme());
        current = scalar;
        if (mode == KernelMode.VECTOR && vectorsLoad()) {
            current = Kernels.vector(plan.model(), plan.scheme());
            description = "vector, " + Lanes.LANES + " lanes";
        } else if (mode == KernelMode.AUTO) {
            description = "scalar, because the run is short";
            unstartedRace = new Thread(() -> race(mesh), "vector warm-up");
            unstartedRace.setDaemon(true);
        }
    }

    /**
     * Takes an estimate of the whole run's number of cell updates, and starts the race once an estimate is large
     * enough.
     */
    public void expect(DoubleSupplier cellUpdates) {
        Thread race = unstartedRace;
        double work = race == null
                ? 0
                : cellUpdates.getAsDouble() * plan.model().fields().size();
        if (race != null && work > WORK_THAT_REPAYS) {
            description = "scalar, because the run ended before the vector kernels were compiled";
            unstartedRace = null;
            race.start();
            if (work > WORK_THAT_REPAYS_WAITING && Runtime.getRuntime().availableProcessors() <= FEW_PROCESSORS) {
                await(race);
            }
        }
    }

    private static void await(Thread race) {
        try {
            race.join(LONGEST_WAIT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A stepper for one thread. */
    public Stepper newStepper() {
        return new Stepper(plan, () -> current, scalar);
    }

    public LineStepper newLineStepper() {
        return new LineStepper(plan.model().layout(), () -> current);
    }

    /** Which kernels are in use and, if they are the scalar ones, why. */
    public String describe() {
        return description;
    }

    private boolean vectorsLoad() {
        Optional<String> obstacle = VectorModule.load();
        obstacle.ifPresent(reason -> description = "scalar, because " + reason);
        return obstacle.isEmpty();
    }

    private void race(Mesh mesh) {
        if (!vectorsLoad()) {
            return;
        }
        long start = System.nanoTime();
        Kernels vector = Kernels.vector(plan.model(), plan.scheme());
        Stepper vectorStepper = new Stepper(plan, () -> vector, scalar);
        Stepper scalarStepper = new Stepper(plan, () -> scalar, scalar);
        Patch exercise = sample(mesh, EXERCISE_CELLS);
        for (int n = 0; n < EXERCISES && !closed; n++) {
            vectorStepper.advance(exercise, exercise.cells(), 0, exercise.spare());
        }
        Patch sample = sample(mesh, RACE_CELLS);
        long scalarBest = Long.MAX_VALUE;
        long pause = FIRST_PAUSE_NANOS;
        for (int wins = 0; wins < WINS_NEEDED; ) {
            if (closed) {
                return;
            }
            scalarBest = Math.min(scalarBest, time(scalarStepper, sample));
            wins = time(vectorStepper, sample) < scalarBest ? wins + 1 : 0;
            if (wins == 0) { // on a crowded machine the compiler may only be late
                LockSupport.parkNanos(pause);
                pause = Math.min(pause + pause / 8, LONGEST_PAUSE_NANOS);
                if (pause == LONGEST_PAUSE_NANOS) {
                    description = "scalar, because the vector kernels were no faster on this JVM and processor";
                }
            }
        }
        current = vector;
        description = String.format(
                Locale.ROOT, "vector, %d lanes, after %.1f s", Lanes.LANES, (System.nanoTime() - start) / 1e9);
    }

    /** The shorter time of two steps, since the first step after a pause finds the caches cold. */
    private static long time(Stepper stepper, Patch sample) {
        long best = Long.MAX_VALUE;
        for (int n = 0; n < 2; n++) {
            long start = System.nanoTime();
            stepper.advance(sample, sample.cells(), 0, sample.spare());
            best = Math.min(best, System.nanoTime() - start);
        }
        return best;
    }

    /** A few cells of deep, gently varying water, in which a dispersive model is switched on. */
    private Patch sample(Mesh mesh, Box cells) {
        Model model = plan.model();
        Patch patch = new Patch(mesh, cells, Tile.HALO, model.fields().size(), model.mediumFields(), plan.ownFields());
        for (double[] component : patch.medium()) {
            Arrays.fill(component, 1);
        }
        double depth = 1000 * Math.max(1, model.water().dryTolerance());
        for (double[] field : patch.state()) {
            for (int k = 0; k < field.length; k++) {
                field[k] = depth + Math.sin(k);
            }
        }
        return patch;
    }

    @Override
    public void close() {
        closed = true;
    }
}
