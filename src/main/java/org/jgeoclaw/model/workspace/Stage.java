package org.jgeoclaw.model.workspace;

import static org.jgeoclaw.model.workspace.Slots.SPAN;

import java.util.List;
import org.jgeoclaw.grid.Axis;

/**
 * The part of a step that a system takes beside its waves, and that reads a cell's neighbours. It advances the fields
 * that have no fluxes, and may add to the fluxes and to the momenta. It keeps nothing outside the workspace.
 */
public interface Stage {
    /** 1 in a cell that water may flow to and from, and 0 beyond a wall or an open side. */
    int WITHIN = Slots.SPEED;

    /** 1 in a cell whose flow is this level's own, and 0 where a coarser level or a hook gives it. */
    int FREE = WITHIN + SPAN;

    /** For each axis, 0 in a cell beside an open side that the axis crosses, and else 1. */
    int ENCLOSED = FREE + SPAN;

    /** How far the floor rises in this step. */
    int RISE = ENCLOSED + 2 * SPAN;

    /** The part of h div(u) that no face shows, as on a radial line. */
    int SPREADING = RISE + SPAN;

    /** The first of the slots that are the stage's own, of which there are 50. */
    int OWN = SPREADING + SPAN;

    /**
     * The cells in a workspace, which have {@link Tile#HALO} rings around those to be advanced, and the step.
     *
     * @param row the step from one row to the next, or zero on a line
     * @param age how long the run has lasted
     */
    record Step(int size, int row, double age, double dt, double dx, double dy) {
        private static final List<Axis> LINE = List.of(Axis.X);
        private static final List<Axis> PLANE = List.of(Axis.X, Axis.Y);

        public List<Axis> axes() {
            return row == 0 ? LINE : PLANE;
        }

        /** The step to the next cell along an axis. */
        public int along(Axis axis) {
            return axis == Axis.X ? 1 : row;
        }

        public double spacing(Axis axis) {
            return axis == Axis.X ? dx : dy;
        }

        /** The first cell that has a number of rings outside it. */
        public int start(int rings) {
            return rings * (row + 1);
        }

        /** The place after the last such cell. */
        public int end(int rings) {
            return size - start(rings);
        }
    }

    /** Whether it has anything to do in these cells. If not, only {@link #clear} is called. */
    boolean acts(double[] work, Step step);

    /**
     * Comes once the waves' fluxes are assembled and the marks above are set. It leaves the state as it is, and writes
     * each cell's Courant number to {@link Slots#COURANT}.
     */
    void begin(double[] work, Step step);

    /** Adds to the momenta what is no part of the fluxes, before those are applied. */
    void push(double[] work, Step step);

    /** Writes its fields, once the depth has its value at the end of the step. */
    void finish(double[] work, Step step);

    /** Gives its fields the values that they have where it does not act. */
    void clear(double[] work, Step step);
}
