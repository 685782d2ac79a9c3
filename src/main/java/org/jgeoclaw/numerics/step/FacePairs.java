package org.jgeoclaw.numerics.step;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CAPACITY;
import static org.jgeoclaw.model.workspace.Slots.SPAN;

import java.util.function.Supplier;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jspecify.annotations.Nullable;

/** Riemann problems between cells that are not neighbours in any tile, such as a coarse cell and a fine one. */
public final class FacePairs {
    /** The most pairs in a batch. */
    public static final int LIMIT = CAPACITY / 2;

    /** Left cells fill the first half of each slot and right cells the second. */
    private static final Sweep PAIRS = new Sweep(Axis.X, LIMIT, 0);

    private static final int NORMAL = Slots.normal(Axis.X);

    private final WavePattern waves;
    private final int layers;
    private final Supplier<Kernels> choice;
    private final @Nullable SurfaceLoad pressing;
    private final double[] work = new double[Slots.TOTAL];
    /** For each pair, whether its momenta have been rotated into the frame of a mapped face. */
    private final boolean[] turned = new boolean[LIMIT];

    FacePairs(WavePattern waves, int layers, Supplier<Kernels> choice, @Nullable SurfaceLoad pressing) {
        this.pressing = pressing;
        this.waves = waves;
        this.layers = layers;
        this.choice = choice;
    }

    /**
     * Sets up a Riemann problem at one side of a tile's cell, between two versions of what lies beyond that side. A
     * cell of another block is the outer state, and the tile's own neighbour there is the inner state.
     */
    public void set(int pair, Tile tile, int i, int j, Side side, Block other, int otherCell) {
        Sweep sweep = Sweep.over(side.axis(), tile.rowLength()).layered(layers);
        int cell = tile.index(i, j);
        int neighbour = cell + side.outward() * sweep.along();
        int outer = side.outward() > 0 ? pair + LIMIT : pair;
        int inner = side.outward() > 0 ? pair : pair + LIMIT;
        for (int field = 0; field < waves.fields(); field++) {
            work[Slots.conserved(field) + outer] = other.state()[sweep.unturn(field)][otherCell];
            work[Slots.conserved(field) + inner] = tile.work[sweep.conserved(field) + neighbour];
        }
        for (int component = 0; component < other.medium().length; component++) {
            work[BOTTOM + component * SPAN + outer] = other.medium()[component][otherCell];
            work[BOTTOM + component * SPAN + inner] = tile.work[BOTTOM + component * SPAN + neighbour];
        }
        if (pressing != null) {
            double head = pressing.head().applyAsDouble(other.own()[pressing.field()][otherCell]);
            work[Slots.LOADED_BOTTOM + outer] = work[BOTTOM + outer] + head;
            work[Slots.LOADED_BOTTOM + inner] = tile.work[Slots.LOADED_BOTTOM + neighbour];
        }
        int face = Math.max(cell, neighbour);
        work[PAIRS.faceScale() + LIMIT + pair] = tile.work[sweep.faceScale() + face];
        turned[pair] = tile.isMapped();
        if (turned[pair]) {
            work[NORMAL + pair] = tile.work[Slots.normal(side.axis()) + face];
            work[NORMAL + SPAN + pair] = tile.work[Slots.normal(side.axis()) + SPAN + face];
            turn(pair, outer, other.state()[Field.X_MOMENTUM][otherCell], other.state()[Field.Y_MOMENTUM][otherCell]);
            turn(pair, inner, tile.work[Slots.HU + neighbour], tile.work[Slots.HV + neighbour]);
        }
    }

    private void turn(int pair, int cell, double hu, double hv) {
        double cos = work[NORMAL + pair];
        double sin = work[NORMAL + SPAN + pair];
        work[Slots.HU + cell] = cos * hu + sin * hv;
        work[Slots.HV + cell] = cos * hv - sin * hu;
    }

    /** Solves the first {@code count} problems. */
    public void solve(int count) {
        Kernels kernels = choice.get();
        kernels.cells().findPrimitives(work, 0, count);
        kernels.cells().findPrimitives(work, LIMIT, LIMIT + count);
        kernels.system().solveFaces(work, pressing == null ? PAIRS : PAIRS.loaded(), LIMIT, LIMIT + count);
    }

    /** The sum of a problem's waves: the flux on its right minus the flux on its left, including the bottom's force. */
    public double jump(int pair, Axis axis, int field) {
        if (turned[pair] && (field == 1 || field == 2)) {
            double cos = work[NORMAL + pair];
            double sin = work[NORMAL + SPAN + pair];
            return field == 1 ? cos * sum(pair, 1) - sin * sum(pair, 2) : cos * sum(pair, 2) + sin * sum(pair, 1);
        }
        return sum(pair, Sweep.turn(axis, layers, field));
    }

    private double sum(int pair, int turnedField) {
        double sum = 0;
        for (int entry : waves.entriesOf(turnedField)) {
            sum += work[entry + LIMIT + pair];
        }
        return sum;
    }
}
