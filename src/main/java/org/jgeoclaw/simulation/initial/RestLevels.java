package org.jgeoclaw.simulation.initial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.PatchIndex;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.scenario.DryLand;
import org.jgeoclaw.scenario.InitialState;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.scenario.Setup;
import org.jgeoclaw.snapshot.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * The level at which each cell's water rests, as found from the initial state. It is sea level, or a lake's own level,
 * or none on land that is dry although it is below sea level. Dispersion measures depths from this level, and a sponge
 * layer relaxes towards it.
 */
public final class RestLevels {
    private static final String PART = "rest levels";

    /** Markers in place of a cell's number: for a dry cell, and for one that is in the domain but not on the level. */
    private static final int DRY = -1;

    private static final int UNSURVEYED = -2;

    private final Scenario scenario;
    private final Water water;
    private final List<Mesh> meshes;

    /**
     * The rest levels on the initial patches, coarsest first. The list is empty as long as all the water is at sea
     * level.
     */
    private final List<Survey> surveys = new ArrayList<>();

    private record Survey(int level, Block values, double deepestLake) {}

    public RestLevels(Scenario scenario) {
        this.scenario = scenario;
        this.water = scenario.model().water();
        this.meshes = scenario.refinement().meshes(scenario.mesh());
    }

    public static boolean matterTo(Setup setup) {
        return DispersiveModel.acting(setup.model()) != null
                || !setup.method().sponge().isEmpty();
    }

    /** The rest levels of a line, including its ghost cells, or null if all are sea level. */
    public static Block.@Nullable Rest of(Block state, Line line, Water water) {
        double[] h = state.state()[Field.DEPTH];
        WaterBodies bodies = new WaterBodies(h.length, water.seaLevel());
        for (int k = Line.GHOSTS + 1; k < line.end(); k++) {
            if (Math.min(h[k - 1], h[k]) > water.dryTolerance()) {
                bodies.join(k - 1, k);
            }
        }
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            if (h[k] > water.dryTolerance()) {
                bodies.describe(k, h[k], state.bottom()[k], line.width(k), water.seaLevel(), false);
            }
        }
        double[] levels = new double[h.length];
        Arrays.setAll(levels, k -> {
            int inside = Math.max(Line.GHOSTS, Math.min(line.end() - 1, k));
            return h[inside] > water.dryTolerance() ? bodies.restLevel(inside) : ofDry(state.bottom()[inside], water);
        });
        return areTheSeas(levels, water) ? null : new Block.Rest(levels, deepestLake(levels, state.bottom(), water));
    }

    private static double deepestLake(double[] levels, double[] bottom, Water water) {
        return IntStream.range(0, levels.length)
                .mapToDouble(k -> levels[k] == water.seaLevel() ? 0 : Math.max(0, levels[k] - bottom[k]))
                .max()
                .orElse(0);
    }

    private static double ofDry(double bottom, Water water) {
        return bottom + water.dryTolerance() < water.seaLevel() ? Block.NO_WATER : water.seaLevel();
    }

    private static boolean areTheSeas(double[] levels, Water water) {
        for (double level : levels) {
            if (level != water.seaLevel()) {
                return false;
            }
        }
        return true;
    }

    /** The rest levels of a patch, or null if all are sea level. */
    public Block.@Nullable Rest of(Patch patch) {
        Mesh mesh = patch.mesh();
        DryLand land = scenario.stillWater().dryLand();
        if (!matterTo(scenario) || (surveys.isEmpty() && (land == null || !land.fits(mesh)))) {
            return null;
        }
        double[] levels = new double[patch.bottom().length];
        Arrays.fill(levels, water.seaLevel());
        for (Mesh.Image image : mesh.images(patch.extent())) {
            for (Survey survey : surveys) {
                if (survey.level <= mesh.level()) {
                    paint(survey, patch, image, levels);
                }
            }
        }
        for (int reading = 0; land != null && reading < 2; reading++) {
            IntPredicate dry = land.on(patch, mesh, Double.NEGATIVE_INFINITY, reading == 0);
            for (int k = 0; dry != null && k < levels.length; k++) {
                levels[k] = dry.test(k) ? Block.NO_WATER : levels[k];
            }
        }
        double deepest = surveys.stream()
                .mapToDouble(survey -> survey.level <= mesh.level() ? survey.deepestLake : 0)
                .max()
                .orElse(0);
        return areTheSeas(levels, water) ? null : new Block.Rest(levels, deepest);
    }

    private void paint(Survey survey, Patch patch, Mesh.Image image, double[] levels) {
        Box coarse = meshes.get(survey.level - 1).cells();
        Box fine = patch.mesh().cells();
        Ratio ratio = new Ratio(fine.width() / coarse.width(), fine.height() / coarse.height());
        Box part = survey.values.extent().refine(ratio).intersect(image.cells());
        for (int j = part.j0(); j < part.j1(); j++) {
            for (int i = part.i0(); i < part.i1(); i++) {
                levels[patch.index(i + image.di(), j + image.dj())] =
                        survey.values.bottom()[survey.values.index(i / ratio.x(), j / ratio.y())];
            }
        }
    }

    /**
     * Finds the rest levels on a level's patches, which must have their initial state. Returns whether any rest level
     * found so far is not sea level.
     */
    public boolean survey(List<Patch> patches) {
        boolean plain = scenario.initialState() == InitialState.AT_REST
                && scenario.routines().initialState() == null
                && scenario.routines().initialSurface() == null;
        if (plain || !matterTo(scenario)) {
            return false;
        }
        Map<Patch, Integer> starts = new HashMap<>();
        int count = 0;
        for (Patch patch : patches) {
            starts.put(patch, count);
            count = Math.addExact(count, patch.bottom().length);
        }
        WaterBodies bodies = new WaterBodies(count, water.seaLevel());
        PatchIndex index = new PatchIndex(patches.get(0).mesh(), patches);
        Map<Patch, int[]> numbers = new HashMap<>();
        for (Patch patch : patches) {
            numbers.put(patch, connect(patch, index, starts, bodies));
        }
        patches.forEach(patch -> describe(patch, Objects.requireNonNull(numbers.get(patch)), bodies));
        List<Survey> found = patches.stream()
                .map(patch -> levelsOf(patch, Objects.requireNonNull(numbers.get(patch)), bodies))
                .toList();
        if (!surveys.isEmpty() || !found.stream().allMatch(survey -> areTheSeas(survey.values.bottom(), water))) {
            surveys.addAll(found);
        }
        return !surveys.isEmpty();
    }

    /**
     * Joins a patch's wet cells to their wet neighbours. Returns an identifying number for each cell in or beside the
     * patch.
     */
    private int[] connect(Patch patch, PatchIndex index, Map<Patch, Integer> starts, WaterBodies bodies) {
        int[] numbers = new int[patch.bottom().length];
        Box around = patch.mesh().clip(patch.cells().grow(1));
        Arrays.fill(numbers, DRY);
        for (int j = around.j0(); j < around.j1(); j++) {
            Arrays.fill(numbers, patch.index(around.i0(), j), patch.index(around.i1(), j), UNSURVEYED);
        }
        for (PatchIndex.Overlap overlap : index.overlaps(around)) {
            int start = Objects.requireNonNull(starts.get(overlap.patch()));
            for (int j = overlap.cells().j0(); j < overlap.cells().j1(); j++) {
                for (int i = overlap.cells().i0(); i < overlap.cells().i1(); i++) {
                    int theirs = overlap.index(i, j);
                    boolean wet = overlap.patch().state()[Field.DEPTH][theirs] > water.dryTolerance();
                    numbers[patch.index(i, j)] = wet ? start + theirs : DRY;
                }
            }
        }
        forEachCell(patch, k -> {
            for (int before : new int[] {k - 1, k - patch.stride()}) {
                if (numbers[k] >= 0 && numbers[before] >= 0) {
                    bodies.join(numbers[before], numbers[k]);
                }
            }
        });
        return numbers;
    }

    private void describe(Patch patch, int[] numbers, WaterBodies bodies) {
        int row = patch.stride();
        forEachCell(patch, k -> {
            if (numbers[k] >= 0) {
                double presumed = patch.restLevel(k, water.seaLevel());
                int least = Math.min(
                        Math.min(numbers[k - 1], numbers[k + 1]), Math.min(numbers[k - row], numbers[k + row]));
                bodies.describe(
                        numbers[k],
                        patch.state()[Field.DEPTH][k],
                        patch.bottom()[k],
                        patch.capacity(
                                patch.extent().i0() + k % row, patch.extent().j0() + k / row),
                        presumed == Block.NO_WATER ? water.seaLevel() : presumed,
                        least == UNSURVEYED);
            }
        });
    }

    private Survey levelsOf(Patch patch, int[] numbers, WaterBodies bodies) {
        double[] levels = new double[numbers.length];
        Arrays.fill(levels, water.seaLevel());
        forEachCell(
                patch,
                k -> levels[k] = numbers[k] >= 0 ? bodies.restLevel(numbers[k]) : ofDry(patch.bottom()[k], water));
        Block values = new Block(patch.cells(), 0, 1);
        values.copy(values.bottom(), patch.cells(), patch, levels, 0, 0);
        return new Survey(patch.mesh().level(), values, deepestLake(levels, patch.bottom(), water));
    }

    private static void forEachCell(Patch patch, IntConsumer action) {
        Box cells = patch.cells();
        for (int j = cells.j0(); j < cells.j1(); j++) {
            for (int k = patch.index(cells.i0(), j), end = k + cells.width(); k < end; k++) {
                action.accept(k);
            }
        }
    }

    public void save(Snapshot snapshot) {
        for (int n = 0; n < surveys.size(); n++) {
            Snapshot part = snapshot.part(PART + " " + n);
            Box cells = surveys.get(n).values.extent();
            part.put("cells", new int[] {surveys.get(n).level, cells.i0(), cells.j0(), cells.i1(), cells.j1()});
            part.put("deepest lake", surveys.get(n).deepestLake);
            part.put("values", surveys.get(n).values.bottom());
        }
    }

    /**
     * Restores the rest levels, which must be done before the patches. If the checkpoint has none, all are sea level.
     */
    public void restore(Snapshot snapshot) {
        for (int n = 0; snapshot.part(PART + " " + n).has("cells"); n++) {
            Snapshot part = snapshot.part(PART + " " + n);
            int[] place = part.integers("cells");
            Block values = new Block(new Box(place[1], place[2], place[3], place[4]), 0, 1);
            part.moveInto("values", values.bottom());
            surveys.add(new Survey(place[0], values, part.number("deepest lake")));
        }
    }
}
