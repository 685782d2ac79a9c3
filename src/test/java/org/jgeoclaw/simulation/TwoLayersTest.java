package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.layers.Eigenspace;
import org.jgeoclaw.physics.layers.TwoLayers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs of a layer of 8 m on a heavier one, which is 12 m deep unless a test changes the bottom. */
class TwoLayersTest {
    private static final double G = 9.81;
    private static final double RATIO = 0.95;
    private static final int UPPER = Basin.DEPTH_COLUMN;
    private static final int LOWER = UPPER + TwoLayers.LOWER;

    /** A beach on which first the lower layer ends and then the upper one. */
    private static double beach(double x, double y) {
        return -20 + 26 * x * x + Math.sin(9 * y);
    }

    private static Basin basin(Eigenspace eigenspace, boolean consistent) {
        Basin basin = new Basin(Equation.SWE);
        basin.system = new TwoLayers(
                new Water(G, 0, 1e-3, Double.POSITIVE_INFINITY),
                new TwoLayers.Layer(1000 * RATIO, 0, 0.05),
                new TwoLayers.Layer(1000, -8, 0.2),
                eigenspace,
                Eigenspace.LINEARISED,
                0.95,
                consistent);
        basin.kernels = KernelMode.SCALAR;
        basin.frames = 1;
        basin.end = 60;
        basin.initialState = (patch, water) -> {};
        return basin;
    }

    /** Adds a function of the place to a field. */
    private static void add(Patch patch, int field, DoubleBinaryOperator amount) {
        for (int j = patch.cells().j0(); j < patch.cells().j1(); j++) {
            for (int i = patch.cells().i0(); i < patch.cells().i1(); i++) {
                patch.state()[field][patch.index(i, j)] += amount.applyAsDouble(
                        patch.mesh().x(i + 0.5), patch.mesh().y(j + 0.5));
            }
        }
    }

    private static void disturbBothLayers(Basin basin) {
        basin.initialState = (patch, water) -> {
            add(patch, 0, (x, y) -> x < 500 ? Basin.hump(0.5, 300, 600, 100).applyAsDouble(x, y) : 0);
            add(
                    patch,
                    TwoLayers.LOWER,
                    (x, y) -> x < 500 ? Basin.hump(1, 200, 300, 100).applyAsDouble(x, y) : 0);
        };
    }

    /** What a layer has gained by the end, as a share of what it had. */
    private static double gain(Basin basin, List<Basin.Picture> pictures, int layer) {
        return basin.integral(pictures.get(1), cell -> cell[layer])
                        / basin.integral(pictures.get(0), cell -> cell[layer])
                - 1;
    }

    private static void assertAtRest(Basin basin) {
        for (double[] cell : basin.run().get(1).cells()) {
            double base = cell[Basin.BOTTOM_COLUMN] + cell[LOWER];
            assertEquals(-8, cell[LOWER] > 0 ? base : -8, 1e-10);
            assertEquals(0, cell[UPPER] > 1e-10 ? base + cell[UPPER] : 0, 1e-10);
            for (int momentum : new int[] {UPPER + 1, UPPER + 2, LOWER + 1, LOWER + 2}) {
                assertEquals(0, cell[momentum], 1e-9);
            }
        }
        assertEquals(List.of(), basin.warnings);
    }

    @ParameterizedTest
    @EnumSource
    void aLakeStaysAtRestOverABottomThatPiercesBothLayers(Eigenspace eigenspace) {
        for (boolean consistent : new boolean[] {false, true}) {
            Basin basin = basin(eigenspace, consistent);
            basin.bottom = Basin.rough(-9, 30);
            assertAtRest(basin);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theConsistentSchemeKeepsItAtRestWhereLevelsComeAndGo(boolean onASphere) {
        Basin basin = basin(Eigenspace.LINEARISED, true);
        basin.bottom = TwoLayersTest::beach;
        basin.surface = onASphere ? new Surface.Sphere(6e4) : basin.surface;
        basin.ratios = List.of(new Ratio(2, 2));
        basin.regions = List.of(basin.region(2, 0, 20, 0.5, 1, 0.1, 0.4), basin.region(2, 30, 99, 0.4, 1, 0.6, 0.8));
        assertAtRest(basin);
    }

    @ParameterizedTest
    @EnumSource
    void theConsistentSchemeKeepsEachLayersMassBetweenWallsAndLevels(Eigenspace eigenspace) {
        Basin basin = basin(eigenspace, true);
        basin.bottom = (x, y) -> -20 + 5 * x * y;
        basin.ratios = List.of(new Ratio(2, 2));
        disturbBothLayers(basin);
        List<Basin.Picture> pictures = basin.run();
        assertEquals(2, pictures.get(0).levels());
        assertEquals(0, gain(basin, pictures, UPPER), 1e-13);
        assertEquals(0, gain(basin, pictures, LOWER), 1e-13);
        assertEquals(List.of(), basin.warnings);
    }

    @Test
    void itKeepsThemBesideCliffs() {
        Basin basin = basin(Eigenspace.LINEARISED, true);
        basin.bottom = (x, y) -> x < 0.6 ? -20 : y < 0.5 ? -2 : 10;
        basin.end = 200;
        disturbBothLayers(basin);
        List<Basin.Picture> pictures = basin.run();
        assertEquals(0, gain(basin, pictures, UPPER), 1e-13);
        assertEquals(0, gain(basin, pictures, LOWER), 1e-13);
    }

    @Test
    void noneOfTheUpperLayerLeavesWhereTheLowerOnesEdgeMeetsAWall() {
        Basin basin = basin(Eigenspace.LINEARISED, true);
        basin.bottom = (x, y) -> Math.min(-2, beach(x, y));
        basin.end = 300;
        disturbBothLayers(basin);
        assertEquals(0, gain(basin, basin.run(), UPPER), 1e-13);
    }

    /** What is left is the water that steps overdraw from the thinnest cells, as with one layer. */
    @Test
    void itKeepsThemOnABeachToo() {
        Basin basin = basin(Eigenspace.LINEARISED, true);
        basin.bottom = TwoLayersTest::beach;
        basin.end = 600;
        disturbBothLayers(basin);
        List<Basin.Picture> pictures = basin.run();
        assertEquals(0, gain(basin, pictures, UPPER), 1e-5);
        assertEquals(0, gain(basin, pictures, LOWER), 1e-4);
        assertTrue(
                basin.warnings.stream().noneMatch(warning -> warning.contains("of water")), basin.warnings.toString());
    }

    @ParameterizedTest
    @CsvSource({"PERIODIC,false", "WALL,true"})
    void geoClawsSchemeLosesTheLowerLayerOnlyAtWalls(Boundary sides, boolean leaks) {
        Basin basin = basin(Eigenspace.LINEARISED, false);
        basin.sides = sides;
        disturbBothLayers(basin);
        List<Basin.Picture> pictures = basin.run();
        assertEquals(leaks, Math.abs(gain(basin, pictures, LOWER)) > 1e-13);
        assertTrue(leaks || Math.abs(gain(basin, pictures, UPPER)) < 1e-13);
    }

    /** Its speed c is the lesser root of c^4 - g (h1 + h2) c^2 + g^2 (1 - r) h1 h2 = 0. */
    @ParameterizedTest
    @CsvSource({"AT_REST,true", "LINEARISED,true", "EXPANDED,true", "EXACT,true", "LINEARISED,false", "EXACT,false"})
    void anInternalWaveTravelsAtItsSpeed(Eigenspace eigenspace, boolean consistent) {
        double speed = Math.sqrt(G / 2 * (20 - Math.sqrt(20 * 20 - 4 * (1 - RATIO) * 8 * 12)));
        double ratio = speed * speed / (G * 8) - 1;
        double wavenumber = 2 * Math.PI / 1000;
        double height = 1e-3;
        Basin basin = basin(eigenspace, consistent);
        basin.sides = Boundary.PERIODIC;
        basin.columns = 2;
        basin.rows = 80;
        basin.end = 200;
        double[] shape = {1, 0, speed, ratio, 0, ratio * speed};
        basin.initialState = (patch, water) -> {
            for (int field = 0; field < shape.length; field++) {
                double amplitude = height * shape[field];
                add(patch, field, (x, y) -> amplitude * Math.cos(wavenumber * y));
            }
        };
        Basin.Picture last = basin.run().get(1);
        double cos = basin.integral(last, cell -> (cell[UPPER] - 8) * Math.cos(wavenumber * (cell[2] + 0.5) * 12.5));
        double sin = basin.integral(last, cell -> (cell[UPPER] - 8) * Math.sin(wavenumber * (cell[2] + 0.5) * 12.5));
        assertEquals(speed, Math.atan2(sin, cos) / (wavenumber * basin.end), 0.003 * speed);
        assertEquals(height, Math.hypot(sin, cos) / 0.5e6, 0.01 * height);
    }

    /** Where the upper layer is absent the lower one is plain shallow water, which GeoClaw cannot solve. */
    @Test
    void aLowerLayerAloneIsShallowWater() {
        Basin layered = basin(Eigenspace.LINEARISED, true);
        layered.initialState = (patch, water) -> {
            Arrays.fill(patch.state()[0], 0);
            add(patch, TwoLayers.LOWER, Basin.hump(1, 400, 600, 150));
        };
        Basin plain = new Basin(Equation.SWE);
        plain.kernels = KernelMode.SCALAR;
        plain.frames = 1;
        plain.end = layered.end;
        plain.seaLevel = -8;
        plain.lift = Basin.hump(1, 0.4, 0.6, 0.15);
        assertArrayEquals(
                plain.run().get(1).column(UPPER).toArray(),
                layered.run().get(1).column(LOWER).toArray(),
                1e-10);
    }

    @Test
    void frictionSlowsOnlyTheLowerLayerAndTheEarthTurnsBoth() {
        Basin basin = basin(Eigenspace.LINEARISED, true);
        basin.sides = Boundary.PERIODIC;
        basin.columns = 4;
        basin.rows = 4;
        basin.initialState = (patch, water) -> {
            Arrays.fill(patch.state()[1], 8);
            Arrays.fill(patch.state()[TwoLayers.LOWER + 1], 12);
        };
        basin.forcing = new Forcing(
                false,
                Forcing.SphereTerms.NONE,
                new Forcing.Friction(List.of(0.05), List.of(), 1e6),
                false,
                new Forcing.Coriolis(Math.PI / 2));
        double[] cell = basin.run().get(1).cells().get(0);
        double slowed = 12 / (1 + basin.end * G * 0.05 * 0.05 / Math.pow(12, 4.0 / 3));
        double angle = -basin.end * 4 * Math.PI / 86164.2;
        assertEquals(8, Math.hypot(cell[UPPER + 1], cell[UPPER + 2]), 1e-9);
        assertEquals(slowed, Math.hypot(cell[LOWER + 1], cell[LOWER + 2]), 1e-7);
        assertEquals(angle, Math.atan2(cell[UPPER + 2], cell[UPPER + 1]), 1e-9);
        assertEquals(angle, Math.atan2(cell[LOWER + 2], cell[LOWER + 1]), 1e-9);
    }

    @Test
    void tooMuchShearIsWarnedOfOnce() {
        Basin basin = basin(Eigenspace.LINEARISED, false);
        basin.sides = Boundary.PERIODIC;
        basin.initialState = (patch, water) -> Arrays.fill(patch.state()[1], 8 * 4);
        basin.run();
        assertEquals(1, basin.warnings.size());
        assertTrue(basin.warnings.get(0).contains("shear between the layers has reached 1.63"), basin.warnings.get(0));
    }

    @Test
    void theConsistentSchemeHoldsTheSlipToItsLimitAndKeepsTheMomentum() {
        Basin basin = basin(Eigenspace.EXACT, true);
        basin.sides = Boundary.PERIODIC;
        basin.initialState = (patch, water) -> Arrays.fill(patch.state()[1], 8 * 4);
        double[] cell = basin.run().get(1).cells().get(0);
        assertEquals(Math.sqrt(G * (1 - RATIO) * 20), cell[UPPER + 1] / 8 - cell[LOWER + 1] / 12, 1e-12);
        assertEquals(RATIO * 8 * 4, RATIO * cell[UPPER + 1] + cell[LOWER + 1], 1e-12);
        assertEquals(1, basin.warnings.size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void neitherThreadsNorKernelsChangeABit(boolean consistent) {
        Basin basin = basin(Eigenspace.LINEARISED, consistent);
        basin.bottom = TwoLayersTest::beach;
        basin.longestSide = 12;
        basin.ratios = List.of(new Ratio(2, 2));
        disturbBothLayers(basin);
        basin.threads = 1;
        Object[] alone = basin.run().get(1).cells().toArray();
        basin.threads = 3;
        basin.kernels = KernelMode.VECTOR;
        assertArrayEquals(alone, basin.run().get(1).cells().toArray());
    }
}
