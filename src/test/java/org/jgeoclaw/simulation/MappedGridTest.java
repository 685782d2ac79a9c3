package org.jgeoclaw.simulation;

import static org.jgeoclaw.simulation.Basin.BOTTOM_COLUMN;
import static org.jgeoclaw.simulation.Basin.DEPTH_COLUMN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Shapes;
import org.jgeoclaw.hooks.Cells;
import org.jgeoclaw.hooks.CylinderMap;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.numerics.wave.Scheme;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.Sponge;
import org.jgeoclaw.scenario.Perturbation;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.simulation.monitor.SimulationFailure;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What must hold on a mapped grid, for every model and whatever the levels do. */
class MappedGridTest {
    private static final List<Ratio> HALVED_TWICE = List.of(new Ratio(2, 2), new Ratio(2, 2));
    private static final Rectangle WIDE = new Rectangle(-1100, 1100, -1100, 1500);
    private static final CylinderMap CYLINDER_MAP = new CylinderMap(new Point(500, 500), 90, 100, 200);

    enum Shape {
        /** Curved everywhere, the sides too, and periodic. */
        WAVY((x, y) -> new Point(x + 40 * wave(y) + 50 * wave(x) * wave(y), y + 30 * wave(x) * (1 + wave(y)))),
        CYLINDER(CYLINDER_MAP),
        /** The cylinder's grid with water in it. */
        KINKED((x, y) -> CYLINDER_MAP.position(x, y));

        @SuppressWarnings("ImmutableEnumChecker")
        private final Hooks.Mapping mapping;

        Shape(Hooks.Mapping mapping) {
            this.mapping = mapping;
        }
    }

    private static double wave(double coordinate) {
        return Math.sin(2 * Math.PI * coordinate / 1000);
    }

    /** The two dispersive models share their solvers, so each stands for one of the schemes. */
    private static Basin basin(Equation equation, Hooks.Mapping mapping) {
        Basin basin = new Basin(equation);
        if (equation == Equation.HSGN) {
            basin.treatment = Treatment.PUBLISHED;
        }
        basin.mapping = mapping;
        basin.rows = 20;
        basin.surveyed = new Rectangle(-100, 1100, -100, 1100);
        return basin;
    }

    /** Regions that come and go, and whose edges cross the cylinder's wall. */
    private static void shiftLevels(Basin basin) {
        basin.ratios = List.of(new Ratio(2, 3), new Ratio(2, 2));
        basin.regions = List.of(
                basin.region(3, 0, 3, 0, 0.3, 0.3, 0.4),
                basin.region(3, 2, 6, 0.3, 0.42, 0.35, 0.45),
                basin.region(2, 5, 9, 0.7, 1, 0.6, 1));
        basin.end = 10;
    }

    private static List<Basin.Picture> runWithRegridding(Basin basin) {
        List<Basin.Picture> pictures = basin.run();
        assertEquals(3, pictures.stream().mapToInt(Basin.Picture::levels).max().orElseThrow());
        assertTrue(pictures.stream().map(Basin.Picture::patches).distinct().count() > 2, "the patches moved");
        return pictures;
    }

    private static Routines startWith(Hooks.InitialState hook) {
        return Routines.of(Map.of(Routines.Kind.INITIAL_STATE, hook));
    }

    @FunctionalInterface
    private interface CellAction {
        void at(int i, int j);
    }

    private static void forEach(Cells cells, CellAction action) {
        for (int j = 0; j < cells.rows(); j++) {
            for (int i = 0; i < cells.columns(); i++) {
                action.at(i, j);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"SWE,WAVY,PERIODIC", "MBHSGN,WAVY,OPEN", "HSGN,WAVY,PERIODIC", "SWE,KINKED,OPEN", "HSGN,KINKED,OPEN"})
    void aUniformFlowStaysUniformThroughRegridding(Equation equation, Shape shape, Boundary sides) {
        Basin basin = basin(equation, shape.mapping);
        basin.sides = sides;
        basin.routines = startWith(cells -> forEach(cells, (i, j) -> cells.setFlow(i, j, 20, 60, -25)));
        shiftLevels(basin);
        for (Basin.Picture picture : runWithRegridding(basin)) {
            for (double[] cell : picture.cells()) {
                double[] uniform = Arrays.copyOf(new double[] {-20, 20, 60, -25}, cell.length - BOTTOM_COLUMN);
                assertArrayEquals(uniform, Arrays.copyOfRange(cell, BOTTOM_COLUMN, cell.length), 1e-9);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"SWE,WAVY", "MBHSGN,WAVY", "HSGN,WAVY", "SWE,CYLINDER", "MBHSGN,CYLINDER", "HSGN,CYLINDER"})
    void aLakeWithIslandsStaysAtRestThroughRegridding(Equation equation, Shape shape) {
        Basin basin = basin(equation, shape.mapping);
        basin.seaLevel = 1.3;
        basin.bottom = Basin.rough(-15, 25);
        shiftLevels(basin);
        List<Basin.Picture> pictures = runWithRegridding(basin);

        assertTrue(pictures.get(0).column(BOTTOM_COLUMN).anyMatch(b -> b > 1.3), "there are islands");
        for (Basin.Picture picture : pictures) {
            for (double[] cell : picture.cells()) {
                double h = cell[DEPTH_COLUMN];
                assertTrue(h <= 1e-3 || Math.abs(h + cell[BOTTOM_COLUMN] - 1.3) < 1e-11, () -> Arrays.toString(cell));
                assertEquals(0, Math.hypot(cell[DEPTH_COLUMN + 1], cell[DEPTH_COLUMN + 2]), 1e-10);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SWE,WAVY,WALL,GODUNOV",
        "MBHSGN,WAVY,PERIODIC,STRANG",
        "HSGN,WAVY,WALL,GODUNOV",
        "SWE,CYLINDER,PERIODIC,GODUNOV",
        "MBHSGN,CYLINDER,WALL,GODUNOV",
        "HSGN,CYLINDER,WALL,STRANG"
    })
    void massIsConserved(Equation equation, Shape shape, Boundary sides, Scheme.Splitting splitting) {
        Basin basin = basin(equation, shape.mapping);
        basin.sides = sides;
        basin.splitting = splitting;
        basin.bottom = Basin.rough(-20, 3);
        basin.lift = Basin.hump(2, 0.2, 0.35, 0.07);
        basin.waveTolerance = 0.3;
        basin.ratios = HALVED_TWICE;
        List<Basin.Picture> pictures = runWithRegridding(basin);
        for (Basin.Picture picture : pictures) {
            assertEquals(1, picture.volume() / pictures.get(0).volume(), 1e-13);
        }
    }

    @Test
    void momentumIsConservedAcrossSeams() {
        double[][] totals = new double[2][2];
        Basin basin = basin(Equation.SWE, Shape.WAVY.mapping);
        basin.sides = Boundary.PERIODIC;
        basin.lift = Basin.hump(2, 0.2, 0.35, 0.07);
        basin.waveTolerance = 0.3;
        basin.ratios = HALVED_TWICE;
        basin.frames = 1;
        Mesh mesh = basin.scenario().mesh();
        Shapes shapes = mesh.shapes(mesh.cells());
        List<Basin.Picture> pictures = basin.run();
        assertTrue(pictures.get(1).column(DEPTH_COLUMN + 1).max().orElseThrow() > 1);
        for (double[] cell : pictures.get(1).cells()) {
            for (int axis = 0; axis < 2 && cell[0] == 1; axis++) {
                double area = shapes.capacity(shapes.index((int) cell[1], (int) cell[2]));
                totals[axis][0] += area * cell[DEPTH_COLUMN + 1 + axis];
                totals[axis][1] += area * Math.abs(cell[DEPTH_COLUMN + 1 + axis]);
            }
        }
        assertEquals(0, totals[0][0] / totals[0][1], 1e-12);
        assertEquals(0, totals[1][0] / totals[1][1], 1e-12);
    }

    @Test
    void theWallIsTheCircleAtTheFinestLevel() {
        Basin basin = basin(Equation.SWE, CYLINDER_MAP);
        basin.ratios = List.of(new Ratio(8, 8));
        basin.end = 0.01;
        basin.frames = 1;
        double displaced = 1e6 - basin.run().get(0).volume() / 20;
        assertEquals(1, displaced / (Math.PI * 90 * 90), 5e-4);
    }

    private static Basin flood(Equation equation, Hooks.Mapping mapping) {
        Basin basin = basin(equation, mapping);
        DoubleBinaryOperator bumps = Basin.rough(0, 0.7);
        basin.bottom = (x, y) -> 22 * x - 12 + bumps.applyAsDouble(x, y);
        basin.lift = Basin.hump(6, 0.3, 0.45, 0.12);
        basin.forcing = new Forcing(
                true, Forcing.SphereTerms.NONE, new Forcing.Friction(List.of(0.02), List.of(), 10), false, null);
        basin.ratios = List.of(new Ratio(2, 2));
        basin.waveTolerance = 0.8;
        basin.frames = 1;
        return basin;
    }

    @ParameterizedTest
    @CsvSource({"SWE,CYLINDER", "MBHSGN,WAVY", "HSGN,CYLINDER"})
    void threadsAndKernelsChangeNoBit(Equation equation, Shape shape) {
        List<Object[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 5, 2}) {
            Basin basin = flood(equation, shape.mapping);
            basin.threads = threads;
            basin.kernels = threads == 2 ? KernelMode.VECTOR : KernelMode.SCALAR;
            results.add(basin.run().get(1).cells().toArray());
        }
        assertArrayEquals(results.get(0), results.get(1));
        assertArrayEquals(results.get(0), results.get(2));
    }

    private static void assertSameCells(List<double[]> expected, List<double[]> found, double tolerance) {
        assertEquals(expected.size(), found.size());
        for (int n = 0; n < expected.size(); n++) {
            assertArrayEquals(expected.get(n), found.get(n), tolerance);
        }
    }

    private static List<double[]> lastCells(Basin basin) {
        return basin.run().get(basin.frames).cells().stream()
                .sorted((a, b) -> Arrays.compare(a, 0, 3, b, 0, 3))
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void theIdentityGivesTheUnmappedRun(Equation equation) {
        assertSameCells(lastCells(flood(equation, null)), lastCells(flood(equation, Point::new)), 1e-8);
    }

    @ParameterizedTest
    @EnumSource
    void theSizeOfPatchesDoesNotMatter(Equation equation) {
        Basin whole = flood(equation, CYLINDER_MAP);
        Basin cut = flood(equation, CYLINDER_MAP);
        whole.longestSide = 1000;
        cut.longestSide = 10;
        for (Basin basin : List.of(whole, cut)) {
            basin.columns = 70;
            basin.rows = 50;
            basin.ratios = List.of();
            basin.end = 5;
        }
        assertSameCells(lastCells(whole), lastCells(cut), 1e-8);
    }

    /** Unlike the identity, this takes every face through its own frame, and the walls through the solver. */
    @ParameterizedTest
    @EnumSource
    void aTurnedGridGivesTheTurnedRun(Equation equation) {
        double cos = Math.cos(0.7);
        double sin = Math.sin(0.7);
        List<List<double[]>> results = new ArrayList<>();
        for (boolean turned : new boolean[] {false, true}) {
            Basin basin = basin(equation, turned ? (x, y) -> new Point(cos * x - sin * y, sin * x + cos * y) : null);
            basin.surveyed = WIDE;
            basin.bottom = (x, y) -> -20 + 5 * (turned ? cos * x + sin * y : x);
            DoubleBinaryOperator hump = Basin.hump(2, 0.1, 0.2, 0.1);
            basin.lift = turned ? (x, y) -> hump.applyAsDouble(cos * x + sin * y, cos * y - sin * x) : hump;
            basin.frames = 1;
            results.add(lastCells(basin));
        }
        for (double[] cell : results.get(0)) {
            double hu = cell[DEPTH_COLUMN + 1];
            cell[DEPTH_COLUMN + 1] = cos * hu - sin * cell[DEPTH_COLUMN + 2];
            cell[DEPTH_COLUMN + 2] = sin * hu + cos * cell[DEPTH_COLUMN + 2];
        }
        assertSameCells(results.get(0), results.get(1), 1e-8);
    }

    /** SWE has no length of its own, so twice the size takes twice the time. The layers' widths are computational. */
    @Test
    void spongesAbsorbAlikeOnAGridOfTwiceTheSize() {
        List<List<double[]>> results = new ArrayList<>();
        for (int size = 1; size <= 2; size++) {
            double scale = size;
            Basin basin = basin(Equation.SWE, size == 1 ? null : (x, y) -> new Point(2 * x, 2 * y));
            basin.surveyed = new Rectangle(-500, 2500, -500, 2500);
            basin.sponge = new Sponge(300, 200, 250, 350);
            basin.lift = Basin.hump(1, 0.4 * scale, 0.5 * scale, 0.1 * scale);
            basin.firstStep *= scale;
            basin.end = 120 * scale;
            results.add(lastCells(basin));
        }
        assertSameCells(results.get(0), results.get(1), 1e-9);
        results.get(1).forEach(cell -> assertEquals(20, cell[DEPTH_COLUMN], 0.01));
    }

    @Test
    void coriolisTurnsThePhysicalFlowAtTheRateOfThePhysicalLatitude() {
        double north = 1e6;
        Basin basin = basin(Equation.SWE, (x, y) -> new Point(-y, north + x));
        basin.surveyed = new Rectangle(-1500, 500, north - 500, north + 1500);
        basin.sides = Boundary.OPEN;
        basin.forcing = new Forcing(true, Forcing.SphereTerms.NONE, null, false, new Forcing.Coriolis(0));
        basin.eastward = 1;
        double turn = 4 * Math.PI / 86164.2 * Math.toRadians((north + 500) / 111e3) * basin.end;
        for (double[] cell : lastCells(basin)) {
            assertEquals(-turn, cell[DEPTH_COLUMN + 2] / cell[DEPTH_COLUMN + 1], 1e-3 * turn);
        }
    }

    @Test
    void aPerturbationIsAveragedOverThePhysicalCell() {
        Basin basin = basin(Equation.SWE, (x, y) -> new Point(x + y / 2 - 1000, y));
        basin.surveyed = WIDE;
        basin.initialState = new Perturbation(
                Perturbation.Kind.SURFACE, Raster.sample(Lattice.spanning(WIDE, 8, 9), (x, y) -> (x + 2 * y) / 1000));
        for (double[] cell : basin.run().get(0).cells()) {
            double x = (cell[1] + 0.5) / 20;
            double y = (cell[2] + 0.5) / 20;
            assertEquals(20 + x + y / 2 - 1 + 2 * y, cell[DEPTH_COLUMN], 1e-12);
        }
    }

    /** The water on the far side of a wall one cell thick must not stir. */
    @ParameterizedTest
    @EnumSource
    void aSolidStripActsAsASideOfTheDomain(Equation equation) {
        Basin basin = basin(equation, new Hooks.Mapping() {
            @Override
            public Point position(double x, double y) {
                return new Point(x, y);
            }

            @Override
            public boolean isSolid(double x, double y) {
                return x > 500 && x < 550;
            }
        });
        Basin mirrored = basin(equation, null);
        DoubleBinaryOperator hump = Basin.hump(2, 0.4, 0.3, 0.1);
        basin.lift = (x, y) -> x < 0.5 ? hump.applyAsDouble(x, y) : 0;
        mirrored.lift = (x, y) -> hump.applyAsDouble(Math.min(x, 1 - x), y);
        List<double[]> expected = lastCells(mirrored);
        for (double[] cell : expected) {
            if (cell[1] >= 10) {
                Arrays.fill(cell, DEPTH_COLUMN, cell.length, 0);
                cell[DEPTH_COLUMN] = cell[1] == 10 ? 0 : 20;
            }
        }
        assertSameCells(expected, lastCells(basin), 1e-8);
    }

    /** The map leaves the sides in place, and the reference is a Cartesian run with much finer cells. */
    @ParameterizedTest
    @EnumSource
    void aWarpedRunConvergesToTheCartesianOneAtSecondOrder(Equation equation) {
        Hooks.Mapping warp = (x, y) -> new Point(x + 60 * wave(x) * wave(y), y + 40 * wave(x) * wave(y));
        Raster reference = null;
        List<Double> errors = new ArrayList<>();
        for (int count : new int[] {128, 24, 48}) {
            Basin basin = basin(equation, reference == null ? null : warp);
            basin.columns = count;
            basin.rows = count;
            basin.longestSide = 200;
            basin.alpha = 1;
            basin.splitting = Scheme.Splitting.STRANG;
            basin.lift = Basin.hump(1, 0.45, 0.55, 0.15);
            basin.end = 12;
            basin.frames = 1;
            List<double[]> cells = lastCells(basin);
            double half = 500.0 / count;
            if (reference == null) {
                double[] depths = new double[cells.size()];
                cells.forEach(cell -> depths[(int) ((count - 1 - cell[2]) * count + cell[1])] = cell[DEPTH_COLUMN]);
                reference = new Raster(Lattice.spanning(basin.bounds().grow(-half, -half), count, count), depths);
                continue;
            }
            double sum = 0;
            for (double[] cell : cells) {
                Point centre = warp.position((2 * cell[1] + 1) * half, (2 * cell[2] + 1) * half);
                sum += Math.abs(cell[DEPTH_COLUMN] - reference.at(centre.x(), centre.y()));
            }
            errors.add(sum / cells.size());
        }
        assertTrue(errors.get(0) > 3.2 * errors.get(1) && errors.get(1) < 1e-3, errors::toString);
    }

    @Test
    void theBottomAndItsMotionComeFromThePhysicalPosition() {
        Basin basin = basin(Equation.SWE, (x, y) -> new Point(x - 1000, y));
        basin.surveyed = WIDE;
        basin.bottom = (x, y) -> -20 + 5 * x;
        Lattice lattice = Lattice.spanning(new Rectangle(-1090, -400, -1000, 1400), 3, 3);
        basin.deformations = List.of(new Deformation(
                1, 4, List.of(Raster.sample(lattice, (x, y) -> 0), Raster.sample(lattice, (x, y) -> 2))));
        for (double[] cell : lastCells(basin)) {
            double x = (cell[1] + 0.5) / 20 - 1;
            if (x < -0.5 || x > -0.3) {
                assertEquals(-20 + 5 * x + (x < -0.5 ? 2 : 0), cell[BOTTOM_COLUMN], 1e-12);
            }
        }
    }

    @Test
    void aHookMayNotChangeWhatIsBeyondAWall() {
        Basin basin = basin(Equation.SWE, Shape.WAVY.mapping);
        Hooks.Boundaries paddle = cells -> {
            if (!cells.isInside(-1, 0)) {
                cells.setQ(1, -1, 0, 1);
            }
        };
        basin.routines = Routines.of(Map.of(Routines.Kind.BOUNDARIES, paddle));
        String message = assertThrows(SimulationFailure.class, basin::run).getMessage();
        assertTrue(message.contains("beyond a wall"), message);
        basin.sides = Boundary.USER;
        assertTrue(basin.run().get(1).column(DEPTH_COLUMN).max().orElseThrow() > 20.001);
    }
}
