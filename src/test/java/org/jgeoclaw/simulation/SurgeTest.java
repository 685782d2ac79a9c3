package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.FrictionRegions;
import org.jgeoclaw.physics.storm.Air;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.DragLaw;
import org.jgeoclaw.physics.storm.Fix;
import org.jgeoclaw.physics.storm.Ground;
import org.jgeoclaw.physics.storm.Storm;
import org.jgeoclaw.physics.storm.StormRefinement;
import org.jgeoclaw.physics.storm.Track;
import org.jgeoclaw.physics.storm.WindModel;
import org.jgeoclaw.scenario.Routines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the air and the friction regions do to the water. */
class SurgeTest {
    private static final Air AIR = new Air(1.15, 101300);
    private static final double WEIGHT = 1025 * 9.81;

    /** The wind is in the own fields 0 and 1, which are aux fields 1 and 2, and the pressure follows. */
    private static Basin under(Equation equation, DragLaw drag, Storm storm, StormRefinement refinement) {
        Basin basin = new Basin(equation);
        basin.forcing = Forcing.NONE.with(null, new Atmosphere(AIR, 1025, 0, 2, drag, true, true, storm, refinement));
        return basin;
    }

    /** A basin under a low whose inverse barometer is {@code rise}. */
    private static Basin underLow(Equation equation, DoubleBinaryOperator rise) {
        Basin basin = under(equation, DragLaw.NONE, null, StormRefinement.NONE);
        Hooks.BeforeStep low = (cells, dt) -> {
            for (int j = -2; j < cells.rows() + 2; j++) {
                for (int i = -2; i < cells.columns() + 2; i++) {
                    Point at = cells.centre(i, j);
                    cells.setAux(3, i, j, 101300 - WEIGHT * rise.applyAsDouble(at.x() / 1000, at.y() / 1000));
                }
            }
        };
        basin.routines = Routines.of(Map.of(Routines.Kind.BEFORE_STEP, low));
        return basin;
    }

    private static Basin.Picture last(Basin basin) {
        return basin.run().get(basin.frames);
    }

    private static double surface(double[] cell) {
        return cell[Basin.BOTTOM_COLUMN] + cell[Basin.DEPTH_COLUMN];
    }

    @ParameterizedTest
    @CsvSource({"SWE,false", "SWE,true", "MBHSGN,false", "HSGN,true"})
    void theInverseBarometerIsAtRestOverAnyBottom(Equation equation, boolean mapped) {
        DoubleBinaryOperator rise = Basin.hump(0.5, 0.5, 0.5, 0.08);
        Basin basin = underLow(equation, rise);
        basin.lift = rise;
        basin.bottom = Basin.rough(-20, 3);
        if (mapped) {
            basin.mapping = (x, y) -> new Point(x + 30 * Math.sin(y / 160), y);
            basin.surveyed = new Rectangle(-100, 1100, -100, 1100);
        }
        Basin.Picture end = last(basin);
        assertTrue(end.cells().stream().anyMatch(cell -> surface(cell) > 0.3));
        for (int momentum = 1; momentum <= 2; momentum++) {
            end.column(Basin.DEPTH_COLUMN + momentum).forEach(flow -> assertEquals(0, flow, 1e-11));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSeaAtRestRisesToTheInverseBarometer(Equation equation) {
        DoubleBinaryOperator rise = (x, y) -> 0.5 * Math.exp(-Math.pow((x - 0.5) / 0.12, 2));
        Basin basin = underLow(equation, rise);
        basin.rows = 3;
        basin.sides = Boundary.OPEN;
        basin.end = 400;
        List<double[]> cells = last(basin).cells();
        for (double[] cell : cells) {
            assertEquals(rise.applyAsDouble((cell[1] + 0.5) / 20, 0), surface(cell) - surface(cells.get(0)), 5e-3);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSteadyWindSetsUpTheSlopeThatBalancesItsStress(Equation equation) {
        Basin basin = under(equation, DragLaw.GARRATT, null, StormRefinement.NONE);
        basin.rows = 3;
        basin.bottom = (x, y) -> -5;
        basin.end = 3000;
        // It rises over ten periods of the seiche, and so leaves none.
        Hooks.BeforeStep wind = (cells, dt) -> {
            for (int j = 0; j < cells.rows(); j++) {
                for (int i = 0; i < cells.columns(); i++) {
                    cells.setAux(1, i, j, 10 * (1 - Math.cos(Math.PI * cells.time() / 3000)));
                }
            }
        };
        basin.routines = Routines.of(Map.of(Routines.Kind.BEFORE_STEP, wind));
        Basin.Picture end = last(basin);
        double slope = (surface(end.cells().get(15)) - surface(end.cells().get(4))) / (11 * 50);
        assertEquals(1, slope / (1.15 * 2.09e-3 * 20 * 20 / (WEIGHT * 5)), 0.01);
        assertEquals(5e6, end.volume(), 1e-6);
    }

    /** A small storm crosses the basin from west to east, over an island. */
    private static Basin crossed(Equation equation, StormRefinement refinement) {
        Ground ground = new Ground(new Surface.Plane(), 0, y -> 1e-4);
        Track track = new Track(
                List.of(new Fix(0, 200, 500, 70, 60, 99000, 1e6), new Fix(20, 800, 500, 70, 60, 99000, 1e6)), ground);
        Storm storm =
                new Storm(track, WindModel.HOLLAND_1980, Storm.Spin.ANTICLOCKWISE, Storm.Timing.PLAIN, AIR, ground);
        Basin basin = under(equation, DragLaw.POWELL, storm, refinement);
        basin.bottom = (x, y) -> Basin.hump(24, 0.5, 0.6, 0.1).applyAsDouble(x, y) - 20;
        basin.sides = Boundary.OPEN;
        basin.ratios = List.of(new Ratio(2, 2));
        basin.waveTolerance = 100;
        return basin;
    }

    @ParameterizedTest
    @CsvSource({"1000,80,true,2", "35,0,true,2", "1000,0,true,1", "35,80,false,1"})
    void refinementFollowsTheStorm(double wind, double radius, boolean inForce, int levels) {
        Basin basin = crossed(Equation.SWE, new StormRefinement(List.of(wind), List.of(radius), inForce));
        basin.adaptive = false;
        basin.firstStep = 1;
        Basin.Picture end = last(basin);
        assertEquals(levels, end.levels());
        List<double[]> fine = end.cells().stream().filter(cell -> cell[0] == 2).toList();
        assertEquals(levels == 2, fine.stream().anyMatch(cell -> cell[1] == 32 && cell[2] == 16), "under the eye");
        assertTrue(fine.stream().allMatch(cell -> cell[1] > 12), "none where it started");
    }

    @ParameterizedTest
    @EnumSource
    void threadsChangeNoBit(Equation equation) {
        Basin basin = crossed(equation, new StormRefinement(List.of(), List.of(150.0), true));
        basin.end = 8;
        basin.threads = 1;
        Basin.Picture one = last(basin);
        basin.threads = 3;
        assertArrayEquals(one.cells().toArray(), last(basin).cells().toArray());
        assertTrue(one.column(Basin.DEPTH_COLUMN + 1).anyMatch(flow -> flow > 0.01));
    }

    private static FrictionRegions.Region region(double west, double east, List<Double> heights, Double... values) {
        return new FrictionRegions.Region(new Rectangle(west, east, -1e4, 1e4), heights, List.of(values));
    }

    @Test
    void aRegionActsAsTheSameBandsOfGeoclawDataDo() {
        Forcing.Friction bands = new Forcing.Friction(List.of(0.02, 0.2), List.of(-4.1), 1e6);
        Forcing.Friction other = new Forcing.Friction(List.of(0.5), List.of(), 1e6);
        Basin basin = new Basin(Equation.SWE);
        basin.bottom = (x, y) -> -8 + 7 * x;
        basin.lift = Basin.hump(1, 0.5, 0.5, 0.2);
        basin.ratios = List.of(new Ratio(2, 2));
        basin.forcing = new Forcing(true, Forcing.SphereTerms.NONE, bands, false, null);
        Basin.Picture expected = last(basin);
        FrictionRegions regions =
                new FrictionRegions(0, List.of(region(0, 1000, List.of(1e9, -4.1, -1e9), 0.2, 0.02)), 0, other);
        basin.forcing = new Forcing(true, Forcing.SphereTerms.NONE, other, false, null, regions, null);
        assertArrayEquals(expected.cells().toArray(), last(basin).cells().toArray());
    }

    private static double[] coefficients(
            Rectangle bounds, double seaLevel, double[] bottom, FrictionRegions.Region... regions) {
        Domain domain =
                new Domain(bounds, new Surface.Plane(), Boundary.OPEN, Boundary.OPEN, Boundary.OPEN, Boundary.OPEN);
        Mesh mesh = Mesh.coarsest(domain, bottom.length, 1);
        Patch patch = new Patch(mesh, mesh.cells(), 0, 0, 1, 1);
        System.arraycopy(bottom, 0, patch.bottom(), 0, bottom.length);
        new FrictionRegions(0, List.of(regions), seaLevel, new Forcing.Friction(List.of(9.0), List.of(), 0))
                .describe(patch);
        return patch.own()[0];
    }

    @Test
    void theLastRegionWithABandForTheBottomCounts() {
        assertArrayEquals(
                new double[] {9, 1, 2, 3, 2, 9},
                coefficients(
                        new Rectangle(0, 6, 0, 1),
                        2,
                        new double[] {0, 2, 1.5, 0, -20, 0},
                        region(0.5, 4.5, List.of(1e9, 0.0, -1e9), 1.0, 2.0),
                        region(3, 5, List.of(0.0, -10.0), 3.0)));
    }

    /** Fortran GeoClaw 5.14.0 has -9.99999999999943, -10.0000000000011 and -9.99999999999943 in these flat cells. */
    @Test
    void aFlatCellAtTheLimitOfABandGoesWhereGeoclawsRoundingPutsIt() {
        assertArrayEquals(
                new double[] {1, 2, 1},
                coefficients(
                        new Rectangle(-99, -98.75, 0, 1),
                        0,
                        new double[] {-10, -10, -10},
                        region(-100, 0, List.of(0.0, -10.0, -200.0), 1.0, 2.0)));
    }
}
