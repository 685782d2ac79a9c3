package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.numerics.step.KernelMode;
import org.jgeoclaw.numerics.wave.Limiter;
import org.jgeoclaw.numerics.wave.Scheme;

/** The invariants, on random terrain, levels and models. */
class RandomBasinsTest {
    private static Basin basin(Equation equation, long seed) {
        Random random = new Random(seed);
        Basin basin = new Basin(equation);
        basin.surface = random.nextBoolean() ? new Surface.Sphere(60e3) : new Surface.Plane();
        basin.columns = 8 + random.nextInt(10);
        basin.rows = 8 + random.nextInt(10);
        basin.longestSide = 12 + random.nextInt(30);
        basin.limiter = List.of(Limiter.values()).get(1 + random.nextInt(4));
        basin.splitting = List.of(Scheme.Splitting.values()).get(random.nextInt(2));
        double slope = 30 * random.nextDouble();
        double roughness = Math.pow(10, 2.3 * random.nextDouble() - 1);
        basin.bottom = (x, y) -> slope * x - 15 + roughness * (2 * random.nextDouble() - 1);
        basin.ratios = Stream.generate(() -> new Ratio(2 + random.nextInt(2), 2 + random.nextInt(2)))
                .limit(random.nextInt(3))
                .toList();
        basin.regions = Stream.generate(() -> {
                    double x = 0.7 * random.nextDouble();
                    double y = 0.7 * random.nextDouble();
                    double start = 8 * random.nextDouble();
                    return basin.region(basin.ratios.size() + 1, start, start + 5, x, x + 0.3, y, y + 0.3);
                })
                .limit(2)
                .toList();
        basin.end = 12;
        basin.frames = 3;
        basin.kernels = KernelMode.SCALAR;
        return basin;
    }

    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void aLakeStaysAtRest(@ForAll Equation equation, @ForAll long seed) {
        for (Basin.Picture picture : basin(equation, seed).run()) {
            for (double[] cell : picture.cells()) {
                double h = cell[Basin.DEPTH_COLUMN];
                assertTrue(h <= 1e-3 || Math.abs(h + cell[Basin.BOTTOM_COLUMN]) < 1e-10, () -> Arrays.toString(cell));
                assertEquals(0, Math.hypot(cell[Basin.DEPTH_COLUMN + 1], cell[Basin.DEPTH_COLUMN + 2]), 1e-9);
            }
        }
    }

    @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
    void aWaveKeepsItsDepthsAndItsBitsOnAnyNumberOfThreads(@ForAll Equation equation, @ForAll long seed) {
        List<Object[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            Basin basin = basin(equation, seed);
            basin.lift = Basin.hump(4, 0.3, 0.5, 0.15);
            basin.waveTolerance = 1;
            basin.threads = threads;
            List<Basin.Picture> pictures = basin.run();
            pictures.forEach(
                    picture -> assertTrue(picture.column(Basin.DEPTH_COLUMN).allMatch(h -> h >= 0)));
            results.add(pictures.get(basin.frames).cells().toArray());
        }
        assertArrayEquals(results.get(0), results.get(1));
    }
}
