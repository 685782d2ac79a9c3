package org.jgeoclaw.physics.dispersive;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.SPAN;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.FieldLayout;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.simulation.restart.FixedSettings;
import org.jgeoclaw.snapshot.Fingerprint;
import org.jgeoclaw.terrain.Bottom;
import org.jspecify.annotations.Nullable;

/**
 * What the hyperbolic approximations of the Serre-Green-Naghdi equations share: a medium that says where they are
 * dispersive, and how fast their pressure relaxes there.
 */
public abstract class DispersiveModel implements Model {
    /** The component of the medium that holds c^2. */
    public static final int SPEED_SQUARED = 1;

    /** The component of the medium that holds phi. */
    public static final int WEIGHT = 2;

    /** The slot of c^2. */
    public static final int C2 = BOTTOM + SPEED_SQUARED * SPAN;

    /** The slot of phi. */
    public static final int PHI = BOTTOM + WEIGHT * SPAN;

    /** A cell whose phi or c^2 is no greater than this is solved as shallow water. */
    public static final double OFF = 1e-13;

    private final Water water;
    private final Dispersion dispersion;
    private final Closure closure;
    private final Discretisation discretisation;
    private final FieldLayout layout;

    protected DispersiveModel(Water water, Dispersion dispersion, Closure closure, Discretisation discretisation) {
        this.water = water;
        this.dispersion = dispersion;
        this.closure = closure;
        this.discretisation = discretisation;
        this.layout = new FieldLayout(closure.fields(), discretisation.waves().fields(), WEIGHT + 1);
    }

    /** The model as a dispersive one, or null if it is not one or if bouss.data has switched its dispersion off. */
    public static @Nullable DispersiveModel acting(Model model) {
        return model instanceof DispersiveModel dispersive && dispersive.isOn() ? dispersive : null;
    }

    private boolean isOn() {
        return Double.isFinite(dispersion.shallow());
    }

    @Override
    public final String description() {
        return isOn() ? name() + dispersion.describe() : "SWE";
    }

    @Override
    public final void fix(FixedSettings settings) {
        // A run that gives no alpha records the paper's value in its checkpoints.
        settings.put("alpha", dispersion.treatment().fitted() ? Dispersion.USUAL_ALPHA : dispersion.alpha());
        settings.put("the reference depth", dispersion.referenceDepth());
        settings.put("the transition depth", dispersion.shallow(), dispersion.deep());
        settings.put("the shape of the transition", dispersion.ramp().name());
        settings.put("gravity", water.gravity());
        Fingerprint regions = new Fingerprint();
        for (RuledRectangle region : dispersion.shallowWaterRegions()) {
            region.rules().forEach(rule -> regions.add(rule.station(), rule.lower(), rule.upper()));
        }
        settings.put("the regions of SWE", regions.text());
    }

    @Override
    public final String mediumRule() {
        return dispersion.treatment().fitted() ? "fitted alpha" : "";
    }

    @Override
    public final boolean followsRestLevels() {
        return !isPublished();
    }

    public final Dispersion dispersion() {
        return dispersion;
    }

    public final Closure closure() {
        return closure;
    }

    @Override
    public final Water water() {
        return water;
    }

    @Override
    public final FieldLayout layout() {
        return layout;
    }

    @Override
    public final WavePattern waves() {
        return discretisation.waves();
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
        Shapes shapes = patch.shapes();
        Dispersion inLakes = inLakes(patch);
        for (int j = cells.j0(), k = 0; j < cells.j1(); j++) {
            double y = mesh.y(mesh.inside(Axis.Y, j) + 0.5);
            double rowWidth = mesh.leastWidth(y);
            int at = around.index(cells.i0(), j);
            double before = highest(bottom, at - 1, row);
            double here = highest(bottom, at, row);
            for (int i = cells.i0(); i < cells.i1(); i++, at++, k++) {
                double after = highest(bottom, at + 1, row);
                double level = restLevel(patch, k);
                double depth = level - Math.max(here, Math.max(before, after));
                double weight = (level == water.seaLevel() ? dispersion : inLakes)
                        .weight(depth, mesh.x(mesh.inside(Axis.X, i) + 0.5), y);
                describeCell(patch, k, depth, shapes == null ? rowWidth : shapes.leastWidth(k, mesh), weight);
                before = here;
                here = after;
            }
        }
    }

    @Override
    public final void describeMedium(Block row, Line line, int[] sources) {
        double[] bottom = row.bottom();
        Dispersion inLakes = inLakes(row);
        for (int k = 0; k < bottom.length; k++) {
            double level = restLevel(row, sources[k]);
            double depth = level - highest(bottom, sources[k], 1);
            double weight = (level == water.seaLevel() ? dispersion : inLakes).weight(depth, 0, 0);
            describeCell(row, k, depth, line.width(sources[k]), weight);
        }
    }

    private Dispersion inLakes(Block block) {
        Block.Rest rest = block.rest();
        return rest == null ? dispersion : dispersion.inLakes(rest.deepestLake());
    }

    /** The level at which a cell's water rests. The published scheme uses sea level everywhere. */
    private double restLevel(Block block, int cell) {
        return isPublished() ? water.seaLevel() : block.restLevel(cell, water.seaLevel());
    }

    public final boolean isPublished() {
        return dispersion.treatment().variant() == Variant.PUBLISHED;
    }

    @Override
    public final boolean keepsVolume() {
        return !isPublished();
    }

    @Override
    public final boolean feelsFloorRise() {
        return !isPublished();
    }

    /** The alpha of a wet cell, or zero if the cell is not dispersive. A fitted alpha is c / sqrt(g h). */
    public final double alpha(Block block, int cell) {
        double c2 = block.medium()[SPEED_SQUARED][cell];
        if (c2 <= OFF) {
            return 0;
        }
        return dispersion.treatment().fitted()
                ? Math.min(dispersion.alpha(), Math.sqrt(c2 / (water.gravity() * block.state()[Field.DEPTH][cell])))
                : dispersion.alpha();
    }

    /** The energy of a wet cell's vertical motion and pressures, per unit area and divided by the water's density. */
    public final double nonHydrostaticEnergy(Block block, int cell) {
        double[][] q = block.state();
        double c2 = block.medium()[SPEED_SQUARED][cell];
        double motion = square(q[Closure.Full.W][cell]);
        double strain = square(q[closure.pressure()][cell]);
        if (closure instanceof Closure.Full) {
            motion += square(q[Closure.Full.SIGMA][cell]) / 12;
            strain += square(q[closure.bottomPressure()][cell]) / 6;
        } else {
            motion *= 2 / closure.bottomFactor();
        }
        return c2 > OFF ? (motion + strain / c2) / (2 * q[Field.DEPTH][cell]) : 0;
    }

    private static double square(double value) {
        return value * value;
    }

    private void describeCell(Block block, int cell, double depth, double width, double weight) {
        block.medium()[WEIGHT][cell] = dispersion.alphaAt(depth, width) > 0 ? weight : 0;
        block.medium()[SPEED_SQUARED][cell] = dispersion.speedSquared(water.gravity(), depth, width, weight);
    }

    /** The highest bottom among a cell and the two cells at an offset of {@code row} before and after it. */
    private static double highest(double[] bottom, int at, int row) {
        return Math.max(bottom[at], Math.max(bottom[at - row], bottom[at + row]));
    }

    @Override
    public final double signalSpeed(Block block, int cell) {
        double h = block.state()[Field.DEPTH][cell];
        double p = block.state()[closure.pressure()][cell] / h;
        return discretisation.signalSpeed(water.gravity() * h, p, block.medium()[SPEED_SQUARED][cell]);
    }

    @Override
    public final double speedUp(double depth, double width) {
        double alpha = dispersion.alphaAt(depth, width);
        return isOn() ? discretisation.signalSpeed(1, 0, alpha * alpha) : 1;
    }

    @Override
    public final SystemKernel scalarKernel() {
        return discretisation.scalarKernel();
    }

    @Override
    public final SystemKernel vectorKernel() {
        return discretisation.vectorKernel();
    }
}
