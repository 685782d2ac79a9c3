package org.jgeoclaw.physics.layers;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.FieldLayout;
import org.jgeoclaw.model.LevelTransfer;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.SystemKernel;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.terrain.Bottom;

/**
 * The shallow water equations for a light layer (1) on a heavy one (2), after K. T. Mandli, Ocean Modelling 72 (2013).
 * With r = rho1 / rho2 and the bottom b, they are
 *
 * <pre>
 * (h1)_t + div(h1 u1) = 0
 * (h1 u1)_t + div(h1 u1 u1) + g h1 grad(h1 + h2 + b) = 0
 * (h2)_t + div(h2 u2) = 0
 * (h2 u2)_t + div(h2 u2 u2) + g h2 grad(r h1 + h2 + b) = 0
 * </pre>
 *
 * <p>The state holds depths and discharges. GeoClaw's holds those times the layer's density.
 *
 * @param eigenspace the waves into which a face is split
 * @param frontEigenspace those of a face across which the lower layer stands above dry ground
 * @param shearTolerance the greatest squared slip between the layers, over g (1 - r) (h1 + h2), that is not warned of
 * @param consistent whether to depart from GeoClaw where that loses water or disturbs a sea at rest
 */
public record TwoLayers(
        Water water,
        Layer upper,
        Layer lower,
        Eigenspace eigenspace,
        Eigenspace frontEigenspace,
        double shearTolerance,
        boolean consistent)
        implements Model {
    /** The step from a field of the upper layer to the same field of the lower one. */
    public static final int LOWER = 3;

    /** The places in the medium of the depths that the layers have at rest. */
    public static final int UPPER_REST_DEPTH = 1;

    public static final int LOWER_REST_DEPTH = 2;

    /** A layer that is thinner than this many dry tolerances slides at any speed, and carries nothing. */
    private static final double FILM = 100;

    private static final List<Field> FIELDS = List.of(Field.H, Field.HU, Field.HV, Field.H, Field.HU, Field.HV);
    private static final FieldLayout HELD_BY_WALLS = new FieldLayout(FIELDS, FIELDS.size(), 3);
    private static final FieldLayout TOP_HELD_BY_WALLS = new FieldLayout(FIELDS, FIELDS.size(), 3, LOWER);

    /**
     * One layer's constants.
     *
     * @param surface the elevation of its top at rest
     * @param waveTolerance the departure from that which asks for finer cells
     */
    public record Layer(double density, double surface, double waveTolerance) {}

    /** The same layers, solved by the consistent scheme. */
    public TwoLayers madeConsistent() {
        return new TwoLayers(water, upper, lower, eigenspace, frontEigenspace, shearTolerance, true);
    }

    /** The upper layer's density over the lower one's. */
    public double densityRatio() {
        return upper.density / lower.density;
    }

    @Override
    public String name() {
        return "two-layer SWE";
    }

    @Override
    public String description() {
        return String.format(
                Locale.ROOT,
                "%s, with the densities %s and %s, and %s scheme",
                name(),
                upper.density,
                lower.density,
                consistent ? "the consistent" : "GeoClaw's");
    }

    @Override
    public void fix(FixedSettings settings) {
        settings.put("rho", upper.density, lower.density);
        settings.put("multilayer_data.eta", upper.surface, lower.surface);
    }

    /** GeoClaw's walls turn back only the upper layer. */
    @Override
    public FieldLayout layout() {
        return consistent ? HELD_BY_WALLS : TOP_HELD_BY_WALLS;
    }

    /** GeoClaw's code for layers misreads its list of those cells, and corrects none. */
    @Override
    public boolean refluxes() {
        return consistent;
    }

    @Override
    public void describeMedium(Patch patch, Bottom floor) {
        double[] bottom = patch.bottom();
        floor.cellMeans(patch.mesh(), patch.extent(), bottom);
        for (int k = 0; k < bottom.length; k++) {
            patch.medium()[UPPER_REST_DEPTH][k] = stillDepth(bottom[k]);
            patch.medium()[LOWER_REST_DEPTH][k] = lowerRestDepth(bottom[k]);
        }
    }

    @Override
    public double stillDepth(double bottom) {
        return Math.max(0, upper.surface - Math.max(lower.surface, bottom));
    }

    private double lowerRestDepth(double bottom) {
        return Math.max(0, lower.surface - bottom);
    }

    /** Gives a block the depths of the layers at rest. */
    public void fillAtRest(Block block) {
        double[] bottom = block.bottom();
        for (int k = 0; k < bottom.length; k++) {
            block.state()[Field.DEPTH][k] = stillDepth(bottom[k]);
            block.state()[LOWER + Field.DEPTH][k] = lowerRestDepth(bottom[k]);
        }
    }

    /** GeoClaw judges a new level's first step by the deeper layer alone, although the waves feel both. */
    @Override
    public double signalSpeed(Block block, int cell) {
        double above = block.state()[Field.DEPTH][cell];
        double below = block.state()[LOWER + Field.DEPTH][cell];
        return Math.sqrt(water.gravity() * (consistent ? above + below : Math.max(above, below)));
    }

    /** The cells in which a wet layer's top is too far from its place at rest, or its flow is faster than a speed. */
    public IntPredicate flags(Block block, double speedTolerance) {
        double[][] q = block.state();
        double[] bottom = block.bottom();
        return k -> {
            double below = q[LOWER + Field.DEPTH][k] > water.dryTolerance() ? q[LOWER + Field.DEPTH][k] : 0;
            return isDisturbed(q, LOWER, lower, k, bottom[k], speedTolerance)
                    || isDisturbed(q, 0, upper, k, bottom[k] + below, speedTolerance);
        };
    }

    private boolean isDisturbed(double[][] q, int first, Layer layer, int cell, double base, double speedTolerance) {
        double h = q[first + Field.DEPTH][cell];
        double hu = q[first + Field.X_MOMENTUM][cell];
        double hv = q[first + Field.Y_MOMENTUM][cell];
        return h > water.dryTolerance()
                && (Math.abs(h + base - layer.surface) > layer.waveTolerance
                        || Math.sqrt(hu * hu + hv * hv) / h > speedTolerance);
    }

    /**
     * The greater squared slip between the layers along an axis, over g (1 - r) (h1 + h2). At about 1 the equations
     * stop being hyperbolic. It is zero where a layer is only a film.
     */
    public double shear(Block block, int cell) {
        double[][] q = block.state();
        double above = q[Field.DEPTH][cell];
        double below = q[LOWER + Field.DEPTH][cell];
        if (Math.min(above, below) <= FILM * water.dryTolerance()) {
            return 0;
        }
        double x = q[Field.X_MOMENTUM][cell] / above - q[LOWER + Field.X_MOMENTUM][cell] / below;
        double y = q[Field.Y_MOMENTUM][cell] / above - q[LOWER + Field.Y_MOMENTUM][cell] / below;
        return Math.max(x * x, y * y) / (water.gravity() * (1 - densityRatio()) * (above + below));
    }

    /**
     * From the left: a surface wave, an internal wave, a shear wave in each layer, an internal wave and a surface wave.
     * Where the layers are solved apart, each has three of them. Limiters compare waves by their masses.
     */
    @Override
    public WavePattern waves() {
        int[] all = {0, 1, 2, 3, 4, 5};
        double light = densityRatio();
        return new WavePattern(FIELDS.size(), all, all, new int[] {0, 1, 2}, new int[] {4, 5}, all, all)
                .weighted(light, light, light, 1, 1, 1);
    }

    @Override
    public SystemKernel scalarKernel() {
        return new LayerKernel(this, waves());
    }

    /** There is no vector form. */
    @Override
    public SystemKernel vectorKernel() {
        return scalarKernel();
    }

    @Override
    public LevelTransfer transfer() {
        return new LayerTransfer(this);
    }

    /** Whether faces and cells with a dry layer have GeoClaw's rules. It has none that work with exact waves. */
    boolean hasGeoClawsShores() {
        return !consistent && eigenspace != Eigenspace.EXACT;
    }
}
