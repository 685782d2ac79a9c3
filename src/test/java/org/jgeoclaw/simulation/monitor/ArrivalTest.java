package org.jgeoclaw.simulation.monitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.jgeoclaw.Strait;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arrival times where the floor has moved, or land lies below sea level. */
class ArrivalTest {
    private static final String FGMAX = "fgmax0001.txt";

    private Strait strait;

    @BeforeEach
    void begin(@TempDir Path directory) throws IOException {
        strait = new Strait(directory).claw("tfinal", 400);
    }

    /** Puts an fgmax point, which is checked from t = 3 s on, and a gauge at one place. */
    private void watch(double x) throws IOException {
        strait.write("fgmax_grids.data", "1|1|1|3|1e9|0|1|0.01|0|0|1|" + x + " 150");
        strait.write("gauges.data", "1|1 " + x + " 150 0 1e9|1|e24.15|0|1|T T T|F F F");
    }

    private double arrival() throws IOException {
        return strait.column(FGMAX, -1)[0];
    }

    private double whenGaugeIsDeeperThan(double depth) throws IOException {
        double[] depths = strait.column("gauge00001.txt", 2);
        int row = 0;
        while (depths[row] <= depth) {
            row++;
        }
        return strait.column("gauge00001.txt", 1)[row];
    }

    @Test
    void landThatHasSunkIsReachedWhenItIsFirstWet() throws IOException {
        strait.floor(x -> -15 + x / 200).quake(x -> -2 * Math.min(1, Math.max(0, x / 1000 - 1)));
        watch(3050);
        assertFalse(strait.run("--local-arrival").succeeds().err().contains("arrival"));
        double wet = whenGaugeIsDeeperThan(1e-3);
        assertEquals(wet, arrival(), 1e-4);
        assertTrue(strait.run().succeeds().err().contains("by up to 2.00 m at 1 points"));
        assertTrue(arrival() > wet + 30, arrival() + " against " + wet);
    }

    @Test
    void landBehindADikeIsReachedBeforeItHasFilledToSeaLevel() throws IOException {
        strait.floor(x -> x < 3000 ? -10 : -2);
        String row = "|" + "0 ".repeat(30) + "1 ".repeat(12);
        strait.write("dry.tt3", "42 mx|6 my|-50 xlower|-50 ylower|100 cellsize|-9 nodata_value" + row.repeat(6));
        strait.write("qinit.data", "0|F|1|'dry.tt3'|1e9");
        watch(3550);
        strait.run().succeeds();
        assertEquals(whenGaugeIsDeeperThan(0.01), arrival(), 1e-4);
    }

    /** To lift the whole floor with its water changes no depth, and so should change no arrival. */
    @ParameterizedTest
    @ValueSource(doubles = {-2, 1.5})
    void localArrivalsAtSeaDoNotDependOnALiftOfEverything(double lift) throws IOException {
        strait.ridge(0.4).quake(x -> 0);
        watch(3050);
        assertFalse(strait.run().succeeds().err().contains("arrival"));
        double expected = arrival();
        assertEquals((2050 - 300 * Math.sqrt(Math.log(20))) / Math.sqrt(98.1), expected, 15);

        strait.quake(x -> lift);
        assertFalse(strait.run("--local-arrival").succeeds().err().contains("arrival"));
        assertEquals(expected, arrival(), 1e-3);

        String warning = strait.run().succeeds().err();
        assertTrue(warning.contains("at 1 points of fgmax grid 1") && warning.contains("--local-arrival"), warning);
        double geoclaws = arrival();
        assertTrue(geoclaws < (lift > 0 ? 3 : -1e98), "at once, or never: " + geoclaws);
        strait.write("jgeoclaw.data", "F =: local_arrival");
        assertFalse(strait.run().succeeds().err().contains("arrival"));
        assertEquals(geoclaws, arrival());
    }

    /** The floor's rise has a kink in the middle of the point's cell, where it is 5 cm below its mean over the cell. */
    @Test
    void theLiftOfACellIsItsMean() throws IOException {
        strait.claw("num_cells", "20 4").quake(x -> x == 3100 ? 0.9 : 1);
        strait.claw("dt_initial", 1.1).claw("dt_variable", "F").claw("tfinal", 2.2);
        strait.write("fgmax_grids.data", "1|1|1|2|1e9|0|1|0.01|0|0|1|3100 150");
        strait.run("--local-arrival").succeeds();
        assertEquals(-9.05, strait.column(FGMAX, 3)[0], 1e-6);
        assertTrue(arrival() < -1e98, "no wave has come: " + arrival());
    }

    @Test
    void oneDimensionHasTheSameRules() throws IOException {
        strait.toLine("2|0 -15|4000 5").write("dtopo.data", "1|'lift.txt'|1|0.2");
        strait.write(
                "lift.txt", "0 0 0|0 1000 0|0 2000 0|0 3000 0|0 4000 0|1 0 0|1 1000 0|1 2000 -2|1 3000 -2|1 4000 -2");
        strait.data.replace("gauges.data", "1250", "3050");
        assertTrue(strait.run().succeeds().err().contains("--local-arrival"));
        double geoclaws = strait.column("fgmax.txt", -1)[30];
        assertFalse(strait.run("--local-arrival").succeeds().err().contains("arrival"));
        double wet = whenGaugeIsDeeperThan(1e-3);
        assertEquals(wet, strait.column("fgmax.txt", -1)[30], 1e-3);
        assertTrue(geoclaws > wet + 30, geoclaws + " against " + wet);
        strait.data.replace("gauges.data", "3050", "2550");
        strait.run("--local-arrival").succeeds();
        assertEquals(whenGaugeIsDeeperThan(2.25 + 0.01), strait.column("fgmax.txt", -1)[25], 1e-3);
    }
}
