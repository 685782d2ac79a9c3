package org.jgeoclaw.numerics.step;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.CAPACITY;
import static org.jgeoclaw.model.workspace.Slots.SPAN;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.FieldLayout;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Stage;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.numerics.wave.ScalarWaves;

/**
 * The kernels of the wave-propagation method, applied to one row of cells of any widths. A row is a block with
 * {@link Tile#HALO} ghost cells at each end, and has no transverse flow.
 */
public final class LineStepper {
    private static final int HALO = Tile.HALO;
    private static final Sweep SWEEP = new Sweep(Axis.X, 1, SPAN);
    private static final int CROSS_MOMENTUM = Field.momentum(Axis.Y);

    private final Supplier<Kernels> choice;
    private final double[] work = new double[Slots.TOTAL];

    private final int fluxFields;
    private final StageMarks marks;
    private final Exchange exchange = new Exchange();

    /**
     * The shape of a row.
     *
     * @param inverseWidths one over each cell's width in metres
     * @param spreading for each cell, div(u) = u_x + spreading u
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Shape(double[] inverseWidths, double[] spreading, Boundary west, Boundary east) {}

    /** The discharges through the ends of the row in its last step, towards increasing x. */
    public static final class Exchange {
        private double west;
        private double east;

        public double west() {
            return west;
        }

        public double east() {
            return east;
        }
    }

    public Exchange exchange() {
        return exchange;
    }

    LineStepper(FieldLayout layout, Supplier<Kernels> choice) {
        this.choice = choice;
        this.fluxFields = layout.fluxFields();
        this.marks = new StageMarks(work, layout);
        Tile.makeCartesian(work);
    }

    /**
     * Propagates the waves of one step, and returns its Courant number, which is NaN if the new state is not finite. As
     * in GeoClaw, the first ghost cell at each end gets the first-order wave that enters it.
     *
     * @param age the time since the start of the run
     * @param relaxFirst the time by which the model's relaxation is advanced before the waves
     */
    public double propagate(Block row, Shape shape, double age, double dt, double relaxFirst, double[][] target) {
        Kernels kernels = choice.get();
        int length = row.stride();
        double courant = 0;
        for (int start = 0; start < length - 2 * HALO; start += CAPACITY - 2 * HALO) {
            int size = Math.min(CAPACITY, length - start);
            copyIn(row, start, size);
            System.arraycopy(shape.inverseWidths, start, work, Slots.INVERSE_CAPACITY, size);
            kernels.system().prepare(work, 0, size);
            kernels.cells().dryOut(work, 0, size);
            if (relaxFirst > 0) {
                kernels.system().relax(work, relaxFirst, 0, size);
            }
            courant = Math.max(courant, solve(kernels, size, dt));
            int from = start == 0 ? 0 : HALO;
            int to = start + size == length ? size : size - HALO;
            Stage stage = kernels.system().stage();
            Stage.Step step = new Stage.Step(size, 0, age, dt, 1, 1);
            Stage acting = stage != null && stage.acts(work, step) ? stage : null;
            if (acting != null) {
                mark(kernels, row, shape, start, size);
                acting.begin(work, step);
                courant = Math.max(courant, greatestCourant(kernels, size - HALO));
            }
            if (start == 0) {
                exchange.west = work[Slots.rightFlux(Axis.X, Field.DEPTH) + HALO] + work[Slots.HU + HALO];
            }
            exchange.east = work[Slots.leftFlux(Axis.X, Field.DEPTH) + size - HALO] + work[Slots.HU + size - HALO - 1];
            if (acting != null) {
                acting.push(work, step);
            }
            for (int field = 0; field < fluxFields; field++) {
                if (field != CROSS_MOMENTUM) {
                    courant += update(field, size, dt);
                }
            }
            if (acting != null) {
                acting.finish(work, step);
                restoreGhosts(row, start, size);
            } else if (stage != null) {
                stage.clear(work, step);
            }
            for (int field = 0; field < target.length; field++) {
                System.arraycopy(work, Slots.conserved(field) + from, target[field], start + from, to - from);
            }
        }
        return courant;
    }

    private double solve(Kernels kernels, int size, double dt) {
        kernels.cells().findPrimitives(work, 0, size);
        kernels.system().solveFaces(work, SWEEP, 1, size);
        kernels.waves().measureFaces(work, SWEEP, dt, HALO, size - 1);
        kernels.waves().limitAll(work, SWEEP, HALO, size - 1);
        for (int field = 0; field < fluxFields; field++) {
            if (field != CROSS_MOMENTUM) {
                kernels.waves().assemble(work, SWEEP, field, HALO, size - 1);
            }
        }
        return greatestCourant(kernels, size - 1);
    }

    private double greatestCourant(Kernels kernels, int to) {
        Arrays.fill(work, Slots.COURANT + to, Slots.COURANT + to + SPAN - CAPACITY, 0);
        return kernels.waves().greatestCourant(work, HALO, to);
    }

    private void mark(Kernels kernels, Block row, Shape shape, int start, int size) {
        marks.reset(kernels.cells(), size);
        if (start == 0) {
            marks.markSide(shape.west, Axis.X, HALO, -1, HALO);
        }
        int last = row.stride() - HALO - 1 - start;
        if (last < size - 1) {
            marks.markSide(shape.east, Axis.X, last, 1, size - 1 - last);
        }
        double[] rise = row.rise();
        if (rise != null) {
            System.arraycopy(rise, start, work, Stage.RISE, size);
        }
        for (int k = 0; k < size; k++) {
            work[Stage.SPREADING + k] = work[Stage.ENCLOSED + k] * shape.spreading[start + k] * work[Slots.HU + k];
        }
    }

    /**
     * Restores the ghost cells at the upper end, which a vector loop may have overwritten by running past its range.
     */
    private void restoreGhosts(Block row, int start, int size) {
        for (int field = 1; field < row.state().length; field++) {
            System.arraycopy(row.state()[field], start + size - HALO, work, Slots.conserved(field) + size - HALO, HALO);
        }
    }

    /** Applies the fluxes to one field. Returns zero, or NaN if any new value is not finite. */
    private double update(int field, int size, double dt) {
        int q = Slots.conserved(field);
        int left = Slots.of(Slots.LEFT_FLUX, Axis.X, field);
        int right = Slots.of(Slots.RIGHT_FLUX, Axis.X, field);
        double alarm = 0;
        for (int k = HALO; k < size - HALO; k++) {
            double value = work[q + k] - dt * work[Slots.INVERSE_CAPACITY + k] * (work[left + k + 1] - work[right + k]);
            work[q + k] = ScalarWaves.withoutDust(value);
            alarm += 0 * value;
        }
        work[q + HALO - 1] -= work[Slots.INTO_LEFT + field * SPAN + HALO];
        work[q + size - HALO] -= work[Slots.INTO_RIGHT + field * SPAN + size - HALO];
        return alarm;
    }

    /** Advances the model's own source terms. */
    public void relax(Block row, double dt) {
        int first = CROSS_MOMENTUM + 1;
        for (int start = 0; start < row.stride() && first < row.state().length; start += CAPACITY) {
            int size = Math.min(CAPACITY, row.stride() - start);
            copyIn(row, start, size);
            choice.get().system().relax(work, dt, 0, size);
            for (int field = first; field < row.state().length; field++) {
                System.arraycopy(work, Slots.conserved(field), row.state()[field], start, size);
            }
        }
    }

    private void copyIn(Block row, int start, int size) {
        for (int field = 0; field < row.state().length; field++) {
            System.arraycopy(row.state()[field], start, work, Slots.conserved(field), size);
        }
        for (int component = 0; component < row.medium().length; component++) {
            System.arraycopy(row.medium()[component], start, work, BOTTOM + component * SPAN, size);
        }
    }
}
