package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.simulation.monitor.SimulationFailure;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What must hold for every model, whatever the levels do. */
class InvariantsTest {
    private static final List<Ratio> THREE_LEVELS = List.of(new Ratio(2, 3), new Ratio(2, 2));

    private static void assertRegridded(List<Basin.Picture> pictures, int levels) {
        assertEquals(
                levels, pictures.stream().mapToInt(Basin.Picture::levels).max().orElseThrow());
        assertTrue(pictures.stream().map(Basin.Picture::patches).distinct().count() > 2, "the patches moved");
    }

    @ParameterizedTest
    @CsvSource({
        "SWE,false,0",
        "MBHSGN,false,0",
        "HSGN,false,0",
        "SWE,true,0",
        "MBHSGN,true,0",
        "HSGN,true,0",
        "SWE,false,1.3",
        "HSGN,false,-2.7"
    })
    void anOceanAtRestOverRoughTerrainStaysAtRestThroughRegridding(
            Equation equation, boolean onSphere, double seaLevel) {
        Basin basin = new Basin(equation);
        basin.surface = onSphere ? new Surface.Sphere(60e3) : new Surface.Plane();
        basin.seaLevel = seaLevel;
        basin.bottom = Basin.rough(-15, 25);
        basin.ratios = THREE_LEVELS;
        basin.regions = List.of(
                basin.region(3, 0, 6, 0, 0.3, 0.1, 0.4),
                basin.region(3, 4, 12, 0.2, 0.6, 0.3, 0.6),
                basin.region(2, 11, 18, 0.5, 1, 0.5, 1));
        List<Basin.Picture> pictures = basin.run();

        assertRegridded(pictures, 3);
        assertTrue(pictures.get(0).column(Basin.DEPTH_COLUMN).anyMatch(h -> h == 0), "there are islands");
        for (Basin.Picture picture : pictures) {
            for (double[] cell : picture.cells()) {
                double h = cell[Basin.DEPTH_COLUMN];
                assertTrue(
                        h <= 1e-3 || Math.abs(h + cell[Basin.BOTTOM_COLUMN] - seaLevel) < 1e-11,
                        () -> Arrays.toString(cell));
                assertEquals(0, Math.hypot(cell[Basin.DEPTH_COLUMN + 1], cell[Basin.DEPTH_COLUMN + 2]), 1e-10);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SWE,WALL,GODUNOV",
        "MBHSGN,WALL,GODUNOV",
        "HSGN,WALL,GODUNOV",
        "SWE,PERIODIC,GODUNOV",
        "MBHSGN,PERIODIC,STRANG",
        "HSGN,WALL,STRANG"
    })
    void massIsConservedInAClosedWetBasin(Equation equation, Boundary sides, Scheme.Splitting splitting) {
        Basin basin = new Basin(equation);
        basin.sides = sides;
        basin.splitting = splitting;
        basin.bottom = Basin.rough(-20, 3);
        basin.lift = Basin.hump(2, 0.15, 0.3, 0.07);
        basin.waveTolerance = 0.2;
        basin.ratios = List.of(new Ratio(2, 2), new Ratio(2, 2));
        List<Basin.Picture> pictures = basin.run();

        assertRegridded(pictures, 3);
        for (Basin.Picture picture : pictures) {
            assertEquals(1, picture.volume() / pictures.get(0).volume(), 1e-13);
        }
    }

    /**
     * With a ratio above the ghost width, two patches can interpolate a shared ghost cell differently, as in GeoClaw,
     * and then disagree slightly on the flux between them. Refluxing itself is exact for any ratio.
     */
    @ParameterizedTest
    @CsvSource({"SWE,200,1e-13", "MBHSGN,200,1e-13", "HSGN,200,1e-13", "MBHSGN,24,1e-8"})
    void massIsConservedWithLargerRatios(Equation equation, int longestSide, double tolerance) {
        Basin basin = new Basin(equation);
        basin.bottom = Basin.rough(-20, 3);
        basin.lift = Basin.hump(2, 0.15, 0.3, 0.07);
        basin.waveTolerance = 100;
        basin.ratios = THREE_LEVELS;
        basin.regions = List.of(basin.region(3, 0, 99, 0, 0.2, 0, 0.4));
        basin.longestSide = longestSide;
        List<Basin.Picture> pictures = basin.run();
        assertEquals(1, pictures.get(basin.frames).volume() / pictures.get(0).volume(), tolerance);
    }

    private static Basin flood(Equation equation) {
        Basin basin = new Basin(equation);
        DoubleBinaryOperator bumps = Basin.rough(0, 0.7);
        basin.bottom = (x, y) -> 22 * x - 12 + bumps.applyAsDouble(x, y);
        basin.lift = Basin.hump(6, 0.35, 0.5, 0.12);
        basin.forcing = new Forcing(
                true,
                Forcing.SphereTerms.NONE,
                new Forcing.Friction(List.of(0.02, 0.04), List.of(0.0), 10),
                false,
                null);
        basin.ratios = List.of(new Ratio(2, 2), new Ratio(2, 2));
        basin.waveTolerance = 0.8;
        return basin;
    }

    /** A depth that was negative, and was raised to zero, would show as water from nowhere. */
    @ParameterizedTest
    @EnumSource
    void aFloodKeepsItsVolume(Equation equation) {
        Basin basin = flood(equation);
        basin.ratios = List.of();
        basin.columns = 60;
        basin.rows = 48;
        basin.end = 90;
        List<Basin.Picture> pictures = basin.run();
        double hump = 6 * Math.PI * 120 * 120;
        for (Basin.Picture picture : pictures) {
            assertEquals(pictures.get(0).volume(), picture.volume(), 1e-3 * hump);
        }
    }

    @ParameterizedTest
    @EnumSource
    void depthIsNeverNegativeAsAWaveFloodsAndDrains(Equation equation) {
        Basin basin = flood(equation);
        basin.end = 90;
        basin.frames = 60;
        List<Basin.Picture> pictures = basin.run();

        List<Long> flooded = new ArrayList<>();
        for (Basin.Picture picture : pictures) {
            assertTrue(picture.column(Basin.DEPTH_COLUMN).allMatch(h -> h >= 0));
            flooded.add(picture.cells().stream()
                    .filter(cell -> cell[Basin.BOTTOM_COLUMN] > 0.5 && cell[Basin.DEPTH_COLUMN] > 0.1)
                    .count());
        }
        long most = Collections.max(flooded);
        assertTrue(
                most > flooded.get(0) + 20 && most > flooded.get(basin.frames) + 20,
                "the land floods and drains: " + flooded);
    }

    @ParameterizedTest
    @EnumSource
    void threadsAndKernelsChangeNoBit(Equation equation) {
        List<Object[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 5, 2}) {
            Basin basin = flood(equation);
            basin.threads = threads;
            basin.kernels = threads == 2 ? KernelMode.VECTOR : KernelMode.SCALAR;
            basin.frames = 1;
            results.add(basin.run().get(1).cells().toArray());
        }
        assertArrayEquals(results.get(0), results.get(1));
        assertArrayEquals(results.get(0), results.get(2));
    }

    /** The large patch is cut into tiles, whose edges cross the seams. */
    @ParameterizedTest
    @EnumSource
    void theSizeOfPatchesDoesNotMatter(Equation equation) {
        List<Object[]> results = new ArrayList<>();
        for (int longestSide : new int[] {1000, 20}) {
            Basin basin = flood(equation);
            basin.columns = 70;
            basin.rows = 50;
            basin.ratios = List.of(new Ratio(2, 2));
            basin.waveTolerance = 100;
            basin.regions = List.of(basin.region(2, 0, 99, 0.1, 0.6, 0.3, 0.7));
            basin.longestSide = longestSide;
            basin.end = 3;
            basin.frames = 1;
            results.add(sorted(basin.run().get(1).cells()).toArray());
        }
        for (int n = 0; n < results.get(0).length; n++) {
            assertArrayEquals((double[]) results.get(0)[n], (double[]) results.get(1)[n], 1e-9);
        }
    }

    private static List<double[]> sorted(List<double[]> cells) {
        return cells.stream().sorted((a, b) -> Arrays.compare(a, 0, 3, b, 0, 3)).toList();
    }

    @ParameterizedTest
    @EnumSource
    void aPeriodicDomainHasNoEdge(Equation equation) {
        List<List<double[]>> results = new ArrayList<>();
        for (double centre : new double[] {0.5, 0}) {
            Basin basin = new Basin(equation);
            basin.sides = Boundary.PERIODIC;
            DoubleBinaryOperator hump = Basin.hump(2, 0, 0, 0.1);
            basin.lift =
                    (x, y) -> hump.applyAsDouble(Math.IEEEremainder(x - centre, 1), Math.IEEEremainder(y - centre, 1));
            basin.ratios = List.of(new Ratio(2, 2));
            basin.waveTolerance = 100;
            basin.regions = new ArrayList<>();
            for (int corner = 0; corner < 4; corner++) {
                int east = corner % 2;
                int north = corner / 2;
                basin.regions.add(basin.region(
                        2,
                        0,
                        99,
                        centre + east - 0.07,
                        centre + east + 0.07,
                        centre + north - 0.07,
                        centre + north + 0.07));
            }
            basin.frames = 1;
            List<double[]> cells = basin.run().get(1).cells();
            for (double[] cell : cells) {
                cell[1] = (cell[1] + centre * basin.columns * cell[0]) % (basin.columns * cell[0]);
                cell[2] = (cell[2] + centre * basin.rows * cell[0]) % (basin.rows * cell[0]);
            }
            results.add(sorted(cells));
        }
        assertEquals(results.get(0).size(), results.get(1).size());
        for (int n = 0; n < results.get(0).size(); n++) {
            assertArrayEquals(results.get(0).get(n), results.get(1).get(n), 1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRisingFloorLiftsTheSurfaceAndKeepsTheMass(Equation equation) {
        Basin basin = new Basin(equation);
        Lattice lattice = Lattice.spanning(basin.bounds(), 3, 3);
        basin.deformations = List.of(new Deformation(
                1, 4, List.of(Raster.sample(lattice, (x, y) -> 0), Raster.sample(lattice, (x, y) -> 2))));
        List<Basin.Picture> pictures = basin.run();

        for (double[] cell : pictures.get(basin.frames).cells()) {
            assertEquals(-18, cell[Basin.BOTTOM_COLUMN], 1e-12);
            assertEquals(20, cell[Basin.DEPTH_COLUMN], 1e-12);
        }
    }

    @Test
    void thereIsNoLimitOnLevels() {
        Basin basin = new Basin(Equation.SWE);
        basin.ratios = Collections.nCopies(12, new Ratio(2, 2));
        basin.regions = List.of(basin.region(13, 0, 99, 0.51, 0.51001, 0.51, 0.51001));
        basin.end = 0.01;
        basin.frames = 1;
        assertEquals(13, basin.run().get(1).levels());
    }

    @ParameterizedTest
    @EnumSource
    void anUnstableRunStopsWithItsPlaceLevelAndTime(Equation equation) {
        Basin basin = new Basin(equation);
        basin.lift = Basin.hump(5, 0.5, 0.5, 0.1);
        basin.adaptive = false;
        basin.firstStep = 30;
        basin.end = 30_000;
        String message = assertThrows(SimulationFailure.class, basin::run).getMessage();
        assertTrue(message.matches("on level 1 at t = \\d.*(not finite|collapsed).* x = .*, y = .*"), message);
    }
}
