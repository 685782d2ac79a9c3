package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.forcing.Sponge;
import org.jgeoclaw.scenario.Routines;
import org.jgeoclaw.simulation.monitor.Observer;
import org.jgeoclaw.simulation.watch.Balance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run accounts for all its water, says where the method has made some, and takes no step that would make much. */
class WaterBudgetTest {
    private static final double DISCHARGE = 50;

    private static Routines river(double from) {
        Hooks.SourceTerms river = (cells, dt) -> {
            for (int j = 0; j < cells.rows(); j++) {
                for (int i = 0; i < cells.columns(); i++) {
                    if (Math.abs(cells.x(i) - 150) < 50 && Math.abs(cells.y(j) - 500) < 125 && cells.time() >= from) {
                        cells.setQ(0, i, j, cells.q(0, i, j) + DISCHARGE / (100 * 250) * dt);
                    }
                }
            }
        };
        return Routines.of(Map.of(Routines.Kind.SOURCE_TERMS, river));
    }

    private static boolean speaksOfVolume(Basin basin) {
        return basin.warnings.stream().anyMatch(warning -> warning.contains("m^3"));
    }

    @ParameterizedTest
    @EnumSource(Equation.class)
    void whatCrossesOpenSidesOnAnyLevelIsAllThatChanges(Equation equation) {
        Basin basin = new Basin(equation);
        basin.sides = Boundary.OPEN;
        basin.bottom = (x, y) -> -20 - 5 * x;
        basin.lift = Basin.hump(0.5, 0.4, 0.5, 0.15);
        basin.ratios = List.of(new Ratio(2, 2), new Ratio(2, 2));
        basin.end = 50;
        basin.run();
        Balance balance = basin.balance;
        double hump = 0.5 * Math.PI * 150 * 150;
        assertTrue(balance.outflow() - balance.inflow() > hump / 2, balance::toString);
        assertEquals(0, balance.made(), 1e-9 * hump);
        assertFalse(speaksOfVolume(basin));
    }

    @Test
    void aMappedGridMeasuresItsSidesAlongTheirNormals() {
        Basin basin = new Basin(Equation.SWE);
        basin.sides = Boundary.OPEN;
        basin.mapping = (x, y) -> new Point(x + 0.2 * y, y + 30 * Math.sin(x / 200));
        basin.surveyed = new Rectangle(-500, 1800, -500, 1500);
        basin.lift = Basin.hump(0.5, 0.5, 0.5, 0.15);
        basin.end = 50;
        basin.run();
        assertTrue(basin.balance.outflow() > 1e4, basin.balance::toString);
        assertEquals(0, basin.balance.made(), 1e-5);
    }

    @Test
    void whatASpongeTakesIsASource() {
        Basin basin = new Basin(Equation.SWE);
        basin.lift = Basin.hump(0.5, 0.5, 0.5, 0.1);
        basin.sponge = new Sponge(200, 200, 200, 200);
        basin.ratios = List.of(new Ratio(2, 2));
        basin.end = 60;
        basin.run();
        assertTrue(basin.balance.added() < -5e3, basin.balance::toString);
        assertEquals(0, basin.balance.made(), 1e-5);
    }

    /** The valley is dry, or has a puddle whose waves would allow steps of minutes. The river may start late. */
    @ParameterizedTest
    @CsvSource({"0, 0", "0.002, 0", "0, 600"})
    void aRiverFloodsAValleyAsItDoesWithShortSteps(double film, double from) {
        double[] reach = new double[2];
        for (int n = 0; n < 2; n++) {
            Basin basin = new Basin(Equation.SWE);
            basin.bottom = (x, y) -> 100 - 5 * x + 10 * Math.abs(y - 0.5);
            basin.lift = (x, y) -> x > 0.9 ? basin.bottom.applyAsDouble(0.975, 0.53125) + film : 0;
            basin.forcing = new Forcing(
                    true, Forcing.SphereTerms.NONE, new Forcing.Friction(List.of(0.025), List.of(), 1e6), false, null);
            basin.routines = river(from);
            basin.end = from + 600;
            basin.frames = 1;
            basin.adaptive = n == 0;
            basin.firstStep = n == 0 ? 0.1 : 2;
            Basin.Picture last = basin.run().get(1);
            assertEquals(DISCHARGE * 600, basin.balance.added(), 0.03 * DISCHARGE * 600);
            assertEquals(0, basin.balance.made(), 0.01 * DISCHARGE * 600);
            reach[n] = basin.integral(last, cell -> 50 * (cell[1] + 0.5) * cell[Basin.DEPTH_COLUMN])
                    / basin.balance.lastVolume();
        }
        assertTrue(reach[1] > 400, "the water's centre is far down the valley");
        assertEquals(reach[1], reach[0], 0.1 * reach[1]);
    }

    private static Basin filmOnASlope() {
        Basin basin = new Basin(Equation.SWE);
        basin.bottom = (x, y) -> 100 + 300 * (1 - x);
        basin.initialState = (patch, water) -> Arrays.fill(patch.state()[Field.DEPTH], 0.05);
        basin.end = 400;
        basin.frames = 1;
        return basin;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStepThatIsFarTooLongIsShortened(boolean refined) {
        Basin basin = filmOnASlope();
        if (refined) {
            basin.ratios = List.of(new Ratio(2, 2));
            basin.regions = List.of(basin.region(2, 0, Double.MAX_VALUE, 0, 1, 0, 1));
        }
        double[] greatest = {0};
        basin.run(new Observer() {
            @Override
            public void stepped(int level, double time, double dt, double courant) {
                greatest[0] = Math.max(greatest[0], courant);
            }

            @Override
            public void warning(String message) {
                basin.warnings.add(message);
            }
        });
        assertTrue(greatest[0] < 1.5, () -> "the Courant number reached " + greatest[0]);
        assertTrue(basin.warnings.get(0).contains("would have had the Courant number"), basin.warnings::toString);
        assertEquals(5e4, basin.balance.lastVolume(), 1e-3 * 5e4);
    }

    @Test
    void aFixedStepThatMakesWaterIsBlamedWithItsPlace() {
        Basin basin = filmOnASlope();
        basin.adaptive = false;
        basin.firstStep = 10;
        basin.end = 30;
        basin.run();
        assertTrue(basin.balance.made() > 0.02 * 5e4, basin.balance::toString);
        assertTrue(
                basin.warnings.stream()
                        .anyMatch(warning -> warning.matches(".* made .* m\\^3 .* near x = .*, y = .* dt_max.*")),
                basin.warnings::toString);
    }

    @Test
    void lowLandThatRefinementFillsToSeaLevelIsBlamed() {
        Basin basin = new Basin(Equation.SWE);
        basin.bottom = (x, y) -> -2;
        basin.initialState = (patch, water) -> {
            for (int k = 0; k < patch.bottom().length; k++) {
                double x = patch.mesh().x(patch.extent().i0() + k % patch.stride() + 0.5);
                patch.state()[Field.DEPTH][k] = x < 200 ? 4 : 0;
            }
        };
        basin.ratios = List.of(new Ratio(2, 2));
        basin.waveTolerance = Double.MAX_VALUE;
        basin.regions = List.of(basin.region(2, 5, Double.MAX_VALUE, 0.7, 0.9, 0.3, 0.7));
        basin.run();
        assertTrue(
                basin.warnings.stream().anyMatch(warning -> warning.matches(".* made .* near x = [78].*force_dry.*")),
                basin.warnings::toString);
    }

    @Test
    void aStillSeaThatIsRefinedAlongItsCoastMakesNoWater() {
        Basin basin = new Basin(Equation.SWE);
        basin.columns = 6;
        basin.rows = 6;
        basin.bottom = (x, y) -> 5 * Math.sin(25 * x) * Math.sin(20 * y) - 0.5;
        basin.ratios = List.of(new Ratio(4, 4));
        basin.regions = List.of(basin.region(2, 50, Double.MAX_VALUE, 0, 1, 0, 1));
        basin.end = 400;
        basin.run();
        assertTrue(basin.balance.resolved() > 0.1 * basin.balance.firstVolume(), basin.balance::toString);
        assertEquals(0, basin.balance.made(), 1e-6);
        assertFalse(speaksOfVolume(basin));
    }
}
