package org.jgeoclaw.amr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Side;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.FieldLayout;
import org.jgeoclaw.numerics.step.FacePairs;
import org.jgeoclaw.numerics.step.Tile;

/**
 * A straight stretch where one fine patch meets uncovered cells of one coarse patch.
 *
 * <p>The two levels compute different fluxes through it. The seam records both, and when the fine level has caught up
 * it corrects the coarse cells to the fine fluxes (Berger and LeVeque, SIAM J. Numer. Anal. 35, 1998). A tile gives
 * each flux relative to the flux of the cell that it is seen from, so the fine side adds the jump from its ghost cell
 * to the coarse cell.
 */
final class Seam {
    private final Patch finePatch;
    private final Side side;
    /** The fine patch's own cells along the seam. */
    private final Box fineCells;

    private final Patch coarsePatch;
    /** The coarse cells along the seam as they were at the start of the coarse step. */
    private final Block coarseStart;

    /** Whether the fine patch reaches a side of the domain. */
    private final boolean besideBoundary;

    /** How many fields have fluxes. */
    private final int fields;

    private final int fieldsPerLayer;
    private final int fineCellsPerCoarse;
    /** The flux integrated over time, towards increasing x or y, for each field and each face. */
    private final double[] coarseTransport;

    private final double[] fineTransport;

    private Seam(Patch finePatch, Side side, PatchIndex.Overlap outside, Ratio ratio, FieldLayout layout) {
        this.finePatch = finePatch;
        this.side = side;
        fineCells = outside.cells().refine(ratio).beyond(side.opposite());
        coarsePatch = outside.patch();
        fields = layout.fluxFields();
        fieldsPerLayer = layout.fieldsPerLayer();
        coarseStart = new Block(
                outside.cells().shift(-outside.di(), -outside.dj()),
                fields,
                finePatch.medium().length,
                finePatch.own().length);
        besideBoundary = !finePatch.mesh().cells().contains(finePatch.cells().grow(1));
        fineCellsPerCoarse = ratio.along(side.axis().other());
        coarseTransport = new double[fields * (int) coarseCells().area()];
        fineTransport = new double[fields * (int) fineCells.area()];
    }

    /** The seams of a patch, which run along the ghost cells that it interpolates from the coarser level. */
    static List<Seam> around(GhostPlan plan, Level coarse, Ratio ratio, FieldLayout layout) {
        List<Seam> seams = new ArrayList<>();
        for (Interpolation interpolation : plan.interpolations()) {
            for (Side side : Side.ALL) {
                Box exposed = plan.patch().cells().beyond(side).intersect(interpolation.cells());
                if (!exposed.isEmpty()) {
                    for (PatchIndex.Overlap outside : coarse.overlaps(exposed.coarsen(ratio))) {
                        seams.add(new Seam(plan.patch(), side, outside, ratio, layout));
                    }
                }
            }
        }
        return seams;
    }

    Patch finePatch() {
        return finePatch;
    }

    Box fineCells() {
        return fineCells;
    }

    Patch coarsePatch() {
        return coarsePatch;
    }

    Box coarseCells() {
        return coarseStart.extent();
    }

    /**
     * Starts a coarse step by saving the coarse cells. As in GeoClaw, their own fields keep the values of their last
     * step, but are reset around a fine patch that reaches a side of the domain.
     */
    void open(Environment environment) {
        for (int field = 0; field < coarseStart.state().length; field++) {
            coarseStart.copy(
                    coarseStart.state()[field],
                    coarseCells(),
                    coarsePatch,
                    coarsePatch.state()[field],
                    0,
                    0);
        }
        for (int n = 0; n < coarseStart.medium().length; n++) {
            coarseStart.copy(
                    coarseStart.medium()[n],
                    coarseCells(),
                    coarsePatch,
                    coarsePatch.medium()[n],
                    0,
                    0);
        }
        for (int n = 0; n < coarseStart.own().length; n++) {
            coarseStart.copy(
                    coarseStart.own()[n],
                    coarseCells(),
                    coarsePatch,
                    coarsePatch.own()[n],
                    0,
                    0);
        }
        if (besideBoundary) {
            environment.calm(coarseStart);
        }
        Arrays.fill(fineTransport, 0);
    }

    /**
     * Records the coarse fluxes of the cells of a tile that lie on the seam.
     *
     * @param takesState whether the seam also saves the state from which the fluxes were computed. A relaxation or the
     *     speed limit may have changed that state since {@link #open}
     */
    void recordCoarse(Tile tile, Box tileCells, double dt, boolean takesState) {
        Box part = coarseCells().intersect(tileCells);
        for (int j = part.j0(); j < part.j1(); j++) {
            for (int i = part.i0(); i < part.i1(); i++) {
                int cell = coarseStart.index(i, j);
                for (int field = 0; field < fields; field++) {
                    coarseTransport[cell * fields + field] = dt * tile.flux(field, i, j, side.opposite());
                    if (takesState) {
                        coarseStart.state()[field][cell] = tile.state(field, i, j);
                    }
                }
            }
        }
    }

    /** Adds the fine fluxes of the cells of a tile that lie on the seam. */
    void recordFine(Tile tile, Box tileCells, double dt, FacePairs pairs) {
        Box part = fineCells.intersect(tileCells);
        int di = side.axis() == Axis.Y ? 1 : 0;
        int dj = 1 - di;
        int count = (int) part.area();
        int first = part.i0() - fineCells.i0() + part.j0() - fineCells.j0();
        for (int n = 0; n < count; n++) {
            pairs.set(
                    n,
                    tile,
                    part.i0() + n * di,
                    part.j0() + n * dj,
                    side,
                    coarseStart,
                    (first + n) / fineCellsPerCoarse);
        }
        pairs.solve(count);
        for (int n = 0; n < count; n++) {
            for (int field = 0; field < fields; field++) {
                double seenFromGhost = tile.fluxBeyond(field, part.i0() + n * di, part.j0() + n * dj, side);
                double jump = pairs.jump(n, side.axis(), field);
                fineTransport[(first + n) * fields + field] += dt * (seenFromGhost - side.outward() * jump);
            }
        }
    }

    /** Corrects the coarse cells. As in GeoClaw, dry ones are not corrected, and any that is dry afterwards is emptied. */
    void reflux(double dryTolerance, Entries entries) {
        double[][] q = coarsePatch.state();
        Box cells = coarseCells();
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++) {
                double size = coarsePatch.mesh().spacing(side.axis()) * coarsePatch.capacity(i, j);
                int k = coarsePatch.index(i, j);
                int cell = coarseStart.index(i, j);
                for (int depth = 0; depth < fields; depth += fieldsPerLayer) {
                    boolean wet = q[depth][k] > dryTolerance;
                    double due = q[depth][k] + side.outward() * missing(cell, depth) / size;
                    for (int field = depth; wet && field < Math.min(fields, depth + fieldsPerLayer); field++) {
                        q[field][k] += side.outward() * missing(cell, field) / size;
                    }
                    boolean dry = q[depth][k] < dryTolerance;
                    for (int field = depth; dry && field < depth + fieldsPerLayer; field++) {
                        q[field][k] = 0;
                    }
                    if (depth == Field.DEPTH) {
                        entries.leak(Ledger.Cause.DRY_SEAM, coarsePatch, i, j, q[depth][k] - due);
                    }
                }
            }
        }
    }

    /** The transport of a field through a coarse cell's face on the fine level, minus that on the coarse level. */
    private double missing(int cell, int field) {
        double fine = 0;
        for (int n = cell * fineCellsPerCoarse; n < (cell + 1) * fineCellsPerCoarse; n++) {
            fine += fineTransport[n * fields + field];
        }
        return fine / fineCellsPerCoarse - coarseTransport[cell * fields + field];
    }
}
