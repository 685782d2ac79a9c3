package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.RuledRectangle;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.forcing.Sponge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Where the two schemes differ, and the options of the dispersive models, in two dimensions. */
class DispersiveSchemesTest {
    private static final int HU = Basin.DEPTH_COLUMN + 1;

    private static Basin hump(Equation equation, Treatment treatment) {
        Basin basin = new Basin(equation);
        basin.treatment = treatment;
        basin.lift = Basin.hump(2, 0.4, 0.5, 0.1);
        basin.frames = 1;
        return basin;
    }

    private static Treatment plain(Variant variant) {
        return new Treatment(variant, Treatment.Sensor.ON, false, false);
    }

    private static double difference(Basin.Picture a, Basin.Picture b, int column) {
        return IntStream.range(0, a.cells().size())
                .mapToDouble(n -> Math.abs(a.cells().get(n)[column] - b.cells().get(n)[column]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(names = {"MBHSGN", "HSGN"})
    void thePublishedSchemeKeepsALakeAtRestAndItsMass(Equation equation) {
        Basin basin = hump(equation, Treatment.PUBLISHED);
        basin.bottom = Basin.rough(-20, 3);
        basin.ratios = List.of(new Ratio(2, 2));
        List<Basin.Picture> moving = basin.run();
        assertEquals(1, moving.get(1).volume() / moving.get(0).volume(), 1e-13);
        basin.lift = (x, y) -> 0;
        basin.regions = List.of(basin.region(2, 5, 15, 0.2, 0.6, 0.3, 0.6));
        assertTrue(basin.run().get(1).column(HU).allMatch(hu -> Math.abs(hu) < 1e-10));
    }

    @ParameterizedTest
    @EnumSource(Variant.class)
    void onlyThePublishedSchemeDependsOnTheDatum(Variant variant) {
        List<Basin.Picture> ends = new ArrayList<>();
        for (double datum : new double[] {0, 500}) {
            Basin basin = hump(Equation.HSGN, plain(variant));
            basin.seaLevel = datum;
            basin.bottom = (x, y) -> datum - 20 + 8 * Math.sin(9 * x) * Math.cos(5 * y);
            ends.add(basin.run().get(1));
        }
        assertEquals(variant == Variant.CONSISTENT, difference(ends.get(0), ends.get(1), Basin.DEPTH_COLUMN) < 1e-9);
    }

    @ParameterizedTest
    @EnumSource(Variant.class)
    void onlyThePublishedSchemeLosesAFilmOfWater(Variant variant) {
        Basin basin = hump(Equation.MBHSGN, plain(variant));
        basin.bottom = (x, y) -> 0;
        basin.lift = (x, y) -> 5e-4;
        basin.end = 0.05;
        assertEquals(variant == Variant.CONSISTENT ? 500 : 0, basin.run().get(1).volume(), 1e-9);
    }

    @ParameterizedTest
    @EnumSource(Variant.class)
    void onlyTheConsistentSchemeConservesMomentumAtASwitchToSwe(Variant variant) {
        Basin basin = hump(Equation.HSGN, plain(variant));
        basin.sides = Boundary.PERIODIC;
        basin.shallowRegions = List.of(RuledRectangle.of(new Rectangle(500, 800, -1, 1001)));
        assertEquals(
                variant == Variant.CONSISTENT,
                Math.abs(basin.run().get(1).column(HU).sum()) < 1e-10);
    }

    /** For a small wave cos(k.x) at rest, p = -g eta (kH)^2 / (3 + (kH)^2). */
    @ParameterizedTest
    @CsvSource({"MBHSGN,4", "HSGN,5"})
    void thePreparedPressureOfAnObliqueWaveIsRightOnEveryLevel(Equation equation, int field) {
        Basin basin = hump(equation, new Treatment(Variant.CONSISTENT, Treatment.Sensor.ON, false, true));
        basin.sides = Boundary.PERIODIC;
        basin.columns = 48;
        basin.rows = 64;
        basin.bottom = (x, y) -> -100;
        basin.lift = (x, y) -> 0.01 * Math.cos(2 * Math.PI * (x + 2 * y));
        basin.ratios = List.of(new Ratio(2, 2));
        basin.regions = List.of(basin.region(2, 0, 9, 0, 0.4, 0.3, 0.7));
        basin.end = 1e-3;
        Basin.Picture start = basin.run().get(0);
        assertEquals(2, start.levels());
        double kk = 5 * Math.pow(2 * Math.PI / 10, 2);
        double peak = 9.81 * 0.01 * kk / (3 + kk);
        for (double[] cell : start.cells()) {
            double phase = 2 * Math.PI * ((cell[1] + 0.5) / 48 + 2 * (cell[2] + 0.5) / 64) / cell[0];
            assertEquals(-peak * Math.cos(phase), cell[Basin.DEPTH_COLUMN + field] / 100, 0.05 * peak);
        }
    }

    @ParameterizedTest
    @EnumSource(Equation.class)
    void spongesOnAllSidesCalmABasin(Equation equation) {
        Basin basin = hump(equation, plain(Variant.CONSISTENT));
        basin.columns = 40;
        basin.rows = 40;
        basin.end = 150;
        double walls = basin.run()
                .get(1)
                .column(Basin.DEPTH_COLUMN)
                .map(h -> Math.abs(h - 20))
                .max()
                .orElseThrow();
        basin.sponge = new Sponge(250, 250, 250, 250);
        double sponges = basin.run()
                .get(1)
                .column(Basin.DEPTH_COLUMN)
                .map(h -> Math.abs(h - 20))
                .max()
                .orElseThrow();
        assertTrue(sponges < walls / 20, sponges + " against " + walls);
    }
}
