package org.jgeoclaw.io.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgeoclaw.Example;
import org.jgeoclaw.cli.Main;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files of fgmax grids, fgout grids and Lagrangian gauges, from one short run. */
class MonitorFilesTest {
    @TempDir
    static Path directory;

    private static Path file(String name) {
        return directory.resolve("_output").resolve(name);
    }

    @BeforeAll
    static void run() throws IOException {
        String grid = ";2;1;0.0;2;FORMAT;3 2;-80 -34;-77 -32;1 4 5";
        String fgout = "3"
                + IntStream.rangeClosed(1, 3)
                        .mapToObj(n -> ";" + n + grid.replace("FORMAT", Integer.toString(n)))
                        .collect(Collectors.joining());
        String gauges = "1;3 -73.5 -36 0 1e9;1;e15.7;0;2;T T T;F F F";
        new Example(directory)
                .set("claw.data", "tfinal", "2")
                .set("amr.data", "amr_levels_max", "1")
                .write("gauges.data", gauges.replace(';', '\n'))
                .write("fgmax_grids.data", "1;1;12;0;1e9;0;1;1e3;0;0;2;-80 -30;5 0".replace(';', '\n'))
                .write("fgout_grids.data", fgout.replace(';', '\n'));
        Files.createDirectories(file(""));
        for (String old : List.of("fgmax0099.txt", "fgout0001.b0007", "fgmax_points.txt")) {
            Files.writeString(file(old), "earlier");
        }
        StringWriter text = new StringWriter();
        PrintWriter log = new PrintWriter(text);
        assertEquals(
                0, Main.execute(false, log, log, "run", directory.toString(), "--kernels", "scalar"), text.toString());
    }

    @Test
    void anEarlierRunsFilesAreCleared() {
        assertFalse(Files.exists(file("fgmax0099.txt")) || Files.exists(file("fgout0001.b0007")));
        assertTrue(Files.exists(file("fgmax_points.txt")));
    }

    @Test
    void fgmaxHasARowForEachPointWithTheMarkForWhatIsUnset() throws IOException {
        List<String> rows = Files.readAllLines(file("fgmax0012.txt"));
        assertEquals(2, rows.size());
        assertTrue(rows.get(0).startsWith("  -0.80000000000E+02  -0.30000000000E+02   1  -0."), rows.get(0));
        assertEquals("   0.50000000000E+01   0.00000000000E+00   0" + "  -0.99999000E+99".repeat(4), rows.get(1));
    }

    @Test
    void fgoutHoldsTheSameValuesInEachEncoding() throws IOException {
        double[] text = Files.readAllLines(file("fgout0001.q0001")).stream()
                .skip(8)
                .filter(line -> !line.isBlank())
                .flatMap(line -> Stream.of(line.strip().split(" +", -1)))
                .mapToDouble(Double::parseDouble)
                .toArray();
        ByteBuffer floats =
                ByteBuffer.wrap(Files.readAllBytes(file("fgout0002.b0001"))).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer doubles =
                ByteBuffer.wrap(Files.readAllBytes(file("fgout0003.b0001"))).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(List.of(18, 18 * 4, 18 * 8), List.of(text.length, floats.capacity(), doubles.capacity()));
        for (int n = 0; n < text.length; n++) {
            assertEquals(text[n], doubles.getDouble(8 * n), 1e-11);
            assertEquals((float) doubles.getDouble(8 * n), floats.getFloat(4 * n));
        }
        assertTrue(text[0] > 1000);
        assertEquals(text[1], text[0] + text[2], 1e-11);
        assertEquals(
                "0.00000000E+00 time 3 meqn 1 ngrids 0 naux 2 ndim 0 nghost binary32 format",
                Files.readString(file("fgout0002.t0001")).strip().replaceAll("\\s+", " "));
    }

    @Test
    void aParticlesFileSaysSoAndHoldsItsPlace() throws IOException {
        List<String> rows = Files.readAllLines(file("gauge00003.txt"));
        assertEquals("# gauge_id= 3 location=( -0.7350000000E+02 -0.3600000000E+02 ) num_var=  4", rows.get(0));
        assertTrue(rows.get(1).startsWith("# Lagrangian particle"), rows.get(1));
        assertTrue(rows.get(4).contains(" -0.7350000E+02 -0.3600000E+02"), rows.get(4));
    }
}
