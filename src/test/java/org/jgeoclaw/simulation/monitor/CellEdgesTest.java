package org.jgeoclaw.simulation.monitor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgeoclaw.Strait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A point on the edge between two cells is read from the one that GeoClaw reads it from. The letters say whether Fortran
 * GeoClaw 5.14.0 takes the western or the eastern cell, at each of the 163 inner edges of a row of eight patches.
 */
class CellEdgesTest {
    private static final int EDGES = 163;
    private static final String FGMAX =
            "EEEEEWWWWEEEEEWWWWEEEEEEEEEEWEEEEWWWWWEEEEEEEEWWWEEEEEEEWWEEEEEEEEWWWEEEEEEEWWEEEEEEEEEEEEEEWWWWWWWWEEEEEEEEEEEEWWWWWWWWEEEEEEEEEEEEEWWWWWWWEEEEEEEEEEEEEWWWWWWWEEE";
    private static final String FGOUT =
            "EEEEEEWWWEEEEEEWWWEEEEEEEEEEEEEEEEEWWWEEEEEEEEEEWEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEEWWWWEEEEEEEEEEEEEEEEEWWWEEEEEEEEEEEEEEEEEEEWEEEEEEEEEEEEEEEEEEEEEEE";
    private static final String GAUGES =
            "EEEEEWWEEEEEEEWWWEEEEEEEEEEEEEEEEWWWWEEEEEEEEEWEEEEEEEEEWEEEEEEEEEWEEEEEEEEEWEEEEEEEEEEEEEEEWWWWWWWWEWEEEEEEEEEEWWWWWWWWEEEEEEEEEEEEEWWWWWWEEEEEEEEEEEEEEWWWWWWEEEE";

    /** The land rises by a metre from each edge to the next, and is 101 m high at the first inner one. */
    private static String sides(double[] heights, int first) {
        return IntStream.range(0, EDGES)
                .mapToObj(edge -> heights[first + edge] > 101 + edge ? "E" : "W")
                .collect(Collectors.joining());
    }

    @Test
    void fixedGridsAndGaugesTakeGeoclawsCellAlsoAfterARestart(@TempDir Path directory) throws IOException {
        Strait land = new Strait(directory)
                .claw("lower", "-2 -2")
                .claw("upper", "2 2")
                .claw("num_cells", "164 4");
        land.write("floor.tt3", "2 mx|2 my|-2 xlower|-2 ylower|4 cellsize|-9999 nodata_value|100 264|100 264");
        land.data.set("amr.data", "max1d", "30");
        land.claw("checkpt_style", 1).claw("output_t0", "F").run().succeeds();

        land.write("fgmax_grids.data", "1|1|1|0|1e9|0|1|0.01|0|1|165|-2 0.5|2 0.5");
        land.write(
                "fgout_grids.data", "1|1|2|1|200.0|2|1|163 2|" + (-2 + 2.0 / 164) + " 0|" + (2 - 2.0 / 164) + " 1|5");
        StringBuilder gauges = new StringBuilder().append(EDGES);
        for (int n = 1; n <= EDGES; n++) {
            gauges.append("|" + n + " " + (-2 + n * 4.0 / 164) + " 0 0 1e9");
        }
        for (String setting : new String[] {"1 ", "e15.7 ", "0 ", "1 "}) {
            gauges.append('|').append(setting.repeat(EDGES));
        }
        land.write("gauges.data", gauges + "|T T T".repeat(EDGES) + "|F F F".repeat(EDGES));
        land.claw("tfinal", 200);
        for (Object[] options : new Object[][] {{"--resume"}, {}}) {
            land.run(options).succeeds();
            assertEquals(FGMAX, sides(land.column("fgmax0001.txt", 3), 1));
            assertEquals(FGOUT, sides(land.column("fgout0001.q0001", 0), 8));
            double[] heights = new double[EDGES];
            for (int n = 0; n < EDGES; n++) {
                heights[n] = land.column("gauge%05d.txt".formatted(n + 1), -1)[0];
            }
            assertEquals(GAUGES, sides(heights, 0));
        }
    }
}
