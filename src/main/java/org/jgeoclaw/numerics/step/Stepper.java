package org.jgeoclaw.numerics.step;

import static org.jgeoclaw.model.workspace.Slots.CAPACITY;
import static org.jgeoclaw.model.workspace.Slots.SPAN;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Stage;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.numerics.wave.CellKernel;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jspecify.annotations.Nullable;

/** Advances tiles by one time step. Each thread has its own. */
public final class Stepper {
    private final StepPlan plan;
    private final WavePattern waves;
    private final int layers;
    private final Supplier<Kernels> choice;
    private final Kernels scalar;
    private final List<TileSource> sources;
    private final List<TileSource> absorbers;
    private final Tile tile = new Tile();
    private final Alignment alignment;
    private double origin = Double.NEGATIVE_INFINITY;
    private final FaceFrames frames;
    private final StageMarks marks;
    private final @Nullable SurfaceLoad pressing;

    /** Observes a tile during its step. */
    public interface Witness {
        /** Is called after the fluxes are computed and before they are applied. */
        default void fluxesReady(Tile tile) {}

        /** Is called if the fluxes may have left a negative depth, before that depth is raised to zero. */
        default void overdrawn(Tile tile) {}

        /** Runs a source term that adds or removes water. An override may measure how much, but must still run it. */
        default void weigh(Tile tile, Runnable source) {
            source.run();
        }
    }

    Stepper(StepPlan plan, Supplier<Kernels> choice, Kernels scalar) {
        this(plan, choice, scalar, new Alignment(System::nanoTime));
    }

    Stepper(StepPlan plan, Supplier<Kernels> choice, Kernels scalar, Alignment alignment) {
        this.alignment = alignment;
        this.plan = plan;
        this.waves = plan.model().waves();
        this.layers = plan.model().layout().layers();
        this.choice = choice;
        this.scalar = scalar;
        this.sources = plan.sources();
        this.absorbers = plan.absorbers();
        this.pressing = plan.load();
        int mediumSlots =
                pressing == null ? plan.model().mediumFields() : (Slots.LOADED_BOTTOM - Slots.BOTTOM) / SPAN + 1;
        this.frames = new FaceFrames(tile.work, waves, mediumSlots);
        this.marks = new StageMarks(tile.work, plan.model().layout());
    }

    /** Says when the run began, which a {@link Stage} may need to know in its first steps. */
    public void setStart(double time) {
        origin = time;
    }

    /** Advances a box of cells from time zero, with no witness. */
    public double advance(Patch patch, Box cells, double dt, double[][] target) {
        return advance(patch, cells, 0, dt, target, new Witness() {});
    }

    /**
     * Advances one of the boxes of {@link Tile#cover} and returns its Courant number. The patch's ghost cells must be
     * filled.
     *
     * @param target receives the new state; it may be the patch's own state if no other tile still has to read that
     * @throws NonFiniteException if the new state is not finite
     */
    public double advance(Patch patch, Box cells, double time, double dt, double[][] target, Witness witness) {
        Kernels kernels = choice.get();
        Mesh mesh = patch.mesh();
        double[] work = tile.work;
        boolean strang = plan.scheme().splitting() == Scheme.Splitting.STRANG;

        alignment.review(work, kernels.cells());
        loadPrepared(patch, cells.grow(Tile.HALO), kernels);
        if (pressing != null) {
            tile.loadPressure(patch, pressing);
        }
        if (strang) {
            kernels.system().relax(work, dt / 2, 0, tile.size());
        }
        kernels.cells().findPrimitives(work, 0, tile.size());
        if (tile.isMapped()) {
            if (layers > 1) {
                throw new IllegalArgumentException("a mapped grid turns the momenta of only one layer");
            }
            frames.begin(tile.size());
        }
        double courant =
                Math.max(sweep(kernels, Axis.X, cells, dt / mesh.dx()), sweep(kernels, Axis.Y, cells, dt / mesh.dy()));
        if (tile.isMapped()) {
            frames.end();
        }
        int from = tile.index(cells.i0(), cells.j0());
        int to = tile.index(cells.i1(), cells.j1() - 1);
        Stage stage = kernels.system().stage();
        Stage.Step step = new Stage.Step(tile.size(), tile.rowLength(), time - origin, dt, mesh.dx(), mesh.dy());
        Stage acting = stage != null && stage.acts(work, step) ? stage : null;
        if (acting != null) {
            marks.mark(tile, patch, kernels.cells());
            acting.begin(work, step);
            courant = Math.max(courant, greatestCourant(kernels, cells, from, to));
        }
        witness.fluxesReady(tile);

        if (acting != null) {
            acting.push(work, step);
        }
        for (int field = 0; field < waves.fields(); field++) {
            if (!kernels.waves().update(work, field, tile.rowLength(), dt / mesh.dx(), dt / mesh.dy(), from, to)) {
                requireFinite(mesh, cells, field);
            }
        }
        if (kernels.cells().mayBeOverdrawn(work, from, to)) {
            witness.overdrawn(tile);
        }
        kernels.cells().dryOut(work, from, to);
        apply(sources, patch, time, dt, kernels.cells(), witness);
        if (acting != null) {
            acting.finish(work, step);
            kernels.cells().dryOut(work, from, to);
        } else if (stage != null) {
            stage.clear(work, step);
        }
        kernels.system().relax(work, strang ? dt / 2 : dt, from, to);
        apply(absorbers, patch, time, dt, kernels.cells(), witness);
        tile.store(patch, cells, target);
        return courant;
    }

    private void apply(List<TileSource> terms, Patch patch, double time, double dt, CellKernel cells, Witness witness) {
        for (TileSource term : terms) {
            if (term.addsWater()) {
                witness.weigh(tile, () -> term.apply(tile, patch, time, dt, cells));
            } else {
                term.apply(tile, patch, time, dt, cells);
            }
        }
    }

    /** The state of a few cells as a step would see it at its start. The tile is valid until the next call. */
    public Tile inspect(Patch patch, Box cells) {
        loadPrepared(patch, cells, scalar);
        return tile;
    }

    private void loadPrepared(Patch patch, Box held, Kernels kernels) {
        tile.load(patch, held, kernels.cells());
        kernels.system().prepare(tile.work, 0, tile.size());
        kernels.cells().dryOut(tile.work, 0, tile.size());
        if (plan.limitsSpeedBefore()) {
            kernels.cells().limitSpeed(tile.work, 0, tile.size());
        }
    }

    /**
     * Finds the fluxes through the faces that an axis crosses, and the transverse fluxes, and returns the Courant
     * number.
     */
    private double sweep(Kernels kernels, Axis axis, Box cells, double dtOverSpacing) {
        Sweep plain = Sweep.over(axis, tile.rowLength()).layered(layers);
        Sweep sweep = pressing == null ? plain : plain.loaded();
        // The cells' own faces, and those of one more line on each side, whose transverse waves reach the cells.
        Box faces = cells.grow(1).withRange(axis, cells.start(axis), cells.end(axis) + 1);
        int from = tile.index(faces.i0(), faces.j0());
        int to = tile.index(faces.i1(), faces.j1() - 1);

        if (tile.isMapped()) {
            solveMapped(kernels, sweep, dtOverSpacing, from, to);
            return greatestCourant(kernels, faces, from, to);
        }
        // Dry land is skipped, but only with one layer: a lower layer may be wet where the top one is dry.
        int firstWet = layers > 1 ? 0 : tile.firstWet();
        int endOfWet = layers > 1 ? tile.size() : tile.endOfWet(firstWet);
        int start = Math.max(from, firstWet);
        int end = Math.min(to, endOfWet + sweep.along());
        if (firstWet == endOfWet || start >= end) {
            tile.clearSweep(sweep, waves.fields(), from, to, to, to);
            return 0;
        }
        solve(kernels, sweep, dtOverSpacing, start, end);
        tile.clearSweep(sweep, waves.fields(), from, start, end, to);
        return greatestCourant(kernels, faces, start, end);
    }

    /**
     * Finds the fluxes in a range of faces. The loops start a few faces early, at a cache line, and those results are
     * not used.
     */
    private void solve(Kernels kernels, Sweep sweep, double dtOverSpacing, int from, int to) {
        double[] work = tile.work;
        kernels.system().solveFaces(work, sweep, alignment.back(from - sweep.along()), to + sweep.along());
        kernels.waves().findFluxes(work, sweep, dtOverSpacing, alignment.back(from), to);
        if (plan.scheme().transverse() != Scheme.Transverse.NOTHING) {
            kernels.system().splitTransverse(work, sweep, alignment.back(from), to - sweep.along());
        }
    }

    private void solveMapped(Kernels kernels, Sweep sweep, double dtOverSpacing, int from, int to) {
        frames.solveFaces(kernels, sweep, from - sweep.along(), to + sweep.along());
        kernels.waves().measureFaces(tile.work, sweep, dtOverSpacing, from, to);
        frames.measureWalls(sweep, dtOverSpacing, from, to);
        kernels.waves().limitAll(tile.work, sweep, from, to);
        frames.limitAtWalls(sweep, from, to);
        kernels.waves().assembleAll(tile.work, sweep, from, to);
        frames.turnFluxesBack(kernels.cells(), sweep, from, to);
        if (plan.scheme().transverse() != Scheme.Transverse.NOTHING) {
            frames.splitTransverse(kernels, sweep, from, to);
        }
    }

    /** The greatest Courant number of the faces or cells in a range, leaving out those between the rows of a box. */
    private double greatestCourant(Kernels kernels, Box faces, int from, int to) {
        double[] work = tile.work;
        for (int rowEnd = tile.index(faces.i1(), faces.j0()); rowEnd < to; rowEnd += tile.rowLength()) {
            for (int k = rowEnd; k < rowEnd + tile.rowLength() - faces.width(); k++) {
                work[Slots.COURANT + k] = 0;
            }
        }
        Arrays.fill(work, Slots.COURANT + to, Slots.COURANT + to + SPAN - CAPACITY, 0);
        return kernels.waves().greatestCourant(work, from, to);
    }

    /**
     * Throws if a field is not finite in a box. The kernel may have raised its alarm for cells between the rows, which
     * do not count.
     */
    private void requireFinite(Mesh mesh, Box cells, int field) {
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                if (!Double.isFinite(tile.state(field, i, j))) {
                    throw new NonFiniteException(plan.model().fields().get(field), mesh.x(i + 0.5), mesh.y(j + 0.5));
                }
            }
        }
    }

    /** A batch of Riemann problems for the same thread. */
    public FacePairs newFacePairs() {
        return new FacePairs(waves, layers, choice, pressing);
    }
}
