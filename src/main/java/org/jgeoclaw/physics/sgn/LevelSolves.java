package org.jgeoclaw.physics.sgn;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.amr.LevelPhase;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.numerics.elliptic.Gmres;
import org.jgeoclaw.numerics.elliptic.Runs;
import org.jgeoclaw.numerics.elliptic.VectorSystem;
import org.jgeoclaw.parallel.Workers;

/**
 * The implicit solves of a run in two dimensions (see {@link Boussinesq}).
 *
 * <p>Each step of a level starts with one system for psi over all its patches, and psi corrects the momenta before the
 * waves. At the level's edge psi is interpolated from the coarser level, in space and in time. So a level that may have
 * a finer one solves again at the end of its step, only to provide psi at that time for the interpolation.
 */
final class LevelSolves implements LevelPhase.Parts {
    /**
     * A solve stops when a sweep changes psi by less than this fraction. Gauges then differ from those of an exact
     * solve by about 1e-7.
     */
    private static final double TOLERANCE = 1e-8;

    /** A psi below this is no more than the rounding error in a sea at rest. */
    private static final double NOISE = 1e-14;

    private final Boussinesq settings;
    private final PlaneTerms terms;
    private final LevelPhase.Host host;
    private final Workers workers;
    private final List<PlaneTerms.Scratch> scratch;
    private final Map<Integer, Solver> solvers = new HashMap<>();
    private boolean hasStarted;
    private long solves;
    private long sweeps;

    /** A level's linear system, which is reused for as long as the level keeps the same patches. */
    private record Solver(List<Box> boxes, VectorSystem system) {}

    /**
     * For each patch of the level being advanced: the two momenta before their correction, and the two components of
     * psi.
     */
    private List<double[][]> atStart = List.of();

    LevelSolves(Boussinesq settings, PlaneTerms terms, LevelPhase.Host host, Workers workers) {
        this.settings = settings;
        this.terms = terms;
        this.host = host;
        this.workers = workers;
        scratch =
                Stream.generate(PlaneTerms.Scratch::new).limit(workers.count()).toList();
    }

    private boolean actOn(Level level) {
        return hasStarted && settings.scope().includes(level.mesh().level());
    }

    @Override
    public void beforeWaves(Level level, double start, double dt) {
        hasStarted |= level.mesh().level() == 1 && start >= settings.scope().start();
        if (!actOn(level)) {
            return;
        }
        VectorSystem system = solve(level);
        boolean isInterpolated = host.mayHaveFiner(level);
        atStart = workers.map(level.patches(), patch -> {
            double[][] q = patch.state();
            double[][] kept = isInterpolated
                    ? Arrays.stream(q).skip(1).map(double[]::clone).toArray(double[][]::new)
                    : new double[0][];
            terms.accelerate(patch, system, dt);
            for (Axis axis : Axis.values()) {
                int field = ImplicitModel.psi(axis);
                copyOut(system, axis, patch, isInterpolated ? kept[field - 1] : q[field]);
            }
            return kept;
        });
        host.shareGhostCells(level);
    }

    @Override
    public void afterWaves(Level level, double start, double dt) {
        if (!actOn(level) || !host.mayHaveFiner(level)) {
            return;
        }
        for (int n = 0; n < atStart.size(); n++) {
            System.arraycopy(atStart.get(n), 0, level.patches().get(n).spare(), 1, atStart.get(n).length);
        }
        host.fillGhostCells(level);
        VectorSystem system = solve(level);
        workers.forEach(level.patches(), patch -> {
            for (Axis axis : Axis.values()) {
                copyOut(system, axis, patch, patch.state()[ImplicitModel.psi(axis)]);
            }
        });
    }

    private VectorSystem solve(Level level) {
        VectorSystem system = systemOf(level);
        List<Patch> patches = level.patches();
        for (Patch patch : patches) { // neighbours share cells of the ring, so they take turns
            for (Box ring : Box.subtract(List.of(patch.cells().grow(1)), patch.cells())) {
                copyIn(patch, ring, system);
            }
        }
        workers.forEach(patches.size(), (n, worker) -> {
            copyIn(patches.get(n), patches.get(n).cells(), system);
            terms.assemble(patches.get(n), system, scratch.get(worker));
        });
        try {
            sweeps += system.solve(TOLERANCE, NOISE);
            solves++;
        } catch (Gmres.NoConvergence e) {
            Point place = system.runs().centre(e.worst());
            throw new LevelPhase.Failure(String.format(
                    Locale.ROOT,
                    "the linear system of %s %s, and is furthest from solved at x = %.8g, y = %.8g. Look for a cliff or a"
                            + " spike in the terrain there, or let SWE take over in deeper water",
                    settings.name(),
                    e.getMessage(),
                    place.x(),
                    place.y()));
        }
        return system;
    }

    private VectorSystem systemOf(Level level) {
        List<Box> boxes = level.patches().stream().map(Patch::cells).toList();
        Solver solver = solvers.get(level.mesh().level());
        if (solver == null || !solver.boxes.equals(boxes)) {
            Runs runs = new Runs(level.mesh(), boxes, settings.scope().isWritten());
            solver = new Solver(
                    boxes, new VectorSystem(runs, terms.form(), workers, solver == null ? null : solver.system));
            solvers.put(level.mesh().level(), solver);
        }
        return solver.system;
    }

    private static void copyIn(Patch patch, Box cells, VectorSystem system) {
        for (int j = cells.j0(); j < cells.j1(); j++) {
            int cell = system.runs().index(cells.i0(), j);
            for (Axis axis : Axis.values()) {
                double[] psi = patch.state()[ImplicitModel.psi(axis)];
                System.arraycopy(
                        psi, patch.index(cells.i0(), j), system.component(axis).values(), cell, cells.width());
            }
        }
    }

    private static void copyOut(VectorSystem system, Axis axis, Patch patch, double[] target) {
        Box cells = patch.cells();
        for (int j = cells.j0(); j < cells.j1(); j++) {
            int cell = system.runs().index(cells.i0(), j);
            System.arraycopy(system.component(axis).values(), cell, target, patch.index(cells.i0(), j), cells.width());
        }
    }

    @Override
    public List<String> summary() {
        return solves == 0
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "Solves: %d linear systems, with %.1f iterations each",
                        solves,
                        (double) sweeps / (double) solves));
    }
}
