package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Ratio;

/**
 * The dispersive models keep their mass and gain no energy in closed basins with slopes up to 3, cells from a tenth of
 * the depth to ten depths, shores, and two levels. Where SWE itself gains energy, they are held to what it does.
 */
class RoughBasinsTest {
    private static final double SIDE = 1000;

    private static Basin basin(Equation equation, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Basin basin = new Basin(equation);
        basin.columns = 20 + random.nextInt(12);
        basin.rows = 20 + random.nextInt(12);
        double depth = SIDE / basin.columns * Math.pow(10, 2 * random.nextDouble() - 1);
        basin.bottom = terrain(random, depth);
        basin.transition = depth / 20;
        basin.lift = Basin.hump(0.02 * depth * random.nextDouble(), 0.3, 0.5, 0.1);
        if (random.nextBoolean()) {
            double x = 0.6 * random.nextDouble();
            double y = 0.6 * random.nextDouble();
            basin.ratios = List.of(new Ratio(2 + random.nextInt(2), 2 + random.nextInt(2)));
            basin.regions = List.of(basin.region(2, 0, Double.MAX_VALUE, x, x + 0.3, y, y + 0.3));
        }
        basin.waveTolerance = Double.MAX_VALUE;
        basin.courant = 0.7 + 0.2 * random.nextDouble();
        if (random.nextInt(3) > 0) {
            basin.fitAlpha();
        }
        basin.end = Math.ceil(6 * SIDE / Math.sqrt(9.81 * depth));
        basin.frames = 12;
        basin.threads = 1;
        return basin;
    }

    /** A sea with ridges, noise, and perhaps a coast, none of whose slopes is over a random bound. */
    private static DoubleBinaryOperator terrain(Random random, double depth) {
        double steepest = 3 * Math.pow(10, -1.5 * random.nextDouble() * random.nextDouble());
        double coast = random.nextBoolean() ? steepest * SIDE / 3 : 0;
        double shore = 0.8 + 0.15 * random.nextDouble();
        double kx = 30 * random.nextDouble();
        double ky = 30 * random.nextDouble();
        double share = random.nextDouble() * (coast > 0 ? 2.0 / 3 : 1);
        double ridges = Math.min(0.8 * depth, share * steepest * SIDE / Math.hypot(kx, ky));
        double noise = Math.min(0.6 * depth, ((coast > 0 ? 2.0 / 3 : 1) - share) * steepest * SIDE / 80);
        return (x, y) -> Math.min(depth, Math.max(-depth, coast > 0 ? coast * (x - shore) : -depth))
                + ridges * Math.sin(kx * x) * Math.cos(ky * y)
                + noise * (2 * random.nextDouble() - 1);
    }

    /** The greatest energy of a run over its first, and the range of its volume over the greatest. */
    private record Outcome(double energy, double leak) {
        static Outcome of(Basin basin) {
            List<Basin.Picture> pictures = basin.run();
            DoubleSummaryStatistics volumes = pictures.stream()
                    .mapToDouble(picture -> basin.integral(picture, cell -> cell[Basin.DEPTH_COLUMN]))
                    .summaryStatistics();
            return new Outcome(
                    pictures.stream().mapToDouble(basin::energy).max().orElseThrow() / basin.energy(pictures.get(0)),
                    1 - volumes.getMin() / volumes.getMax());
        }
    }

    @Property(tries = 60, seed = "13", shrinking = ShrinkingMode.OFF)
    void neitherModelLosesMassOrGainsEnergy(@ForAll long seed) {
        Outcome hydrostatic = Outcome.of(basin(Equation.SWE, seed));
        for (Equation equation : List.of(Equation.MBHSGN, Equation.HSGN)) {
            Basin basin = basin(equation, seed);
            Outcome found = Outcome.of(basin);
            String account = String.format(Locale.ROOT, "%s has %s, and SWE %s", equation, found, hydrostatic);
            assertTrue(found.energy <= hydrostatic.energy, account);
            assertTrue(found.leak <= 1e-13, account);
        }
    }
}
