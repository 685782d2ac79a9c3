package org.jgeoclaw.amr;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.numerics.step.FacePairs;
import org.jgeoclaw.numerics.step.KernelChoice;
import org.jgeoclaw.numerics.step.StepPlan;
import org.jgeoclaw.numerics.step.Stepper;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.parallel.Workers;
import org.jspecify.annotations.Nullable;

/** Advances all the patches of a level by one step, on all threads. */
public final class LevelStepper {
    private final KernelChoice kernels;
    private final Workers workers;
    private final boolean seamsTakeState;
    private final int finestPossible;
    private final double start;
    private final Bookkeeper bookkeeper;
    private final AtomicReferenceArray<@Nullable Tools> tools;

    /** What one thread works with. */
    private record Tools(Stepper stepper, FacePairs pairs) {}

    public LevelStepper(
            KernelChoice kernels,
            StepPlan plan,
            int finestPossible,
            double start,
            Bookkeeper bookkeeper,
            Workers workers) {
        this.bookkeeper = bookkeeper;
        this.start = start;
        this.kernels = kernels;
        this.workers = workers;
        this.seamsTakeState = plan.scheme().splitting() == Scheme.Splitting.STRANG
                || plan.model().keepsVolume();
        this.finestPossible = finestPossible;
        this.tools = new AtomicReferenceArray<>(workers.count());
    }

    /** Returns the Courant number of the step. The level's ghost cells must be filled. */
    public double advance(Level level, double dt) {
        List<Level.Piece> pieces = level.pieces();
        double[] courant = new double[pieces.size()];
        Entries[] entries = new Entries[pieces.size()];
        workers.forEach(pieces.size(), (n, worker) -> {
            Tools own = toolsOf(worker);
            TileWitness witness = new TileWitness(level, pieces.get(n), dt, seamsTakeState, own.pairs);
            courant[n] = advance(level, pieces.get(n), dt, own.stepper, witness);
            entries[n] = witness.entries();
        });
        level.dividedPatches().forEach(Patch::swap);
        level.advanceTime(dt);
        bookkeeper.settle(level, Arrays.asList(entries));
        double greatest = 0;
        for (double number : courant) {
            greatest = Math.max(greatest, number);
        }
        return greatest;
    }

    private double advance(Level level, Level.Piece piece, double dt, Stepper stepper, TileWitness witness) {
        Patch patch = piece.patch();
        // The old state is needed by a patch's other pieces, and by a finer level for its ghost cells.
        boolean needsSpare = !piece.isWhole() || level.mesh().level() < finestPossible;
        double[][] target = needsSpare ? patch.spare() : patch.state();
        double courant = stepper.advance(patch, piece.cells(), level.time(), dt, target, witness);
        if (needsSpare && piece.isWhole()) {
            patch.swap();
        }
        return courant;
    }

    private Tools toolsOf(int worker) {
        Tools own = tools.get(worker);
        if (own == null) {
            Stepper stepper = kernels.newStepper();
            stepper.setStart(start);
            own = new Tools(stepper, stepper.newFacePairs());
            tools.set(worker, own);
        }
        return own;
    }
}
