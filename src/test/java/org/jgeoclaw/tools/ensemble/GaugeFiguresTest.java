package org.jgeoclaw.tools.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaugeFiguresTest {
    /** The time of a row is its number. */
    private static double arrival(double[] level, double[] depth, double[] surface) {
        double[] times = IntStream.range(0, level.length).asDoubleStream().toArray();
        return GaugeFigures.of(Map.of("t", times, "level", level, "h", depth, "eta", surface), 1e-3)
                .arrival();
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "a plain wave, 1 1 1 1, 9 9.005 9.02 10, 0 0.005 0.02 1, 2",
        "subsidence alone, 1 1 1 1, 9 9 9 9, 0 -1 -2 -2, NaN",
        "a wave after subsidence, 1 1 1 1, 9 9 9 9.5, 0 -1 -1 -0.5, 3",
        "refinement alone, 1 1 2 2, 9 9 14 14, 0 0 0 0, NaN",
        "refinement with the earthquake, 1 2 2 2, 9 14 14 13.9, 0 -1 -1 -1.1, 3",
        "a wave that grows across a change of level, 1 1 2 2, 9 9.006 14 14.004, 0 0.006 0.008 0.012, 3",
        "land that sinks and is then flooded, 1 1 1 1, 0 0 0.005 0.3, 2 1 1.005 1.3, 3",
        "a harbour that only the finer level has, 1 2 2 2, 0 5 5 5.1, 3 0 0 0.1, 3"
    })
    void onlyAWaveArrives(String what, String level, String depth, String surface, double expected) {
        assertEquals(expected, arrival(numbers(level), numbers(depth), numbers(surface)), what);
    }

    /** The wave rises by 4 mm a row from row 10, so it passes a centimetre in row 13. */
    @Property(tries = 200, seed = "1")
    void theFloorsMotionDoesNotMoveTheArrival(
            @ForAll @DoubleRange(min = 1, max = 900) double still,
            @ForAll @DoubleRange(min = -5, max = 5) double uplift,
            @ForAll @IntRange(min = 1, max = 9) int riseTime) {
        double[] level = new double[20];
        double[] depth = new double[20];
        double[] surface = new double[20];
        for (int n = 0; n < 20; n++) {
            double wave = Math.copySign(0.004 * Math.max(0, n - 10), uplift);
            depth[n] = new BigDecimal(still + wave).round(new MathContext(7)).doubleValue();
            surface[n] = wave + uplift * Math.min(1, (double) n / riseTime);
        }
        assertEquals(13, arrival(level, depth, surface));
    }
}
