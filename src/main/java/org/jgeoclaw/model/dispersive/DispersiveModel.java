package org.jgeoclaw.model.dispersive;

import static org.jgeoclaw.model.scheme.Slots.BOTTOM;
import static org.jgeoclaw.model.scheme.Slots.SPAN;

import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.scheme.SystemKernel;
import org.jgeoclaw.model.scheme.WavePattern;
import org.jgeoclaw.terrain.Bottom;

/**
 * What the hyperbolic approximations of the Serre-Green-Naghdi equations share, as discretised by Munoz-Moncayo and
 * Ketcheson, "Adaptive, efficient, and scalable water wave modeling with dispersive hyperbolic systems".
 */
public abstract class DispersiveModel implements Model {
    /** The component of the medium that holds c^2. */
    public static final int SPEED_SQUARED = 1;

    /** The component of the medium that holds phi. */
    public static final int WEIGHT = 2;

    /** The slot of c^2. */
    public static final int C2 = BOTTOM + SPEED_SQUARED * SPAN;

    static final int PHI = BOTTOM + WEIGHT * SPAN;

    /** A phi or c^2 no greater than this means shallow water. */
    public static final double OFF = 1e-13;

    private final Water water;
    private final Dispersion dispersion;
    private final Equations equations;
    private final WavePattern waves;

    protected DispersiveModel(Water water, Dispersion dispersion, Equations equations) {
        this.water = water;
        this.dispersion = dispersion;
        this.equations = equations;
        this.waves = equations.pattern();
    }

    protected abstract Relaxation scalarRelaxation();

    protected abstract Relaxation vectorRelaxation();

    public final Dispersion dispersion() {
        return dispersion;
    }

    final Equations equations() {
        return equations;
    }

    @Override
    public final Water water() {
        return water;
    }

    @Override
    public final List<Field> fields() {
        return equations.fields();
    }

    @Override
    public final WavePattern waves() {
        return waves;
    }

    @Override
    public final int mediumFields() {
        return 3;
    }

    @Override
    public final void describeMedium(Patch patch, Bottom floor) {
        Mesh mesh = patch.mesh();
        Box cells = patch.extent();
        Block around = new Block(cells.grow(1), 0, 1);
        double[] bottom = around.bottom();
        floor.cellMeans(mesh, around.extent(), bottom);
        patch.copy(patch.bottom(), cells, around, bottom, 0, 0);

        int row = around.stride();
        for (int j = cells.j0(), k = 0; j < cells.j1(); j++) {
            double y = mesh.y(mesh.inside(Axis.Y, j) + 0.5);
            int at = around.index(cells.i0(), j);
            double before = highest(bottom, at - 1, row);
            double here = highest(bottom, at, row);
            for (int i = cells.i0(); i < cells.i1(); i++, at++, k++) {
                double after = highest(bottom, at + 1, row);
                double depth = water.seaLevel() - Math.max(here, Math.max(before, after));
                double weight = dispersion.weight(depth, mesh.x(mesh.inside(Axis.X, i) + 0.5), y);
                patch.medium()[WEIGHT][k] = weight;
                patch.medium()[SPEED_SQUARED][k] = dispersion.speedSquared(water.gravity(), depth, weight);
                before = here;
                here = after;
            }
        }
    }

    /** Derives the medium of one row from its bottom. Each cell takes that of the cell at its entry in {@code sources}. */
    public final void describeMedium(Block row, int[] sources) {
        double[] bottom = row.bottom();
        for (int k = 0; k < bottom.length; k++) {
            double depth = water.seaLevel() - highest(bottom, sources[k], 1);
            double weight = dispersion.weight(depth, 0, 0);
            row.medium()[WEIGHT][k] = weight;
            row.medium()[SPEED_SQUARED][k] = dispersion.speedSquared(water.gravity(), depth, weight);
        }
    }

    /** The highest bottom of a cell and those that are {@code row} before and after it. */
    private static double highest(double[] bottom, int at, int row) {
        return Math.max(bottom[at], Math.max(bottom[at - row], bottom[at + row]));
    }

    @Override
    public final double signalSpeed(Block block, int cell) {
        double h = block.state()[0][cell];
        double p = block.state()[equations.pressure()][cell] / h;
        return Math.sqrt(water.gravity() * h + Math.abs(p) + block.medium()[SPEED_SQUARED][cell]);
    }

    @Override
    public final SystemKernel scalarKernel() {
        return new ScalarDispersive(
                water,
                equations,
                dispersion.treatment(),
                new NormalSolver(water, equations, dispersion.treatment(), waves),
                new TransverseSolver(water, equations),
                new SlopeForce(water, equations, dispersion.treatment()),
                withBreaking(scalarRelaxation()));
    }

    @Override
    public final SystemKernel vectorKernel() {
        return new VectorDispersive(
                water,
                equations,
                dispersion.treatment(),
                new VectorNormalSolver(water, equations, dispersion.treatment(), waves),
                new VectorTransverseSolver(water, equations),
                new VectorSlopeForce(water, equations, dispersion.treatment()),
                withBreaking(vectorRelaxation()));
    }

    private Relaxation withBreaking(Relaxation relaxation) {
        return dispersion.treatment().breaking() ? new Breaking(water, fields(), relaxation) : relaxation;
    }
}
