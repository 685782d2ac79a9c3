package org.jgeoclaw.amr;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.numerics.step.FacePairs;
import org.jgeoclaw.numerics.step.KernelChoice;
import org.jgeoclaw.numerics.step.Stepper;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.parallel.Workers;
import org.jspecify.annotations.Nullable;

/** Advances all the patches of a level by one step, on all threads. */
public final class LevelStepper {
    private final KernelChoice kernels;
    private final Workers workers;
    private final boolean relaxesFirst;
    private final int finestPossible;
    private final double start;
    private final AtomicReferenceArray<@Nullable Tools> tools;

    /** What one thread works with. */
    private record Tools(Stepper stepper, FacePairs pairs) {}

    public LevelStepper(KernelChoice kernels, Scheme scheme, int finestPossible, double start, Workers workers) {
        this.start = start;
        this.kernels = kernels;
        this.workers = workers;
        this.relaxesFirst = scheme.splitting() == Scheme.Splitting.STRANG;
        this.finestPossible = finestPossible;
        this.tools = new AtomicReferenceArray<>(workers.count());
    }

    /** Returns the Courant number of the step. The level's ghost cells must be filled. */
    public double advance(Level level, double dt) {
        List<Level.Piece> pieces = level.pieces();
        double[] courant = new double[pieces.size()];
        workers.forEach(pieces.size(), (n, worker) -> courant[n] = advance(level, pieces.get(n), dt, toolsOf(worker)));
        level.dividedPatches().forEach(Patch::swap);
        level.advanceTime(dt);
        double greatest = 0;
        for (double number : courant) {
            greatest = Math.max(greatest, number);
        }
        return greatest;
    }

    private double advance(Level level, Level.Piece piece, double dt, Tools own) {
        Patch patch = piece.patch();
        // The old state is needed by a patch's other pieces, and by a finer level for its ghost cells.
        boolean needsSpare = !piece.isWhole() || level.mesh().level() < finestPossible;
        double[][] target = needsSpare ? patch.spare() : patch.state();
        double courant = own.stepper.advance(patch, piece.cells(), level.time(), dt, target, tile -> {
            for (Seam seam : piece.coarseSideOf()) {
                seam.recordCoarse(tile, piece.cells(), dt, relaxesFirst);
            }
            for (Seam seam : piece.fineSideOf()) {
                seam.recordFine(tile, piece.cells(), dt, own.pairs);
            }
        });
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
