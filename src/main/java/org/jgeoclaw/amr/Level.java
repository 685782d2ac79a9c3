package org.jgeoclaw.amr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.grid.Placement;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.model.FieldLayout;
import org.jgeoclaw.numerics.step.Tile;
import org.jgeoclaw.parallel.Workers;
import org.jspecify.annotations.Nullable;

/** The patches of one mesh, all at one time. Regridding replaces a level; it never changes one's patches. */
public final class Level {
    /** Within this fraction of a step from the step's start or end, the state is not interpolated in time. */
    private static final double SAME_TIME = 1e-4;

    private final Mesh mesh;
    private final List<Patch> patches;
    private final List<Placement> placements;
    private final PatchIndex index;
    private final @Nullable Level coarser;
    private final Ratio ratio;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Patch> dividedPatches = new ArrayList<>();
    private final Map<Patch, List<Piece>> piecesOfPatch = new HashMap<>();
    private final Map<Patch, Integer> positions = new HashMap<>();
    private final Map<Patch, List<Seam>> finerSeams = new HashMap<>();
    private List<GhostPlan> ghostPlans = List.of();
    private List<Seam> seams = List.of();
    private @Nullable Level finer;
    private long cellCount;
    private double time;
    private double lastStep;

    /** A part of a patch that is advanced as one tile, with the seams on whose fine side or coarse side it lies. */
    record Piece(Patch patch, Box cells, boolean isWhole, List<Seam> fineSideOf, List<Seam> coarseSideOf) {}

    Level(
            Mesh mesh,
            List<Patch> patches,
            List<Placement> placements,
            @Nullable Level coarser,
            Ratio ratio,
            double time) {
        this.mesh = mesh;
        this.patches = List.copyOf(patches);
        this.placements = List.copyOf(placements);
        this.index = new PatchIndex(mesh, patches);
        this.coarser = coarser;
        this.ratio = ratio;
        this.time = time;
        for (Patch patch : patches) {
            List<Piece> own = new ArrayList<>();
            List<Box> tiles = Tile.cover(patch.cells());
            for (Box cells : tiles) {
                own.add(new Piece(patch, cells, tiles.size() == 1, new ArrayList<>(), new ArrayList<>()));
            }
            if (tiles.size() > 1) {
                dividedPatches.add(patch);
            }
            cellCount += patch.cells().area();
            positions.put(patch, positions.size());
            piecesOfPatch.put(patch, own);
            pieces.addAll(own);
        }
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The patches, largest first. */
    public List<Patch> patches() {
        return patches;
    }

    /** The index of a patch in {@link #patches}. */
    public int positionOf(Patch patch) {
        return Objects.requireNonNull(positions.get(patch));
    }

    /**
     * The bounds of a patch, equal to GeoClaw's to the last bit. That bit decides which cell holds a point on an edge.
     */
    public Rectangle outline(Patch patch) {
        return placements.get(positionOf(patch)).outline();
    }

    public double time() {
        return time;
    }

    public long cellCount() {
        return cellCount;
    }

    public List<PatchIndex.Overlap> overlaps(Box box) {
        return index.overlaps(box);
    }

    @Nullable
    Level coarser() {
        return coarser;
    }

    @Nullable
    Level finer() {
        return finer;
    }

    /** The parts of a box of this level's cells that no finer level covers. */
    public List<Box> uncovered(Box box) {
        List<Box> rest = List.of(box);
        Level above = finer;
        if (above != null) {
            for (PatchIndex.Overlap overlap : above.overlaps(box.refine(above.ratio))) {
                rest = Box.subtract(rest, overlap.cells().coarsen(above.ratio));
            }
        }
        return rest;
    }

    /**
     * The integral of a density over the cells that no finer level covers. For each patch, {@code density} gives a
     * function of a cell's index in the patch's arrays.
     */
    public double integral(Function<Patch, IntToDoubleFunction> density, Workers workers) {
        double total = 0;
        for (double part : workers.map(patches, patch -> {
            double sum = 0;
            for (Box cells : uncovered(patch.cells())) {
                sum += patch.integral(cells, density.apply(patch));
            }
            return sum;
        })) {
            total += part;
        }
        return total;
    }

    /** The ratio from the coarser level to this one. */
    Ratio ratio() {
        return ratio;
    }

    CellSet footprint() {
        CellSet.Builder cells = new CellSet.Builder();
        patches.forEach(patch -> cells.add(patch.cells()));
        return cells.build();
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** The patches that are divided into several pieces. */
    List<Patch> dividedPatches() {
        return dividedPatches;
    }

    private List<Piece> piecesOf(Patch patch) {
        return piecesOfPatch.getOrDefault(patch, List.of());
    }

    List<GhostPlan> ghostPlans() {
        return ghostPlans;
    }

    /** Where this level meets the coarser one. */
    List<Seam> seams() {
        return seams;
    }

    /** Where the finer level meets a patch of this one. */
    List<Seam> finerSeamsOf(Patch patch) {
        return finerSeams.getOrDefault(patch, List.of());
    }

    /** Works out where ghost cells come from and where fluxes must be reconciled. */
    void connect(Workers workers, FieldLayout layout) {
        ghostPlans = workers.map(patches, patch -> new GhostPlan(this, patch));
        Level coarse = coarser;
        if (coarse == null) {
            return;
        }
        coarse.finer = this;
        seams = new ArrayList<>();
        workers.map(ghostPlans, plan -> Seam.around(plan, coarse, ratio, layout))
                .forEach(seams::addAll);
        for (Seam seam : seams) {
            coarse.finerSeams
                    .computeIfAbsent(seam.coarsePatch(), unused -> new ArrayList<>())
                    .add(seam);
            for (Piece piece : piecesOf(seam.finePatch())) {
                if (piece.cells.intersects(seam.fineCells())) {
                    piece.fineSideOf.add(seam);
                }
            }
            for (Piece piece : coarse.piecesOf(seam.coarsePatch())) {
                if (piece.cells.intersects(seam.coarseCells())) {
                    piece.coarseSideOf.add(seam);
                }
            }
        }
    }

    /** Forgets the seams with a finer level that is about to be replaced. */
    void disconnectFiner() {
        finer = null;
        finerSeams.clear();
        pieces.forEach(piece -> piece.coarseSideOf.clear());
    }

    void advanceTime(double dt) {
        time += dt;
        lastStep = dt;
    }

    /** The weight of the state from before the last step, when interpolating to a time within that step. */
    double weightOfPrevious(double when) {
        double weight = lastStep == 0 ? 0 : (time - when) / lastStep;
        return weight < SAME_TIME ? 0 : weight > 1 - SAME_TIME ? 1 : weight;
    }
}
