package org.jgeoclaw.amr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.grid.MappedPlane;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.grid.Placement;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.model.LevelTransfer;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.snapshot.Snapshot;
import org.jgeoclaw.terrain.SeaFloor;
import org.jspecify.annotations.Nullable;

/** The levels of a simulation, and the moving of data between them. Levels are numbered from 1. */
public final class Hierarchy {
    private final List<Mesh> meshes;
    private final Refinement refinement;
    private final Model model;
    private final LevelTransfer transfer;
    private final SeaFloor floor;
    private final Environment environment;
    private final Workers workers;
    private final Layout layout;
    private final Bookkeeper bookkeeper;
    private final List<Level> levels = new ArrayList<>();

    /** For each level, the number of cells that it was last asked to have. */
    private final long[] wanted;

    public Hierarchy(
            Mesh coarsest,
            Refinement refinement,
            Model model,
            SeaFloor floor,
            Environment environment,
            Workers workers) {
        this.meshes = refinement.meshes(coarsest);
        this.wanted = new long[meshes.size() + 1];
        this.refinement = refinement;
        this.model = model;
        this.transfer = model.transfer();
        this.floor = floor;
        this.environment = environment;
        this.workers = workers;
        this.layout = new Layout(refinement, this::flag);
        this.bookkeeper = new Bookkeeper(coarsest, model);
    }

    public Bookkeeper bookkeeper() {
        return bookkeeper;
    }

    /** The levels that exist now, from the coarsest. */
    public List<Level> levels() {
        return Collections.unmodifiableList(levels);
    }

    public Level level(int number) {
        return levels.get(number - 1);
    }

    /** The number of the finest level that exists now. */
    public int finest() {
        return levels.size();
    }

    /** Builds the levels one by one, giving each the initial state at its own resolution. */
    public void initialise(double time) {
        List<Placement> boxes = layout.coarsest(meshes.get(0));
        while (!boxes.isEmpty()) {
            Mesh mesh = meshes.get(finest());
            want(mesh.level(), boxes);
            List<Patch> patches = environment
                    .workers()
                    .map(boxes, box -> environment.newPatch(mesh, box.cells(), time, List.of(), true));
            environment.initialise(patches, time);
            add(patches, boxes, time);
            if (finest() < refinement.levels() && bordersCoarser(finest())) {
                floor.moveTo(time); // as GeoClaw does, when it fills ghost cells in order to flag
            }
            boxes = layout.finerThan(finest(), levels).getOrDefault(finest() + 1, List.of());
        }
        for (int number = finest() - 1; number >= 1; number--) {
            averageOnto(number);
        }
    }

    public void save(Snapshot snapshot) {
        for (Level level : levels) {
            Snapshot part = snapshot.part("level " + level.mesh().level());
            part.put("time", level.time());
            part.put("patches", level.patches().size());
            for (int n = 0; n < level.patches().size(); n++) {
                Patch patch = level.patches().get(n);
                SavedPatch.save(patch, level.outline(patch), part.part("patch " + n));
            }
        }
    }

    /**
     * Restores the levels from a checkpoint, in place of {@link #initialise}. Saved levels finer than the run allows
     * are left out.
     */
    public void restore(Snapshot snapshot) {
        for (Mesh mesh : meshes) {
            Snapshot part = snapshot.part("level " + mesh.level());
            if (!part.has("time")) {
                return;
            }
            double time = part.number("time");
            List<Snapshot> saved = IntStream.range(0, (int) part.number("patches"))
                    .mapToObj(n -> part.part("patch " + n))
                    .toList();
            List<Placement> boxes = saved.stream()
                    .map(patch -> SavedPatch.placement(patch, mesh))
                    .toList();
            want(mesh.level(), boxes);
            List<Patch> patches = environment
                    .workers()
                    .map(boxes, box -> environment.newPatch(mesh, box.cells(), time, List.of(), true));
            for (int n = 0; n < patches.size(); n++) {
                SavedPatch.restore(patches.get(n), saved.get(n));
            }
            add(patches, boxes, time);
        }
    }

    /**
     * Replaces the levels finer than {@code base}, which must all have reached the base level's time.
     *
     * @param freshBottom whether the patches' bottoms may be out of date, because the sea floor has moved
     */
    public void regrid(int base, boolean freshBottom) {
        double time = level(base).time();
        Map<Integer, List<Placement>> boxes = layout.finerThan(base, levels);
        floor.moveTo(time);
        Deque<Level> old = new ArrayDeque<>(levels.subList(base, levels.size()));
        levels.subList(base, levels.size()).clear();
        level(base).disconnectFiner();
        Interpolation.Request request =
                new Interpolation.Request(time, transfer, LevelTransfer.Purpose.NEW_CELLS, environment, freshBottom);
        for (int number = base + 1; !boxes.getOrDefault(number, List.of()).isEmpty(); number++) {
            List<Placement> placed = boxes.getOrDefault(number, List.of());
            want(number, placed);
            Level previous = old.poll();
            Level coarser = level(number - 1);
            add(
                    environment.workers().map(placed, box -> inherit(box.cells(), previous, coarser, request)),
                    placed,
                    time);
            bookkeeper.compare(level(number), previous, 1, workers);
            if (previous != null) {
                bookkeeper.compare(previous, level(number), -1, workers);
            }
        }
        old.forEach(dropped -> bookkeeper.compare(dropped, null, -1, workers));
        for (Mesh mesh : meshes.subList(base, meshes.size())) {
            floor.releaseUnused(mesh);
            if (mesh.surface() instanceof MappedPlane plane) {
                plane.releaseUnused(mesh);
            }
        }
    }

    private void want(int number, List<Placement> boxes) {
        wanted[number] = 0;
        boxes.forEach(box -> wanted[number] += box.cells().area());
        if ((double) wanted[number] * Double.BYTES * (model.fields().size() + model.mediumFields())
                > (double) Runtime.getRuntime().maxMemory()) {
            throw new OutOfMemoryError("level " + number); // at once, and not after filling the heap
        }
    }

    /** Drops the levels, to free their memory. Returns the number of cells that each level was last asked to have. */
    public long[] abandon() {
        levels.clear();
        return wanted.clone();
    }

    private CellSet flag(Level level) {
        if (environment.flagsWithGhostCells()) {
            fillGhostCells(level.mesh().level());
        }
        CellSet.Builder all = new CellSet.Builder();
        for (CellSet flagged : environment.workers().map(level.patches(), patch -> {
            PatchFlags flags = new PatchFlags(patch, level.outline(patch), refinement, level.time());
            environment.flag(patch, level.time(), flags);
            return flags.cells();
        })) {
            flagged.forEachRun(all::add);
        }
        return all.build();
    }

    private void add(List<Patch> patches, List<Placement> placements, double time) {
        Mesh mesh = meshes.get(finest());
        Level level = levels.isEmpty()
                ? new Level(mesh, patches, placements, null, new Ratio(1, 1), time)
                : new Level(mesh, patches, placements, level(finest()), refinement.below(finest()), time);
        level.connect(workers, model.layout());
        levels.add(level);
    }

    /** A patch, filled from the patches that it replaces, and elsewhere from the coarser level. */
    private Patch inherit(Box cells, @Nullable Level previous, Level coarser, Interpolation.Request request) {
        int number = coarser.mesh().level();
        Mesh mesh = meshes.get(number);
        List<PatchIndex.Overlap> kept =
                previous == null ? List.of() : previous.overlaps(cells.grow(refinement.ghostWidth()));
        for (PatchIndex.Overlap overlap : kept) {
            if (overlap.patch().cells().equals(cells) && !request.freshBottom() && environment.remakesPatchesAlike()) {
                return overlap.patch();
            }
        }
        Patch patch = environment.newPatch(mesh, cells, request.time(), kept, request.freshBottom());
        for (PatchIndex.Overlap overlap : kept) {
            overlap.copyStateTo(patch);
        }
        for (Box open : Interpolation.uncovered(cells, kept)) {
            new Interpolation(patch, mesh, open, coarser, refinement.below(number)).run(request);
        }
        return patch;
    }

    /** Whether any ghost cell of a level comes from a coarser one. */
    public boolean bordersCoarser(int number) {
        for (GhostPlan plan : level(number).ghostPlans()) {
            if (!plan.interpolations().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Fills a level's ghost cells for its present time. */
    public void fillGhostCells(int number) {
        Level level = level(number);
        Interpolation.Request request = new Interpolation.Request(
                level.time(), transfer, LevelTransfer.Purpose.GHOST_CELLS, environment, !floor.isSettled());
        environment.workers().forEach(level.ghostPlans(), plan -> plan.fill(request));
    }

    /** Refills only the ghost cells that come from the level's own patches, or from the sides of the domain. */
    public void shareGhostCells(int number) {
        Level level = level(number);
        environment.workers().forEach(level.ghostPlans(), plan -> plan.share(environment, level.time()));
    }

    /** Saves the state along the edges of the next finer level. It is called before each step of a level. */
    public void openSeams(int number) {
        if (number < finest()) {
            workers.forEach(level(number + 1).seams(), seam -> seam.open(environment));
        }
    }

    /**
     * Corrects a level's fluxes from the next finer level and averages that level onto it, once the finer one has
     * caught up.
     */
    public void synchronise(int number) {
        Level coarse = level(number);
        double dryTolerance = model.water().dryTolerance();
        List<Patch> corrected = model.refluxes() ? coarse.patches() : List.of();
        bookkeeper.settle(coarse, workers.map(corrected, patch -> {
            Entries entries = new Entries();
            for (Seam seam : coarse.finerSeamsOf(patch)) {
                seam.reflux(dryTolerance, entries);
            }
            return entries;
        }));
        averageOnto(number);
    }

    private void averageOnto(int number) {
        Level coarse = level(number);
        Ratio ratio = refinement.below(number);
        workers.forEach(level(number + 1).patches(), fine -> {
            for (PatchIndex.Overlap covered : coarse.overlaps(fine.cells().coarsen(ratio))) {
                transfer.average(fine, ratio, covered.patch(), covered.cells());
            }
        });
    }
}
