package org.jgeoclaw.io.write;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgeoclaw.Strait;
import org.jgeoclaw.cli.Invocation;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.scenario.OutputPlan.NumberFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Times that differ are written differently, and ordinary ones as GeoClaw writes them. */
class TimeColumnTest {
    @TempDir
    Path home;

    @Property(tries = 500, seed = "1")
    void increasingTimesAreReadBackIncreasing(
            @ForAll long seed, @ForAll NumberFormat.Style style, @ForAll @IntRange(min = 1, max = 12) int decimals) {
        Random random = new Random(seed);
        List<Double> times =
                new ArrayList<>(List.of(Math.pow(10, random.nextInt(10)) * (random.nextBoolean() ? 1 : -1) - 1));
        for (int n = 0; n < 30; n++) {
            times.add(times.get(n) + Math.pow(10, 5 * random.nextDouble() - 4));
        }
        NumberFormat usual = new NumberFormat(style, 15, decimals);
        double last = Double.NEGATIVE_INFINITY;
        for (double time : times) {
            NumberFormat format = new TimeColumn(false).format(usual, time, TimeColumn.gapIn(times, time));
            double read = Double.parseDouble(Bytes.spell(time, format).replace('D', 'E'));
            assertTrue(read > last, time + " in " + format);
            last = read;
        }
    }

    /** Two levels, a gauge in text and one in single precision, an fgmax grid and an fgout grid. */
    private Strait from(double start) throws IOException {
        Strait strait = new Strait(home.resolve("from " + start)).ridge(0.4);
        strait.claw("t0", start).claw("tfinal", start + 100).claw("num_output_times", 4);
        strait.data.set("amr.data", "amr_levels_max", "2");
        strait.write(
                "gauges.data",
                "2|1 1250 150 -1e19 1e19|2 1250 150 -1e19 1e19|1 2|e15.7 e15.7|0 0|1 1|T T T|T T T|F F F|F F F");
        strait.write("fgmax_grids.data", "1|1|1|-1e19|1e19|0|1|0.01|0|1|3|1650 150|2050 150");
        return strait.write("fgout_grids.data", "1|1|1|5|" + start + "|" + (start + 100) + "|2|1|2 2|0 0|4000 400|1 4");
    }

    private static void assertShifted(double[] expected, double[] found, double start) {
        assertArrayEquals(
                expected, Arrays.stream(found).map(time -> time - start).toArray(), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.7e9, -8.5e9, 3e6})
    void aRunFarFromZeroHasTheTimesOfOneFromZero(double start) throws IOException {
        Strait near = from(0);
        near.run("--fort-gauge").succeeds();
        assertEquals("0.2000000E+00", near.words("gauge00001.txt", 1).get(1));
        assertEquals("0.25000000E+02", near.words("fort.t0001", 0).get(0));
        Strait far = from(start);
        Invocation run = far.run("--fort-gauge").succeeds();
        assertTrue(run.out().contains("Frame 1 at t = " + (long) (start + 25) + ".000"), run.out());
        assertTrue(run.err().contains("binary64 instead of binary32"), run.err());

        assertShifted(near.column("gauge00001.txt", 1), far.column("gauge00001.txt", 1), start);
        assertShifted(near.column("fort.gauge", 2), far.column("fort.gauge", 2), start);
        assertShifted(near.column("timing.csv", 0), far.column("timing.csv", 0), start);
        assertShifted(near.column("fgmax0001.txt", -1), far.column("fgmax0001.txt", -1), start);
        assertShifted(near.column("fgmax0001.txt", -2), far.column("fgmax0001.txt", -2), start);
        for (String stem : List.of("fort", "fgout0001")) {
            assertEquals(List.of(start, start + 25, start + 50, start + 75, start + 100), far.frameTimes(stem));
        }
        Results results = new Results(far.output);
        assertShifted(
                near.column("gauge00001.txt", 1),
                results.table(results.items(Kind.GAUGES).get(1)).read().get(Names.TIME),
                start);

        Invocation.of("export", far.output, "--only", "gauges").succeeds();
        assertShifted(near.column("gauge00001.txt", 1), far.column("export/gauge00002.csv", 1), start);
        Invocation.of("report", far.output).succeeds();
        String page = Files.readString(far.output.resolve("report.html"));
        assertTrue(
                page.contains("\"time\":25.0") && page.contains("\"x\":[0.0,0.") && page.contains("are counted from"));
    }

    @Test
    void compareSeesASecondInFiftyYears() throws IOException {
        Strait far = from(1.7e9);
        far.run().succeeds();
        far.run("--outdir", home.resolve("other")).succeeds();
        Invocation.of("compare", far.output, home.resolve("other")).succeeds();
        String arrival = far.words("fgmax0001.txt", -1).get(2);
        Path maxima = far.output.resolve("fgmax0001.txt");
        Files.writeString(
                maxima, Files.readString(maxima).replace(arrival, String.valueOf(Double.parseDouble(arrival) + 1)));
        Files.writeString(
                far.output.resolve("fort.t0001"),
                Files.readString(far.output.resolve("fort.t0001")).replace("0.1700000025", "0.1700000026"));
        Invocation compared = Invocation.of("compare", far.output, home.resolve("other"));
        assertTrue(
                compared.out().matches("(?s).*arrival[^\n]*DIFFER.*")
                        && compared.out().contains("1700000026"),
                compared.out());
    }

    @Test
    void aLongRunGivesShortStepsTheDigitsThatTheyNeed() throws IOException {
        Strait strait = from(0).claw("t0", 9e5).claw("tfinal", 9e5 + 1000).claw("steps_max", 30);
        strait.claw("dt_variable", "F").claw("dt_initial", 0.03);
        Files.delete(strait.data.directory().resolve("fgout_grids.data"));
        String warnings = strait.run().succeeds().err();
        assertTrue(warnings.contains("binary32 has too few digits to tell the times of gauge 2 apart"), warnings);
        double[] times = strait.column("gauge00001.txt", 1);
        assertTrue(times.length >= 30);
        assertEquals(times.length, Arrays.stream(times).distinct().count());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.7e9, -8.5e9})
    void soHasARunOfOneDimension(double start) throws IOException {
        List<Strait> runs = new ArrayList<>();
        for (double from : new double[] {0, start}) {
            Strait line = new Strait(home.resolve("from " + from)).toLine("2|0 -10|4000 -10");
            line.claw("t0", from).claw("tfinal", from + 100).write("dtopo.data", "1|'lift.txt'|1|0.2");
            line.write(
                    "lift.txt",
                    "A 0 0|A 4000 0|B 0 1|B 4000 1".replace("A", "" + from).replace("B", "" + (from + 0.9)));
            line.run().succeeds();
            runs.add(line);
        }
        assertShifted(runs.get(0).column("gauge00001.txt", 1), runs.get(1).column("gauge00001.txt", 1), start);
        assertShifted(runs.get(0).column("runup.txt", 0), runs.get(1).column("runup.txt", 0), start);
        assertShifted(runs.get(0).column("fgmax.txt", -1), runs.get(1).column("fgmax.txt", -1), start);
    }
}
