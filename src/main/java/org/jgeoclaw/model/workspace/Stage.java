package org.jgeoclaw.model.workspace;

import static org.jgeoclaw.model.workspace.Slots.SPAN;

import java.util.List;
import org.jgeoclaw.grid.Axis;

/**
 * The terms of a system that its waves do not cover and that need a cell's neighbours. A stage advances the fields that
 * have no fluxes, and may add to the fluxes and to the momenta. It keeps no state outside the workspace.
 */
public interface Stage {
    /** 1 in a cell that water may flow to and from, and 0 beyond a wall or an open side. */
    int WITHIN = Slots.SPEED;

    /** 1 in a cell whose flow this level computes, and 0 where a coarser level or a hook prescribes the flow. */
    int FREE = WITHIN + SPAN;

    /** For each axis, 0 in a cell beside an open side that the axis crosses, and else 1. */
    int ENCLOSED = FREE + SPAN;

    /** How far the floor rises in this step. */
    int RISE = ENCLOSED + 2 * SPAN;

    /** The part of h div(u) that comes from the geometry and not from the faces, as on a radial grid. */
    int SPREADING = RISE + SPAN;

    /** The first of the 50 slots that the stage may use as it likes. */
    int OWN = SPREADING + SPAN;

    /**
     * The time step, and the layout of the workspace's cells. {@link Tile#HALO} rings of cells surround those to be
     * advanced.
     *
     * @param row the offset from one row to the next, or zero in one dimension
     * @param age the time since the start of the run
     */
    record Step(int size, int row, double age, double dt, double dx, double dy) {
        private static final List<Axis> LINE = List.of(Axis.X);
        private static final List<Axis> PLANE = List.of(Axis.X, Axis.Y);

        public List<Axis> axes() {
            return row == 0 ? LINE : PLANE;
        }

        /** The offset to the next cell along an axis. */
        public int along(Axis axis) {
            return axis == Axis.X ? 1 : row;
        }

        public double spacing(Axis axis) {
            return axis == Axis.X ? dx : dy;
        }

        /** The first cell that remains when the given number of outer rings is left out. */
        public int start(int rings) {
            return rings * (row + 1);
        }

        /** The index after the last cell that remains when the given number of outer rings is left out. */
        public int end(int rings) {
            return size - start(rings);
        }
    }

    /** Whether the stage has anything to do in these cells. If not, only {@link #clear} is called. */
    boolean acts(double[] work, Step step);

    /**
     * Starts the stage, once the waves' fluxes are assembled and the slots above are set. It leaves the state
     * unchanged, and writes each cell's Courant number to {@link Slots#COURANT}.
     */
    void begin(double[] work, Step step);

    /** Adds to the momenta the forces that are not part of the fluxes, before the fluxes are applied. */
    void push(double[] work, Step step);

    /** Writes the stage's fields, once the depth has its value at the end of the step. */
    void finish(double[] work, Step step);

    /** Sets the stage's fields to the values that they have where it does not act. */
    void clear(double[] work, Step step);
}
