package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.physics.sgn.Boussinesq;
import org.jgeoclaw.physics.sgn.ImplicitModel;
import org.jgeoclaw.physics.swe.ShallowWater;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** SGN and Madsen-Sorensen in two dimensions. */
class ImplicitBasinsTest {
    private static final int HU = Basin.DEPTH_COLUMN + 1;

    private static Basin basin(Boussinesq.Kind kind, Boussinesq.Scope scope) {
        Basin basin = new Basin(Equation.SWE);
        basin.system = new ImplicitModel(
                new ShallowWater(new Water(9.81, 0, 1e-3, 50)), new Boussinesq(kind, 2, Boussinesq.PLANE_ALPHA, scope));
        basin.kernels = KernelMode.SCALAR;
        basin.frames = 1;
        return basin;
    }

    private static Basin basin(Boussinesq.Kind kind) {
        return basin(kind, Boussinesq.Scope.EVERYWHERE);
    }

    private static Basin coast(Basin basin) {
        basin.bottom = (x, y) -> -70 + 80 * x * x + 8 * Math.sin(9 * y + 5 * x);
        basin.ratios = List.of(new Ratio(2, 2), new Ratio(3, 2));
        basin.regions = List.of(basin.region(3, 3, 9, 0.6, 0.9, 0, 0.3));
        basin.waveTolerance = 0.3;
        basin.end = 12;
        return basin;
    }

    /**
     * A wave that stands obliquely has passed through the level surface after a quarter of the period that the
     * dispersion relation gives. What is left of it then is the error of its frequency, times pi / 2.
     */
    @ParameterizedTest
    @CsvSource({
        "SERRE_GREEN_NAGHDI, WALL",
        "SERRE_GREEN_NAGHDI, PERIODIC",
        "MADSEN_SORENSEN, WALL",
        "MADSEN_SORENSEN, PERIODIC"
    })
    void anObliqueWaveHasTheFrequencyOfTheDispersionRelation(Boussinesq.Kind kind, Boundary sides) {
        double depth = 120;
        double k = Math.hypot(2 * Math.PI, 4 * Math.PI) / 1000;
        double squared = k * k * depth * depth;
        double b = kind == Boussinesq.Kind.MADSEN_SORENSEN ? 1.0 / 15 : (Boussinesq.PLANE_ALPHA - 1) / 3;
        double frequency = k * Math.sqrt(9.81 * depth * (1 + b * squared) / (1 + (b + 1.0 / 3) * squared));
        double shift = sides == Boundary.PERIODIC ? 1 : 0;
        Basin basin = basin(kind);
        basin.sides = sides;
        basin.columns = 64;
        basin.rows = 96;
        basin.courant = 0.1;
        basin.bottom = (x, y) -> -depth;
        basin.lift = (x, y) -> 0.01 * Math.cos(2 * Math.PI * x + shift) * Math.cos(4 * Math.PI * y + shift);
        basin.end = Math.PI / 2 / frequency;
        double left = basin.run()
                .get(1)
                .column(Basin.DEPTH_COLUMN)
                .map(h -> Math.abs(h - depth))
                .max()
                .orElseThrow();
        assertTrue(left < 0.01 * 0.01 * Math.PI / 2, () -> "the wave still has " + left + " m"); // SWE is a third off
    }

    @ParameterizedTest
    @EnumSource(names = {"SERRE_GREEN_NAGHDI", "MADSEN_SORENSEN"})
    void aLakeStaysAtRestThroughRegridding(Boussinesq.Kind kind) {
        assertTrue(coast(basin(kind)).run().get(1).column(HU).allMatch(hu -> Math.abs(hu) < 1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"SERRE_GREEN_NAGHDI", "MADSEN_SORENSEN"})
    void theThreadsChangeNoBit(Boussinesq.Kind kind) {
        List<Object[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            Basin basin = coast(basin(kind));
            basin.columns = 140;
            basin.rows = 100;
            basin.ratios = List.of(new Ratio(2, 2));
            basin.regions = List.of();
            basin.lift = Basin.hump(1, 0.3, 0.5, 0.1);
            basin.end = 1;
            basin.threads = threads;
            results.add(basin.run().get(1).cells().toArray());
        }
        assertArrayEquals(results.get(0), results.get(1));
    }

    @Test
    void aClosedBasinKeepsItsVolume() {
        Basin basin = basin(Boussinesq.Kind.SERRE_GREEN_NAGHDI);
        basin.bottom = (x, y) -> -60 + 20 * x * y;
        basin.lift = Basin.hump(1, 0.3, 0.5, 0.1);
        basin.ratios = List.of(new Ratio(2, 2));
        basin.run();
        assertEquals(1, basin.balance.lastVolume() / basin.balance.firstVolume(), 1e-13);
    }

    @Test
    void levelsAndTimesOutsideTheScopeAreSwe() {
        List<double[]> depths = new ArrayList<>();
        for (Boussinesq.Scope scope : List.of(
                new Boussinesq.Scope(4, 9, 0, true),
                new Boussinesq.Scope(1, 9, 99, true),
                new Boussinesq.Scope(2, 2, 5, true))) {
            Basin basin = coast(basin(Boussinesq.Kind.SERRE_GREEN_NAGHDI, scope));
            basin.lift = Basin.hump(1, 0.3, 0.5, 0.1);
            depths.add(basin.run().get(1).column(Basin.DEPTH_COLUMN).toArray());
        }
        Basin hydrostatic = coast(new Basin(Equation.SWE));
        hydrostatic.frames = 1;
        hydrostatic.kernels = KernelMode.SCALAR;
        hydrostatic.lift = Basin.hump(1, 0.3, 0.5, 0.1);
        double[] expected = hydrostatic.run().get(1).column(Basin.DEPTH_COLUMN).toArray();
        assertArrayEquals(expected, depths.get(0));
        assertArrayEquals(expected, depths.get(1));
        assertFalse(Arrays.equals(expected, depths.get(2)));
    }
}
