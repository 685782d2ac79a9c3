package org.jgeoclaw.amr;

import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.model.LevelTransfer;
import org.jgeoclaw.numerics.step.Tile;
import org.jspecify.annotations.Nullable;

/** Fills a box of a fine block from the coarser level. Made once, and run as often as the box needs filling. */
final class Interpolation {
    private final Block target;
    private final Mesh mesh;
    private final Box cells;
    private final Level coarse;
    private final Ratio ratio;
    /** The coarse cells over the box, and one more all round for the slopes. */
    private final Block stencil;
    /** On a mapped grid, the shapes of all the fine cells within the coarse cells that cover the box. */
    private final @Nullable Shapes families;

    private final List<PatchIndex.Overlap> sources;
    /** The parts of the stencil that the coarser level does not cover. */
    private final List<Box> gaps;

    private final boolean gapsAreOnlyForSlopes;

    /**
     * The settings for one run of an interpolation.
     *
     * @param freshBottom whether the coarse patches' bottoms may be out of date, because the sea floor has moved
     */
    record Request(
            double time,
            LevelTransfer transfer,
            LevelTransfer.Purpose purpose,
            Environment environment,
            boolean freshBottom) {}

    Interpolation(Block target, Mesh mesh, Box cells, Level coarse, Ratio ratio) {
        this.mesh = mesh;
        this.target = target;
        this.cells = cells;
        this.coarse = coarse;
        this.ratio = ratio;
        stencil = new Block(coarse.mesh(), cells.coarsen(ratio).grow(1), target.state().length, 1, target.own().length);
        families = mesh.shapes(cells.coarsen(ratio).refine(ratio));
        sources = coarse.overlaps(stencil.extent());
        gaps = uncovered(coarse.mesh().clip(stencil.extent()), sources);
        // A step reads no further than its halo, however many ghost cells a patch has.
        Box used = target instanceof Patch patch ? cells.intersect(patch.cells().grow(Tile.HALO)) : cells;
        boolean onlyForSlopes = true;
        for (Box gap : gaps) {
            onlyForSlopes &= used.isEmpty() || !gap.intersects(used.coarsen(ratio));
        }
        gapsAreOnlyForSlopes = onlyForSlopes;
    }

    /** The parts of a box that none of the overlaps covers. */
    static List<Box> uncovered(Box box, List<PatchIndex.Overlap> overlaps) {
        List<Box> rest = List.of(box);
        for (PatchIndex.Overlap overlap : overlaps) {
            rest = Box.subtract(rest, overlap.cells());
        }
        return rest;
    }

    Box cells() {
        return cells;
    }

    void run(Request request) {
        // GeoClaw treats a neighbour that the coarser level lacks as dry, unless the sea floor is moving.
        boolean fillGaps = !gaps.isEmpty()
                && (!gapsAreOnlyForSlopes || request.freshBottom || request.purpose == LevelTransfer.Purpose.NEW_CELLS);
        if (fillGaps || request.freshBottom) {
            request.environment.describeBottom(stencil, coarse.mesh(), request.time);
        }
        Level coarser = coarse.coarser();
        for (Box gap : gaps) {
            if (fillGaps && coarser != null) {
                new Interpolation(stencil, coarse.mesh(), gap, coarser, coarse.ratio()).run(request);
            } else {
                clear(gap);
            }
        }
        double weight = coarse.weightOfPrevious(request.time);
        for (PatchIndex.Overlap source : sources) {
            gather(source, weight, !request.freshBottom);
        }
        request.environment.applyBoundaries(stencil, coarse.mesh(), request.time);
        LevelTransfer.Shore shore = request.environment.shore(stencil, coarse.mesh(), target, mesh, request.time);
        request.transfer.interpolate(stencil, ratio, target, cells, families, request.purpose, shore);
    }

    private void clear(Box gap) {
        for (double[] field : stencil.state()) {
            for (int j = gap.j0(); j < gap.j1(); j++) {
                Arrays.fill(field, stencil.index(gap.i0(), j), stencil.index(gap.i1(), j), 0);
            }
        }
    }

    /** Copies from a coarse patch, interpolating linearly in time between the start and the end of its last step. */
    private void gather(PatchIndex.Overlap source, double weightOfPrevious, boolean withBottom) {
        Patch patch = source.patch();
        Box box = source.cells();
        if (withBottom) {
            source.copyBottomTo(stencil);
            source.copyOwnTo(stencil);
        }
        if (weightOfPrevious == 0) {
            source.copyStateTo(stencil);
            return;
        }
        for (int field = 0; field < stencil.state().length; field++) {
            double[] to = stencil.state()[field];
            double[] now = patch.state()[field];
            double[] before = patch.spare()[field];
            for (int j = box.j0(); j < box.j1(); j++) {
                int from = source.index(box.i0(), j);
                for (int k = stencil.index(box.i0(), j), end = k + box.width(); k < end; k++, from++) {
                    to[k] = before[from] + (1 - weightOfPrevious) * (now[from] - before[from]);
                }
            }
        }
    }
}
