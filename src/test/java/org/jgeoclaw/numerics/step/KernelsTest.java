package org.jgeoclaw.numerics.step;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.model.Model;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jgeoclaw.numerics.wave.ScalarCells;
import org.jgeoclaw.numerics.wave.ScalarWaves;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.numerics.wave.simd.VectorModule;
import org.jgeoclaw.numerics.wave.simd.VectorSubcriticalFluxes;
import org.jgeoclaw.numerics.wave.simd.VectorWaves;
import org.jgeoclaw.physics.dispersive.Dispersion;
import org.jgeoclaw.physics.dispersive.DispersiveModel;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.FrictionRegions;
import org.jgeoclaw.physics.forcing.Method;
import org.jgeoclaw.physics.storm.Air;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.DragLaw;
import org.jgeoclaw.physics.storm.StormRefinement;
import org.jgeoclaw.physics.swe.ShallowWater;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelsTest {
    @BeforeAll
    static void vectorsAreThere() {
        assertEquals(Optional.empty(), VectorModule.load());
    }

    /** Deep water, films, dry land, cliffs and supercritical flow, in a proportion that depends on the seed. */
    private static Patch randomPatch(Random random, Mesh mesh, Model model) {
        Patch patch = new Patch(mesh, mesh.cells(), Tile.HALO, model.fields().size(), model.mediumFields(), 4);
        double wild = new double[] {0, 0.005, 0.05, 1}[random.nextInt(4)];
        double depth = Math.pow(10, 4 * random.nextDouble() - 1);
        double step = depth * Math.pow(10, 4 * random.nextDouble() - 3);
        for (int k = 0; k < patch.bottom().length; k++) {
            boolean odd = random.nextDouble() < wild;
            double h = odd
                    ? new double[] {0, 1e-3, 5e-4, 2e-3, 0.1, 30}[random.nextInt(6)]
                    : depth * (1 + 0.2 * random.nextDouble());
            double speed = odd ? 40 * random.nextInt(2) * random.nextDouble() : 0.05 * Math.sqrt(h);
            patch.bottom()[k] = -depth + step * random.nextGaussian();
            patch.state()[0][k] = h;
            patch.own()[0][k] = 30 * random.nextGaussian();
            patch.own()[1][k] = 30 * random.nextGaussian();
            patch.own()[2][k] = 1e5 + 3e3 * random.nextGaussian();
            patch.own()[3][k] = 0.1 * random.nextDouble();
            for (int field = 1; field < patch.state().length; field++) {
                patch.state()[field][k] = h * (field < 3 ? speed : 0.1 * h) * random.nextGaussian();
            }
            if (model instanceof DispersiveModel) {
                double weight = random.nextDouble() < wild ? random.nextInt(3) / 2.0 : 1;
                patch.medium()[DispersiveModel.WEIGHT][k] = weight;
                patch.medium()[DispersiveModel.SPEED_SQUARED][k] = weight * 90 * (h + 30);
            }
        }
        return patch;
    }

    private static <T> T any(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Property(tries = 800, seed = "1")
    void vectorAndScalarKernelsGiveTheSameBits(
            @ForAll Equation equation,
            @ForAll @IntRange(min = 1, max = 19) int columns,
            @ForAll @IntRange(min = 1, max = 7) int rows,
            @ForAll long seed) {
        vectorsAreThere();
        Random random = new Random(seed);
        Variant variant = any(random, Variant.values());
        boolean consistent = variant == Variant.CONSISTENT;
        Treatment treatment = new Treatment(
                variant,
                any(random, Treatment.Sensor.values()),
                random.nextBoolean(),
                false,
                consistent && random.nextBoolean(),
                consistent && random.nextBoolean());
        Model model = equation == Equation.SWE
                ? new ShallowWater(new Water(9.81, 0, 1e-3, 50), random.nextBoolean())
                : equation.model(
                        new Water(9.81, 0, 1e-3, 50),
                        Dispersion.deeperThan(1, 3).with(0, treatment));
        Limiter[] choices = random.nextInt(3) == 0 ? Limiter.values() : new Limiter[] {any(random, Limiter.values())};
        List<Limiter> limiters = Stream.generate(() -> any(random, choices))
                .limit(model.waves().count())
                .toList();
        Scheme scheme = new Scheme(
                random.nextInt(4) > 0,
                any(random, Scheme.Transverse.values()),
                limiters,
                any(random, Scheme.Splitting.values()));
        Forcing forcing = new Forcing(
                true,
                any(random, Forcing.SphereTerms.values()),
                random.nextBoolean() ? new Forcing.Friction(List.of(0.02, 0.05), List.of(-1.0), 20) : null,
                random.nextBoolean(),
                new Forcing.Coriolis(0.7),
                random.nextBoolean()
                        ? new FrictionRegions(3, List.of(), 0, new Forcing.Friction(List.of(0.0), List.of(), 0))
                        : null,
                random.nextBoolean()
                        ? new Atmosphere(
                                new Air(1.15, 101300),
                                1025,
                                0,
                                2,
                                DragLaw.GARRATT,
                                true,
                                true,
                                null,
                                StormRefinement.NONE)
                        : null);
        Surface surface = random.nextBoolean() ? new Surface.Plane() : new Surface.Sphere(100);
        Domain domain = new Domain(
                new Rectangle(0, 30, 10, 50), surface, Boundary.OPEN, Boundary.OPEN, Boundary.OPEN, Boundary.OPEN);
        Patch patch = randomPatch(random, Mesh.coarsest(domain, columns, rows), model);

        Method method = new Method(model, forcing, scheme);
        double[][] scalar = new double[model.fields().size()][patch.bottom().length];
        double[][] vector = new double[model.fields().size()][patch.bottom().length];
        assertEquals(
                advance(method, KernelMode.SCALAR, patch, scalar), advance(method, KernelMode.VECTOR, patch, vector));
        assertArrayEquals(scalar, vector);
    }

    private static double advance(Method method, KernelMode mode, Patch patch, double[][] target) {
        try (KernelChoice choice = new KernelChoice(method, mode, patch.mesh())) {
            assertEquals(mode == KernelMode.VECTOR, choice.describe().startsWith("vector"));
            return choice.newStepper().advance(patch, patch.cells(), 1e-3, target);
        }
    }

    /** Some faces are given a wave that stands, or goes the wrong way, or is one of shallow water. */
    @Property(tries = 150, seed = "6")
    void theSubcriticalFluxesAreTheGeneralOnes(
            @ForAll Equation equation, @ForAll @IntRange(max = 12) int exceptions, @ForAll long seed) {
        vectorsAreThere();
        Random random = new Random(seed);
        Model model = equation.model(new Water(9.81, 0, 1e-3, 50), Dispersion.deeperThan(1, 3));
        WavePattern waves = model.waves();
        Limiter limiter = any(random, new Limiter[] {Limiter.MINMOD, Limiter.SUPERBEE, Limiter.MONOTONIZED_CENTRAL});
        Scheme scheme = new Scheme(
                true,
                any(random, Scheme.Transverse.values()),
                Collections.nCopies(waves.count(), limiter),
                Scheme.Splitting.GODUNOV);
        int last = waves.count() - 1;
        double[] work = new double[Slots.TOTAL];
        for (int k = 0; k < 200; k++) {
            work[Slots.INVERSE_CAPACITY + k] = 1 + random.nextDouble();
            for (int wave = 0; wave <= last; wave++) {
                double inner = random.nextInt(3) * random.nextGaussian();
                work[waves.speed(wave) + k] = wave == 0 ? -5 + inner / 9 : wave == last ? 5 + inner / 9 : inner;
                for (int field = 0; field < waves.fields(); field++) {
                    if (waves.entry(wave, field) >= 0 && (wave != 2 || wave == last || field > 2)) {
                        work[waves.entry(wave, field) + k] = random.nextGaussian();
                    }
                }
            }
        }
        for (int face : random.ints(20, 180).distinct().limit(exceptions).toArray()) {
            switch (random.nextInt(last > 2 ? 3 : 2)) {
                case 0 -> work[waves.speed(0) + face] = random.nextInt(2);
                case 1 -> work[waves.speed(last) + face] = -random.nextInt(2);
                default -> work[waves.entry(2, 2 * random.nextInt(2)) + face] = 1;
            }
        }
        Sweep sweep = Sweep.over(any(random, Axis.values()), 11);
        double[] expected = work.clone();
        new ScalarWaves(waves, scheme).findFluxes(expected, sweep, 0.1, 20, 180);
        VectorWaves vector = new VectorWaves(model.vectorKernel(), waves, scheme);
        assertEquals(
                exceptions <= 6,
                VectorSubcriticalFluxes.of(model.vectorKernel(), vector, scheme)
                        .find(work.clone(), sweep, 0.1, 20, 180));
        vector.findFluxes(work, sweep, 0.1, 20, 180);
        IntStream.concat(
                        IntStream.of(Slots.COURANT),
                        IntStream.iterate(Slots.INTO_LEFT, slot -> slot < Slots.UP, slot -> slot + Slots.SPAN))
                .forEach(slot -> assertArrayEquals(
                        Arrays.copyOfRange(expected, slot + 20, slot + 180),
                        Arrays.copyOfRange(work, slot + 20, slot + 180),
                        0)); // the update drops the sign of a zero
    }

    /** The workspace is first filled with NaN, where a step has no right to find anything. */
    @Property(tries = 100, seed = "7")
    void whereTheCacheLinesStartChangesNothing(@ForAll Equation equation, @ForAll boolean vector, @ForAll long seed) {
        vectorsAreThere();
        Random random = new Random(seed);
        Model model = equation.model(new Water(9.81, 0, 1e-3, 50), anyScheme(random));
        Method method = new Method(model, Forcing.NONE, standardScheme(model));
        Kernels scalar = Kernels.scalar(model, method.scheme());
        Kernels kernels = vector ? Kernels.vector(model, method.scheme()) : scalar;
        Patch patch = randomPatch(random, smallMesh(random), model);
        double[][][] results = new double[Slots.LINE][model.fields().size()][patch.bottom().length];
        double[] courant = new double[Slots.LINE];
        for (int phase = 0; phase < Slots.LINE; phase++) {
            int quick = 2 * phase + 1;
            PrimitiveIterator.OfLong clock = LongStream.range(0, 100)
                    .map(reading -> reading % 2 == 0 || reading == quick ? 0 : 1)
                    .iterator();
            Alignment alignment = new Alignment(clock::nextLong);
            Stepper stepper = new Stepper(method, () -> kernels, scalar, alignment);
            double[] work = stepper.inspect(patch, patch.cells()).work;
            for (int tile = 0; tile < Alignment.TILES_BETWEEN_TRIALS; tile++) {
                alignment.review(work, scalar.cells());
            }
            Arrays.fill(work, Slots.IRREGULAR, Slots.SHADOW, Double.NaN);
            courant[phase] = stepper.advance(patch, patch.cells(), 1e-3, results[phase]);
            assertEquals(16 + phase, alignment.back(23 + phase));
            assertEquals(courant[0], courant[phase]);
            assertArrayEquals(results[0], results[phase]);
        }
    }

    private static Dispersion anyScheme(Random random) {
        return Dispersion.deeperThan(1, 3)
                .with(0, new Treatment(any(random, Variant.values()), Treatment.Sensor.ON, false, false));
    }

    private static Scheme standardScheme(Model model) {
        return new Scheme(
                true,
                Scheme.Transverse.FLUCTUATIONS_AND_CORRECTIONS,
                Collections.nCopies(model.waves().count(), Limiter.MONOTONIZED_CENTRAL),
                Scheme.Splitting.GODUNOV);
    }

    private static Mesh smallMesh(Random random) {
        Boundary open = Boundary.OPEN;
        return Mesh.coarsest(
                new Domain(new Rectangle(0, 30, 10, 50), new Surface.Plane(), open, open, open, open),
                1 + random.nextInt(12),
                1 + random.nextInt(9));
    }

    /** The halo's corners affect no cell, but water in them makes a sweep take every row. */
    @Property(tries = 300, seed = "5")
    void leavingOutDryRowsChangesNothing(@ForAll Equation equation, @ForAll boolean vector, @ForAll long seed) {
        Random random = new Random(seed);
        Model model = equation.model(new Water(9.81, 0, 1e-3, 50), anyScheme(random));
        Scheme scheme = standardScheme(model);
        Mesh mesh = smallMesh(random);
        Patch patch = randomPatch(random, mesh, model);
        int size = patch.bottom().length;
        int firstWet = random.nextInt(size);
        double[] h = patch.state()[0];
        Arrays.fill(h, 0, firstWet, 0);
        Arrays.fill(h, firstWet + random.nextInt(size - firstWet), size, 0);

        double[][] trimmed = new double[model.fields().size()][size];
        double[][] whole = new double[model.fields().size()][size];
        try (KernelChoice choice = new KernelChoice(
                new Method(model, Forcing.NONE, scheme), vector ? KernelMode.VECTOR : KernelMode.SCALAR, mesh)) {
            Stepper used = choice.newStepper();
            used.advance(randomPatch(random, mesh, model), mesh.cells(), 1e-3, trimmed);
            double courant = used.advance(patch, mesh.cells(), 1e-3, trimmed);
            h[0] = 1;
            h[size - 1] = 1;
            assertEquals(choice.newStepper().advance(patch, mesh.cells(), 1e-3, whole), courant);
        }
        assertArrayEquals(whole, trimmed);
    }

    @Property(tries = 2000, seed = "2")
    void theInverseCubeRootIsExactToRounding(@ForAll long seed) {
        double x = Math.pow(10, 36 * new Random(seed).nextDouble() - 30);
        assertEquals(1, ScalarCells.inverseCubeRoot(x) * Math.cbrt(x), 1e-15);
    }

    @ParameterizedTest
    @CsvSource({
        "NONE,1,1,1,1",
        "MINMOD,0,0.25,1,1",
        "SUPERBEE,0,0.5,1.5,2",
        "VAN_LEER,0,0.4,1.2,1.6",
        "MONOTONIZED_CENTRAL,0,0.5,1.25,2",
        "BEAM_WARMING,-1,0.25,1.5,4"
    })
    void limitersHaveTheirTextbookValues(Limiter limiter, double a, double b, double c, double d) {
        assertArrayEquals(
                new double[] {a, b, c, d},
                DoubleStream.of(-1, 0.25, 1.5, 4).map(limiter::apply).toArray(),
                1e-15);
    }

    @Property(tries = 200, seed = "3")
    void tilesCoverAPatchAndFitTheWorkspace(
            @ForAll @IntRange(min = 1, max = 700) int columns, @ForAll @IntRange(min = 1, max = 700) int rows) {
        Box cells = new Box(5, -3, 5 + columns, rows - 3);
        List<Box> tiles = Tile.cover(cells);
        assertTrue(CellSet.of(tiles).contains(cells));
        assertEquals(cells.area(), tiles.stream().mapToLong(Box::area).sum());
        assertTrue(tiles.stream().allMatch(tile -> tile.grow(Tile.HALO).area() <= Slots.CAPACITY));
    }

    /** Checks the closed forms against the stage equations of SDIRK(2,2), written with the matrix of the sources. */
    @Property(tries = 100, seed = "4")
    void relaxationIsOneStepOfSdirk(@ForAll boolean full, @ForAll long seed) {
        Random random = new Random(seed);
        double h = 1 + 50 * random.nextDouble();
        double c2 = 90 * h;
        double dt = random.nextDouble();
        double[][] matrix = full
                ? new double[][] {{0, 0, 0, 1}, {0, 0, 12, -6}, {0, -c2, 0, 0}, {-6 * c2, 3 * c2, 0, 0}}
                : new double[][] {{0, 1.5}, {-2 * c2, 0}};
        double[] start = random.doubles(matrix.length, -1, 1).toArray();
        double[] work = new double[Slots.TOTAL];
        work[Slots.H] = h;
        work[DispersiveModel.C2] = c2;
        for (int n = 0; n < start.length; n++) {
            work[Slots.conserved(3 + n)] = start[n];
        }
        (full ? Equation.HSGN : Equation.MBHSGN)
                .model(new Water(9.81, 0, 1e-3, 50), Dispersion.deeperThan(1, 3))
                .scalarKernel()
                .relax(work, dt, 0, 1);
        double[] end = IntStream.range(0, start.length)
                .mapToDouble(n -> work[Slots.conserved(3 + n)])
                .toArray();

        // Eliminating the first stage: (I - kappa dt A)^2 end = (I + (1 - 2 kappa) dt A) start.
        double kappa = 1 - Math.sqrt(0.5);
        double[] left = plusTimes(matrix, -kappa * dt / h, plusTimes(matrix, -kappa * dt / h, end));
        assertArrayEquals(plusTimes(matrix, (1 - 2 * kappa) * dt / h, start), left, 1e-9);
    }

    private static double[] plusTimes(double[][] matrix, double factor, double[] y) {
        double[] result = y.clone();
        for (int row = 0; row < y.length; row++) {
            for (int column = 0; column < y.length; column++) {
                result[row] += factor * matrix[row][column] * y[column];
            }
        }
        return result;
    }
}
