package org.jgeoclaw.simulation.monitor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.scenario.FixedGrids;
import org.jgeoclaw.scenario.Gauge;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Points;
import org.jgeoclaw.simulation.Basin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** fgmax grids, fgout grids and gauges that drift, on flows whose answers are known. */
class MonitorsTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Basin basin = new Basin(Equation.SWE);

    /** Everything that a run's monitors show. */
    private static final class Log implements Observer {
        final List<Maxima> maxima = new ArrayList<>();
        final Map<Integer, double[][]> frames = new TreeMap<>();
        final List<GaugeReading> readings = new ArrayList<>();
        final List<String> warnings = new ArrayList<>();

        @Override
        public void fgmax(Maxima seen) {
            maxima.add(seen);
        }

        @Override
        public void fgout(FgoutFrame frame) {
            int points = frame.grid().columns() * frame.grid().rows();
            double[][] values = new double[frame.grid().variables().size()][points];
            for (int n = 0; n < values.length * points; n++) {
                values[n / points][n % points] = frame.value(n / points, n % points);
            }
            frames.put(frame.number(), values);
        }

        @Override
        public void gauge(int index, GaugeReading reading) {
            readings.add(reading);
        }

        @Override
        public void warning(String message) {
            warnings.add(message);
        }
    }

    private Log run(FgmaxGrid... grids) {
        basin.fixedGrids = new FixedGrids(List.of(grids), basin.fixedGrids.fgout());
        Log log = new Log();
        basin.run(log);
        return log;
    }

    private static FgmaxGrid always(Points points, int coarsestLevel, boolean bilinear) {
        return new FgmaxGrid(1, points, 5, 0, NEVER, 0, coarsestLevel, 0.05, bilinear);
    }

    private static Points at(double x, double y) {
        return new Points(new double[] {x}, new double[] {y});
    }

    private void show(Rectangle bounds, int columns, int rows, Double... times) {
        FgoutGrid grid = new FgoutGrid(
                1, bounds, columns, rows, List.of(times), List.of(0, 1, 2, 3, 4), OutputPlan.Encoding.ASCII);
        basin.fixedGrids = new FixedGrids(List.of(), List.of(grid));
    }

    /** Water 20 m deep that moves at (3, 4) m/s, in steps of 1 s. */
    private void makeCurrent() {
        basin.sides = Boundary.PERIODIC;
        basin.eastward = 3;
        basin.northward = 4;
        fixSteps();
    }

    private void fixSteps() {
        basin.adaptive = false;
        basin.firstStep = 1;
    }

    private void refineTheWest() {
        basin.ratios = List.of(new Ratio(2, 2));
        basin.waveTolerance = NEVER;
        basin.regions = List.of(basin.region(2, 0, NEVER, 0, 0.3, 0, 1));
    }

    @Test
    void fgmaxGivesTheFiveQuantitiesOfACurrent() {
        makeCurrent();
        Maxima seen = run(always(at(333, 444), 1, true)).maxima.get(0);
        double[] expected = {20, 5, 100, 500, -20};
        for (int quantity = 0; quantity < 5; quantity++) {
            assertEquals(expected[quantity], seen.greatest(quantity, 0), 1e-11);
        }
        assertEquals(Double.NaN, seen.arrival(0));
    }

    @Test
    void fgmaxTakesTheCellOrInterpolates() {
        basin.bottom = (x, y) -> -20 + 10 * x + 4 * y;
        List<Maxima> seen = run(always(at(310, 260), 1, false), always(at(310, 260), 1, true)).maxima;
        assertEquals(-20 + 3.25 + 4 * 0.28125, seen.get(0).bottom(0), 1e-12);
        assertEquals(-20 + 3.1 + 4 * 0.26, seen.get(1).bottom(0), 1e-12);
        assertEquals(20 - 3.1 - 4 * 0.26, seen.get(1).greatest(0, 0), 1e-12);
    }

    @Test
    void fgmaxComesFromTheFinestLevelAndFromNoneBelowTheCoarsestAllowed() {
        basin.bottom = (x, y) -> -20 + 10 * x;
        refineTheWest();
        Points points = Points.transect(3, 110, 500, 1510, 500);
        Log log = run(always(points, 1, false), always(points, 2, false));
        Maxima all = log.maxima.get(0);
        Maxima fine = log.maxima.get(1);
        assertEquals(List.of(2, 1, 0), List.of(all.level(0), all.level(1), all.level(2)));
        assertEquals(List.of(2, 0, 0), List.of(fine.level(0), fine.level(1), fine.level(2)));
        assertEquals(20 - 1.125, all.greatest(0, 0), 1e-12); // the coarse cell is shallower
        assertEquals(-20 + 1.125, all.greatest(4, 0), 1e-12);
        assertEquals(Double.NaN, fine.greatest(0, 1));
    }

    /** Half of a ridge 0.2 m high travels 400 m; it is 0.05 m high at sqrt(ln 2) widths from its crest. */
    @Test
    void aWaveArrivesAndPeaksAtItsSpeed() {
        basin.columns = 200;
        basin.rows = 4;
        basin.end = 35;
        basin.lift = (x, y) -> 0.2 * Math.exp(-Math.pow((x - 0.3) / 0.06, 2));
        Maxima seen = run(always(at(700, 500), 1, true)).maxima.get(0);
        double speed = Math.sqrt(9.81 * 20);
        assertEquals(20.1, seen.greatest(0, 0), 0.002);
        assertEquals(400 / speed, seen.timeOfGreatest(0, 0), 0.5);
        assertEquals((400 - 60 * Math.sqrt(Math.log(2))) / speed, seen.arrival(0), 0.5);
    }

    /** The water at the point rises throughout, so its maximum is at the last check and its minimum at the first. */
    @ParameterizedTest
    @CsvSource({"0, 99, 0, 0, 11", "3.5, 8.5, 0, 3, 7", "0, 99, 3.5, 0, 8", "2.5, 99, 2.5, 2, 11"})
    void fgmaxChecksAtTheStartOfStepsThatEndInItsWindow(
            double start, double end, double interval, double first, double last) {
        fixSteps();
        basin.end = 12;
        basin.lift = (x, y) -> 0.1 * Math.cos(Math.PI * x);
        Maxima seen = run(new FgmaxGrid(1, at(900, 500), 5, start, end, interval, 1, 0.05, false))
                .maxima
                .get(0);
        assertEquals(first, seen.timeOfGreatest(4, 0));
        assertEquals(last, seen.timeOfGreatest(0, 0));
    }

    @Test
    void fgoutTakesTheFinestCellAndSkipsTimesOutsideTheRun() {
        basin.bottom = (x, y) -> -20 + 10 * x;
        refineTheWest();
        show(new Rectangle(-240, 1860, 0, 1000), 3, 2, -1.0, 0.0, 7.001, 7.002, 20.0, 21.0);
        Map<Integer, double[][]> frames = run().frames;
        assertEquals(Set.of(2, 3, 4, 5), frames.keySet());
        for (double[][] values : frames.values()) {
            assertArrayEquals(new double[] {18.875, 11.75, Double.NaN}, Arrays.copyOf(values[0], 3), 1e-12);
            assertEquals(0, values[3][4], 1e-12);
            assertEquals(-11.75, values[4][4], 1e-12);
        }
    }

    @Test
    void fgoutShowsTheStartOfTheStepThatHoldsItsTime() {
        fixSteps();
        basin.lift = Basin.hump(1, 0.4, 0.4, 0.2);
        basin.gauges = List.of(new Gauge(1, 525, 531.25, 0, NEVER, 0));
        show(new Rectangle(525, 525, 531.25, 531.25), 1, 1, 0.0, 6.5, 9.0);
        Log log = run();
        int[] steps = {0, 6, 8};
        for (int frame = 0; frame < 3; frame++) {
            for (int field = 0; field < 3; field++) {
                assertEquals(
                        log.readings.get(steps[frame]).state(field), log.frames.get(frame + 1)[field][0]);
            }
        }
    }

    @Test
    void fgoutLosesNoPointBetweenPatches() {
        basin.columns = 57;
        basin.rows = 23;
        basin.longestSide = 10;
        basin.end = 0.04;
        show(basin.bounds().grow(500.0 / 57, 500.0 / 23), 58, 24, 0.0);
        for (double depth : run().frames.get(1)[0]) {
            assertEquals(20, depth, 1e-12);
        }
    }

    @Test
    void aGaugeDriftsWithTheCurrentUntilItLeavesTheDomain() {
        makeCurrent();
        basin.longestSide = 60;
        basin.gauges = List.of(new Gauge(7, 100, 975, 3, NEVER, 0, true));
        Log log = run();
        for (GaugeReading reading : log.readings) {
            assertEquals(100 + 3 * (reading.time() - 2), reading.state(1), 1e-10);
            assertEquals(975 + 4 * (reading.time() - 2), reading.state(2), 1e-10);
        }
        assertEquals(16, log.readings.size()); // the last starts more than half a cell outside
        assertTrue(log.warnings.get(0).contains("gauge 7 has drifted out"), log.warnings.toString());
    }

    @Test
    void onTheSphereAGaugeDriftsInDegrees() {
        makeCurrent();
        basin.sides = Boundary.WALL;
        basin.surface = new Surface.Sphere(6.4e6);
        basin.gauges = List.of(new Gauge(7, 10.5, 40.5, 0, 0, 0, true));
        GaugeReading reading = run().readings.get(0);
        assertEquals(10.5 + Math.toDegrees(3 / 6.4e6 / Math.cos(Math.toRadians(40.5))), reading.state(1), 1e-13);
        assertEquals(40.5 + Math.toDegrees(4 / 6.4e6), reading.state(2), 1e-13);
    }

    @Test
    void aGaugeOnDryLandStaysPut() {
        basin.bottom = (x, y) -> 5;
        basin.gauges = List.of(new Gauge(7, 300, 400, 0, NEVER, 0, true));
        List<GaugeReading> readings = run().readings;
        assertEquals(300, readings.get(readings.size() - 1).state(1));
    }

    /** Many of the points are on the edges of cells and of patches. */
    @ParameterizedTest
    @EnumSource(Equation.class)
    void theThreadCountChangesNoBit(Equation equation) {
        basin.equation = equation;
        basin.bottom = (x, y) -> -20 + 25 * x;
        basin.lift = Basin.hump(1, 0.6, 0.5, 0.1);
        basin.ratios = List.of(new Ratio(2, 2));
        basin.longestSide = 14;
        basin.end = 4;
        basin.gauges = List.of(new Gauge(1, 650, 480, 0, NEVER, 0, true));
        show(basin.bounds().grow(3.125, 3.90625), 161, 129, 1.0, 3.3);
        Points points = Points.lattice(121, 97, 0, 0, 1000, 1000);
        List<double[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            basin.threads = threads;
            Log log = run(always(points, 1, false), always(points, 2, true));
            List<double[]> arrays = new ArrayList<>();
            for (Maxima seen : log.maxima) {
                assertTrue(seen.pointsOnLevel[2] > 0);
                Collections.addAll(arrays, seen.greatest);
                Collections.addAll(arrays, seen.times);
                Collections.addAll(arrays, seen.bottoms);
                arrays.add(seen.arrivals);
            }
            log.frames.values().forEach(values -> Collections.addAll(arrays, values));
            arrays.add(log.readings.stream()
                    .mapToDouble(reading -> reading.state(1))
                    .toArray());
            results.add(arrays.stream().flatMapToDouble(Arrays::stream).toArray());
        }
        assertArrayEquals(results.get(0), results.get(1));
    }
}
