package org.jgeoclaw.numerics.step;

import java.util.Arrays;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.model.FieldLayout;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Stage;
import org.jgeoclaw.numerics.wave.CellKernel;

/** Tells a {@link Stage} which cells of a workspace lie at the sides of the domain, or at the edge of their level. */
final class StageMarks {
    private final double[] work;
    private final FieldLayout layout;

    StageMarks(double[] work, FieldLayout layout) {
        this.work = work;
        this.layout = layout;
    }

    /** Marks all the cells as far from any side, on a floor that is still. */
    void reset(CellKernel cells, int size) {
        for (int slot = Stage.WITHIN; slot < Stage.OWN; slot += Slots.SPAN) {
            cells.fill(work, slot < Stage.RISE ? 1 : 0, slot, slot + size);
        }
    }

    void mark(Tile tile, Patch patch, CellKernel cells) {
        reset(cells, tile.size());
        Box held = tile.extent();
        for (Box borrowed : patch.fromCoarserLevel()) {
            Box part = borrowed.intersect(held);
            for (int j = part.j0(); !part.isEmpty() && j < part.j1(); j++) {
                Arrays.fill(work, Stage.FREE + tile.index(part.i0(), j), Stage.FREE + tile.index(part.i1(), j), 0);
            }
        }
        double[] rise = patch.rise();
        if (rise != null) {
            tile.copyIn(patch, rise, Stage.RISE);
        }
        Box inside = patch.mesh().cells();
        Domain domain = patch.mesh().domain();
        for (int n = 0; n < Side.ALL.size() && !inside.contains(held); n++) {
            Side side = Side.ALL.get(n);
            Axis axis = side.axis();
            int edge = side.outward() < 0 ? 0 : inside.end(axis) - 1;
            int ghosts = side.outward() < 0 ? -held.start(axis) : held.end(axis) - 1 - edge;
            int along = axis == Axis.X ? 1 : tile.rowLength();
            int across = axis == Axis.X ? tile.rowLength() : 1;
            for (int line = 0; ghosts > 0 && line < held.length(axis.other()); line++) {
                int cell = (edge - held.start(axis)) * along + line * across;
                markSide(domain.boundary(side), axis, cell, side.outward() * along, ghosts);
                if (tile.isMapped()) { // there the faces of one axis alone give a uniform flow a divergence
                    work[enclosed(axis.other()) + cell] *= work[enclosed(axis) + cell];
                }
            }
        }
    }

    /**
     * Marks a cell at a side of the domain, and the ghost cells beyond it. A side with a user's boundary condition is
     * treated as open, unless the hook sets the stage's fields there to values of its own.
     */
    void markSide(Boundary boundary, Axis axis, int cell, int outward, int ghosts) {
        if (boundary == Boundary.PERIODIC) {
            return;
        }
        boolean driven = boundary == Boundary.USER && differs(cell + outward, cell);
        for (int n = 1; n <= ghosts; n++) {
            work[(driven ? Stage.FREE : Stage.WITHIN) + cell + n * outward] = 0;
        }
        if (!driven && boundary != Boundary.WALL) {
            work[enclosed(axis) + cell] = 0;
        }
    }

    private static int enclosed(Axis axis) {
        return Stage.ENCLOSED + axis.index() * Slots.SPAN;
    }

    private boolean differs(int ghost, int cell) {
        for (int field = layout.fluxFields(); field < layout.fields().size(); field++) {
            double value = work[Slots.conserved(field) + ghost];
            if (value != 0 && value != work[Slots.conserved(field) + cell]) {
                return true;
            }
        }
        return false;
    }
}
