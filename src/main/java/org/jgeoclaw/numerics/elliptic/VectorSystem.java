package org.jgeoclaw.numerics.elliptic;

import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A linear system for a vector (u, v) on the cells of a level, such as (1 - grad div)(u, v) = f, in which u is coupled
 * most strongly along x and v along y.
 *
 * <p>A sweep solves for u along each row with v known, and then for v along each column with that u. Its result depends
 * only on the v that it started from, so {@link Gmres} looks for the v that a sweep leaves unchanged. No matrix is ever
 * assembled.
 */
public final class VectorSystem {
    /**
     * A system with fewer unknowns than this is solved on one thread, since it is done before another would have
     * started.
     */
    private static final int WORTH_SHARING = 12_000;

    private final Runs runs;
    private final Workers workers;
    private final Component x;
    private final Component y;
    private final Gmres gmres;

    /** The unknowns: v, and after it the u that each periodic row takes from its other end. */
    private final double[] guess;

    private final double[] residual;
    private final boolean[] on;
    private final int unknowns;

    /** @param predecessor a system that is no longer needed, whose arrays this one takes over if they are long enough */
    public VectorSystem(Runs runs, Component.Form form, Workers workers, @Nullable VectorSystem predecessor) {
        this.runs = runs;
        this.workers = workers;
        unknowns = runs.size() + runs.wraps.size();
        int capacity = unknowns + unknowns / 4;
        if (predecessor != null && predecessor.guess.length >= unknowns) {
            x = predecessor.x;
            y = predecessor.y;
            guess = predecessor.guess;
            residual = predecessor.residual;
            gmres = predecessor.gmres;
            on = predecessor.on;
        } else {
            x = new Component(form, capacity);
            y = new Component(form, capacity);
            guess = new double[capacity];
            residual = new double[capacity];
            gmres = new Gmres(capacity);
            on = new boolean[capacity];
        }
    }

    public Runs runs() {
        return runs;
    }

    /**
     * One component's equations. They must be set before each solve, which overwrites them, in every cell that is
     * switched on.
     */
    public Component component(Axis axis) {
        return axis == Axis.X ? x : y;
    }

    /** Sets whether a cell has equations, and returns {@code wanted}. In a cell with none, the solution is zero. */
    public boolean switchOn(int cell, boolean wanted) {
        on[cell] = wanted;
        if (!wanted) {
            x.switchOff(cell);
            y.switchOff(cell);
        }
        return wanted;
    }

    public boolean isOn(int cell) {
        return on[cell];
    }

    /**
     * Solves the system. The components' values hold the initial guess beforehand and the solution afterwards.
     *
     * @param tolerance the change that a further sweep may still make, as a fraction of the solution
     * @param floor the change that is always small enough, as a root mean square. It serves when the solution is only
     *     rounding errors
     * @return the number of sweeps
     * @throws Gmres.NoConvergence with the index of the worst cell, which {@link Runs#centre} can locate
     */
    public int solve(double tolerance, double floor) {
        factorise();
        int size = runs.size();
        System.arraycopy(y.values, 0, guess, 0, size);
        for (int n = 0; n < runs.wraps.size(); n++) {
            guess[size + n] = x.values[runs.wraps.get(n).source()];
        }
        sweep(guess, 1, residual);
        double norm = Math.sqrt(Gmres.dot(x.values, x.values, 0, size) + Gmres.dot(y.values, y.values, 0, size));
        double goal = Math.max(tolerance * norm, floor * Math.sqrt(size));
        if (Math.sqrt(Gmres.dot(residual, residual, 0, unknowns)) <= goal) {
            return 1;
        }
        double[] givenU = takeRing(x.values);
        double[] givenV = takeRing(y.values);
        int sweeps = gmres.subtractSolution(
                (from, to) -> sweep(from, 0, to), residual, guess, unknowns, goal, this::forEach);
        for (int n = 0; n < givenU.length; n++) {
            x.values[runs.ring[n]] = givenU[n];
            y.values[runs.ring[n]] = givenV[n];
        }
        sweep(guess, 1, residual);
        return sweeps + 2;
    }

    /** Returns the ring's values and sets them to zero, since a correction is zero wherever values are given. */
    private double[] takeRing(double[] values) {
        double[] taken = new double[runs.ring.length];
        for (int n = 0; n < taken.length; n++) {
            taken[n] = values[runs.ring[n]];
            values[runs.ring[n]] = 0;
        }
        return taken;
    }

    private void factorise() {
        for (int cell : runs.ring) {
            x.clearRing(cell);
            y.clearRing(cell);
        }
        for (Runs.Fold fold : runs.folds) {
            component(fold.axis()).fold(fold.cell(), fold.atStart(), fold.sign());
        }
        forEach(runs.bands.size(), (n, worker) -> runs.bands.get(n).forEach(row -> x.factorise(row, -1)));
        forEach(runs.strips.size(), (n, worker) -> runs.strips.get(n).forEach(row -> y.factorise(row, row.down())));
    }

    /**
     * Does one sweep, and writes the unknowns before it minus those after it to {@code excess}, which is zero in the
     * ring.
     */
    private void sweep(double[] from, double share, double[] excess) {
        int size = runs.size();
        for (Runs.Image image : runs.images) {
            from[image.cell()] = image.signY() * from[image.source()];
            y.values[image.cell()] = from[image.cell()];
        }
        for (int n = 0; n < runs.wraps.size(); n++) {
            x.values[runs.wraps.get(n).cell()] = from[size + n];
        }
        forEach(runs.bands.size(), (n, worker) -> {
            for (Runs.Stretch row : runs.bands.get(n)) {
                x.forward(row, -1, from, share);
                x.backAlongRow(row);
            }
        });
        for (Runs.Image image : runs.images) {
            x.values[image.cell()] = image.signX() * x.values[image.source()];
            from[image.cell()] = 0;
        }
        forEach(runs.strips.size(), (n, worker) -> {
            List<Runs.Stretch> rows = runs.strips.get(n);
            for (Runs.Stretch row : rows) {
                y.forward(row, row.down(), x.values, share);
            }
            for (int row = rows.size() - 1; row >= 0; row--) {
                y.backAlongColumns(rows.get(row), from, excess);
            }
        });
        for (int n = 0; n < runs.wraps.size(); n++) {
            excess[size + n] = from[size + n] - x.values[runs.wraps.get(n).source()];
        }
        for (int cell : runs.ring) {
            excess[cell] = 0;
        }
    }

    private void forEach(int items, Workers.Body body) {
        if (unknowns < WORTH_SHARING) {
            for (int item = 0; item < items; item++) {
                body.run(item, 0);
            }
        } else {
            workers.forEach(items, body);
        }
    }
}
