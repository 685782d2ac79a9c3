package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.Sponge;
import org.jgeoclaw.scenario.DryLand;
import org.jgeoclaw.scenario.InitialState;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.scenario.StillWater;
import org.jgeoclaw.simulation.monitor.SimulationFailure;
import org.jgeoclaw.simulation.watch.DispersionWatch;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The dispersive models in two dimensions: their sides, levels, lakes, floors and warnings. */
class DispersiveBasinsTest {
    private static final int HU = Basin.DEPTH_COLUMN + 1;
    private static final int HW = Basin.DEPTH_COLUMN + 3;

    private static Basin basin(Equation equation) {
        Basin basin = new Basin(equation);
        basin.fitAlpha();
        basin.columns = 40;
        basin.rows = 40;
        basin.frames = 1;
        return basin;
    }

    private static double surface(double[] cell) {
        return cell[Basin.DEPTH_COLUMN] + cell[Basin.BOTTOM_COLUMN];
    }

    private static double highest(Basin.Picture picture) {
        return picture.cells().stream()
                .mapToDouble(cell -> Math.abs(surface(cell)))
                .max()
                .orElseThrow();
    }

    private static double difference(Basin.Picture a, Basin.Picture b) {
        return IntStream.range(0, a.cells().size())
                .mapToDouble(n -> Math.abs(
                        a.cells().get(n)[Basin.DEPTH_COLUMN] - b.cells().get(n)[Basin.DEPTH_COLUMN]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(names = {"MBHSGN", "HSGN"})
    void openSidesOverASlopeLetWavesOutAsInSwe(Equation equation) {
        for (boolean fitted : new boolean[] {true, false}) {
            double[] left = new double[2];
            for (int n = 0; n < 2; n++) {
                Basin basin =
                        fitted ? basin(n == 0 ? Equation.SWE : equation) : new Basin(n == 0 ? Equation.SWE : equation);
                basin.sides = Boundary.OPEN;
                basin.bottom = (x, y) -> -60 + 25 * x + 20 * y + 4 * Math.sin(11 * x + 7 * y);
                basin.lift = Basin.hump(0.1, 0.35, 0.6, 0.15);
                basin.end = 1000;
                basin.frames = 1;
                left[n] = highest(basin.run().get(1));
                assertEquals(List.of(), basin.warnings);
            }
            assertTrue(left[1] < 2 * left[0] + 1e-4, left[1] + " m against " + left[0]);
        }
    }

    /**
     * A round wave starts 125 m from the south side, and then far from it. Returns, for each angle of incidence, how much
     * the two differ at the side, over the height of the wave there.
     */
    private static double[] reflections(Equation equation, int... degrees) {
        List<List<Basin.Picture>> runs = new ArrayList<>();
        for (double y : new double[] {0.125, 0.625}) {
            Basin basin = basin(equation);
            basin.columns = 64;
            basin.rows = 64;
            basin.sides = Boundary.OPEN;
            basin.bottom = (x, unused) -> -15;
            basin.lift = Basin.hump(0.01, 0.375, y, 0.05);
            basin.longestSide = 100;
            basin.end = 48;
            basin.frames = 24;
            runs.add(basin.run());
        }
        return Arrays.stream(degrees)
                .mapToDouble(angle -> {
                    int cell = 24 + (int) (8 * Math.tan(Math.toRadians(angle)));
                    double error = 0;
                    double height = 0;
                    for (int n = 0; n < runs.get(0).size(); n++) {
                        double free = surface(runs.get(1).get(n).cells().get(32 * 64 + cell));
                        error = Math.max(
                                error,
                                Math.abs(surface(runs.get(0).get(n).cells().get(cell)) - free));
                        height = Math.max(height, Math.abs(free));
                    }
                    return error / height;
                })
                .toArray();
    }

    /** The wave is about seven depths long, so its speed is not quite that which an 'extrap' side lets through. */
    @Test
    void openSidesLetWavesOutAtEveryAngleAsInSwe() {
        int[] degrees = {0, 15, 30, 45, 60, 75};
        double[] hydrostatic = reflections(Equation.SWE, degrees);
        for (Equation equation : List.of(Equation.MBHSGN, Equation.HSGN)) {
            double[] found = reflections(equation, degrees);
            String account = Arrays.toString(found) + " against " + Arrays.toString(hydrostatic);
            for (int n = 0; n < degrees.length; n++) {
                assertTrue(found[n] < hydrostatic[n] + 0.15 && (degrees[n] > 45 || found[n] < 0.2), account);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MBHSGN", "HSGN"})
    void levelsOfDifferentAlphaKeepTheirMassAndALakeAtRest(Equation equation) {
        Basin basin = basin(equation);
        basin.columns = 12;
        basin.rows = 12;
        basin.bottom = Basin.rough(-9, 2); // level 1 is partly SWE, and level 3 has an alpha above 1
        basin.ratios = List.of(new Ratio(4, 4), new Ratio(2, 3));
        basin.regions = List.of(basin.region(3, 5, 25, 0.3, 0.5, 0.3, 0.5));
        basin.end = 40;
        assertTrue(basin.run().get(1).column(HU).allMatch(hu -> Math.abs(hu) < 1e-10));
        basin.lift = Basin.hump(0.5, 0.4, 0.4, 0.1);
        List<Basin.Picture> moving = basin.run();
        assertEquals(1, moving.get(1).volume() / moving.get(0).volume(), 1e-13);
        assertTrue(moving.get(1).column(HW).anyMatch(hw -> Math.abs(hw) > 1e-3));
    }

    @ParameterizedTest
    @EnumSource(names = {"MBHSGN", "HSGN"})
    void cellsOverTenDepthsWideGiveTheBitsOfSwe(Equation equation) {
        Basin basin = basin(Equation.SWE);
        basin.columns = 10;
        basin.rows = 10;
        basin.bottom = (x, y) -> -9 + 12 * x * y;
        basin.lift = Basin.hump(0.5, 0.4, 0.4, 0.2);
        basin.end = 100;
        Basin.Picture hydrostatic = basin.run().get(1);
        basin.equation = equation;
        assertEquals(0, difference(hydrostatic, basin.run().get(1)));
    }

    private static Basin seamount(Equation equation) {
        Basin basin = basin(equation);
        basin.bottom = (x, y) -> -100 + 90 * Math.exp(-(Math.pow(x - 0.6, 2) + Math.pow(y - 0.5, 2)) / 0.006);
        basin.lift = Basin.hump(0.01, 0.3, 0.5, 0.12);
        basin.end = 600;
        return basin;
    }

    @ParameterizedTest
    @EnumSource(names = {"MBHSGN", "HSGN"})
    void aSteepSeamountGivesNoEnergy(Equation equation) {
        Basin basin = seamount(equation);
        List<Basin.Picture> pictures = basin.run();
        assertTrue(basin.energy(pictures.get(1)) < basin.energy(pictures.get(0)));
        assertEquals(List.of(), basin.warnings);
    }

    @Test
    void aRunThatGainsEnergySaysWhere() {
        Basin basin = seamount(Equation.HSGN);
        basin.alpha = 3;
        basin.treatment = new Treatment(Variant.PUBLISHED, Treatment.Sensor.OFF, false, false);
        basin.end = 100;
        try {
            basin.run();
        } catch (SimulationFailure e) {
            assertTrue(e.getMessage().contains("not finite"), e.getMessage());
        }
        assertTrue(
                basin.warnings
                        .get(0)
                        .matches(".* times the energy .* at x = [56]\\d\\d\\.\\d+, y = [45]\\d\\d\\.\\d+ on level 1"),
                basin.warnings.toString());
    }

    /** A lake 40 m deep at a level, and beyond a ridge a sea. */
    private static Basin lake(Equation equation, double level) {
        Basin basin = basin(equation);
        basin.bottom = (x, y) -> x < 0.71 ? level - 40 : x < 0.81 ? 900 : -50;
        DoubleBinaryOperator hump = Basin.hump(0.2, 0.3, 0.5, 0.08);
        basin.lift = (x, y) -> x < 0.76 ? level + hump.applyAsDouble(x, y) : 0;
        basin.ratios = List.of(new Ratio(2, 2));
        basin.regions = List.of(basin.region(2, 0, 99, 0.2, 0.4, 0.4, 0.6));
        basin.waveTolerance = Double.MAX_VALUE;
        basin.end = 10;
        return basin;
    }

    @ParameterizedTest
    @EnumSource(Equation.class)
    void aLakeBehavesAlikeAtAnyHeightAndInASponge(Equation equation) {
        Basin low = lake(equation, 0);
        Basin high = lake(equation, 400);
        low.sponge = new Sponge(200, 0, 0, 0);
        high.sponge = low.sponge;
        List<double[]> expected = low.run().get(1).cells();
        List<double[]> found = high.run().get(1).cells();
        for (int n = 0; n < expected.size(); n++) {
            if (expected.get(n)[Basin.BOTTOM_COLUMN] < -39) {
                // The lake rests at its mean surface, which the hump raises by 6 mm.
                assertEquals(expected.get(n)[Basin.DEPTH_COLUMN], found.get(n)[Basin.DEPTH_COLUMN], 0.007);
            }
        }
    }

    @Test
    void thePublishedSchemeSaysThatALakeIsSwe() {
        Basin basin = lake(Equation.HSGN, 400);
        basin.treatment = Treatment.PUBLISHED;
        basin.run();
        assertEquals(List.of(DispersionWatch.RAISED_LAKE), basin.warnings);
    }

    @ParameterizedTest
    @EnumSource(Equation.class)
    void aSpongeLeavesAPolderDry(Equation equation) {
        for (boolean masked : new boolean[] {true, false}) {
            Basin basin = basin(equation);
            basin.bottom = (x, y) -> x < 0.6 ? -20 : x < 0.75 ? 5 : -2;
            basin.sponge = new Sponge(100, 100, 100, 100);
            if (masked) {
                Lattice lattice = Lattice.fromCorner(-62.5, -62.5, 46, 46, 25, 25);
                basin.stillWater =
                        new StillWater(false, new DryLand(Raster.sample(lattice, (x, y) -> x > 650 ? 1 : 0), 1e9));
                basin.initialState = InitialState.AT_REST;
            } else {
                basin.lift = (x, y) -> x < 0.65 ? 0 : -10;
            }
            assertTrue(basin.run().get(1).cells().stream()
                    .allMatch(cell -> cell[1] < 28 || cell[Basin.DEPTH_COLUMN] == 0));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"MBHSGN", "HSGN"})
    void anUpliftIsFilteredWhetherAFileOrAHookGivesIt(Equation equation) {
        DoubleBinaryOperator shape = Basin.hump(0.01, 500, 500, 150);
        Lattice lattice = Lattice.spanning(new Rectangle(0, 1000, 0, 1000), 161, 161);
        Basin basin = basin(equation);
        basin.bottom = (x, y) -> -100;
        basin.end = 12;
        basin.lift = (x, y) -> shape.applyAsDouble(1000 * x, 1000 * y);
        Basin.Picture copied = basin.run().get(1);

        basin.lift = (x, y) -> 0;
        basin.end = 13;
        basin.deformations = List.of(
                new Deformation(0, 2, List.of(Raster.sample(lattice, (x, y) -> 0), Raster.sample(lattice, shape))));
        Basin.Picture byFile = basin.run().get(1);
        assertTrue(highest(byFile) < 0.85 * highest(copied), highest(byFile) + " against " + highest(copied));

        basin.deformations = List.of();
        Hooks.BeforeStep slide = (cells, dt) -> {
            for (int j = -cells.ghosts(); j < cells.rows() + cells.ghosts(); j++) {
                for (int i = -cells.ghosts(); i < cells.columns() + cells.ghosts(); i++) {
                    cells.setAux(
                            0,
                            i,
                            j,
                            -100 + Math.min(1, cells.time() / 2) * shape.applyAsDouble(cells.x(i), cells.y(j)));
                }
            }
        };
        basin.routines = Routines.of(Map.of(Routines.Kind.BEFORE_STEP, slide));
        Basin.Picture byHook = basin.run().get(1);
        assertTrue(highest(byHook) < 0.85 * highest(copied), highest(byHook) + " against " + highest(copied));
        assertEquals(0, difference(byFile, byHook), 0.1 * highest(copied));
    }

    @ParameterizedTest
    @EnumSource(names = {"MBHSGN", "HSGN"})
    void theVerticalMotionOnASphereFollowsTheTrueDivergence(Equation equation) {
        Basin basin = basin(equation);
        double radius = 60e3;
        basin.surface = new Surface.Sphere(radius);
        basin.forcing = new Forcing(true, Forcing.SphereTerms.MASS_AND_MOMENTUM, null, false, null);
        basin.sides = Boundary.OPEN;
        basin.northward = 0.5;
        basin.treatment = new Treatment(Variant.CONSISTENT, Treatment.Sensor.ON, false, true, true, true);
        basin.end = 8;
        // A current towards the pole converges, so w = h v tan(latitude) / 2R, although v has no gradient.
        double expected = 20 * 0.5 * Math.tan(Math.toRadians(40.5)) / (2 * radius);
        double found = basin.run().get(1).cells().stream()
                .filter(cell -> cell[1] == 20 && cell[2] == 20)
                .mapToDouble(cell -> cell[HW] / cell[Basin.DEPTH_COLUMN])
                .sum();
        assertEquals(expected, found, 0.05 * expected);
    }
}
