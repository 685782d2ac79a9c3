package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.Example;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is found before a run starts, and what a run says of itself. */
class CheckTest {
    @TempDir
    Path directory;

    private Example example;

    @BeforeEach
    void copyExample() throws IOException {
        example = new Example(directory);
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "run"})
    void everyProblemIsNamedAtOnce(String command) throws IOException {
        example.set("claw.data", "cfl_desired", "-1").set("claw.data", "order", "3");
        example.set("geoclaw.data", "gravity", "0").set("amr.data", "flag_richardson", "T");
        example.replace("regions.data", "3 3 0.0", "3 2 0.0").replace("gauges.data", "e15.7", "i5");
        example.replace("topo.data", "etopo5_chile", "elsewhere").write("chile2010.dtt3", "2 mx\n");
        List<String> lines = Invocation.of(command, directory)
                .isRefused("8 problems")
                .err()
                .lines()
                .toList();
        List<String> causes = List.of(
                "cfl_desired",
                "order",
                "gravity",
                "flag_richardson",
                "minlevel",
                "display_format",
                "elsewhere.tt3",
                "before my");
        for (int n = 0; n < causes.size(); n++) {
            assertTrue(
                    lines.get(n + 1).contains(causes.get(n)) && lines.get(n + 1).contains(", line "), lines.toString());
        }
        assertFalse(Files.exists(directory.resolve("_output")));
    }

    @Test
    void theSummaryHasSizesMemoryAndWhichFileCountsWhere() throws IOException {
        example.write("bay.tt3", "2\n2\n-95\n-42\n13 14.5\n-99\n4*-100");
        example.write("topo.data", "99999\n0\n2\nT\netopo5_chile.tt3\n3\nbay.tt3\n3\n");
        String out = Invocation.of("check", directory).succeeds().out();
        assertTrue(
                out.matches("(?s).*Level 1: cells of 98577 x 11113. m; about 1 MB.*Level 3: .* at least 1 MB.*"), out);
        assertTrue(out.matches("(?s).*dtopo: .*bay.tt3, 2 x 2 .* 25.0 % .*etopo5_chile.tt3, .* 75.0 %.*"), out);
    }

    @Test
    void aHoleMattersOnlyWhereItsFileCounts() throws IOException {
        String grid = "4\n2\n-125\n-50\n30 40\n-99\n%s -50 -50 -50\n-50 -50 -50 %s\n";
        example.write("etopo5_chile.tt3", grid.formatted("-99", "NaN"));
        assertEquals("", Invocation.of("run", directory).succeeds().err());

        example.set("claw.data", "lower", "-96 -42");
        Invocation.of("check", directory)
                .isRefused("1 missing values in the domain, the first at (-125.00000, -10.000000)");
        example.write("cover.tt3", "2\n2\n-97\n-50\n3 40\n-99\n4*-50");
        example.write("topo.data", "99999\n0\n2\nF\ncover.tt3\n3\netopo5_chile.tt3\n3\n");
        assertEquals("", Invocation.of("check", directory).succeeds().err());
    }

    @Test
    void onlyTheDeclaredMarkerIsAHoleAndAnotherIsPointedOut() throws IOException {
        example.write("etopo5_chile.tt3", "2\n2\n-100\n-50\n60\n-99999\n4*-9999");
        assertEquals("", Invocation.of("check", directory).succeeds().err());
        example.write("etopo5_chile.tt3", "2\n2\n-100\n-50\n60\n-99999\n3*-9999 -32768");
        assertTrue(Invocation.of("check", directory).succeeds().err().contains("1 elevations beyond 12 km"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1|a file with a header is of type 2 or 3", "4|is not a NetCDF file", "5|is not a TIFF file"})
    void aWrongTypeIsNamed(String type, String cause) throws IOException {
        example.replace("topo.data", "3   # topo_type", type);
        Invocation.of("check", directory).isRefused(cause);
    }

    @Test
    void metresAreNotTakenForDegrees() throws IOException {
        example.set("claw.data", "upper", "500000 -13");
        Invocation.of("check", directory).isRefused("upper must give degrees of longitude");
    }

    @Test
    void aSurfaceThatIsGivenWithASeaLevelIsPointedOut() throws IOException {
        example.write("eta.xyz", "-90 -30 1\n-80 -30 1\n-90 -35 1\n-80 -35 1\n")
                .write("qinit.data", "4\neta.xyz\nF\n0\n");
        example.set("geoclaw.data", "sea_level", "2");
        assertTrue(Invocation.of("check", directory).succeeds().err().contains("sea_level is not added"));
    }

    @Test
    void aHookThatRefusesItsInputLeavesTheEarlierOutput() throws IOException {
        Invocation.of("run", directory).succeeds();
        String claw = Files.readString(directory.resolve("claw.data"));
        example.set("claw.data", "tfinal", "30");
        Invocation.of("run", directory, "--routines", "examples/bowl-slosh/Thacker.java")
                .isRefused("setprob.data");
        assertTrue(Files.exists(directory.resolve("_output/fort.t0001")));
        assertEquals(claw, Files.readString(directory.resolve("_output/claw.data")));
    }

    @Test
    void aRunRecordsItsOptionsAndTheChecksumsOfItsInput() throws IOException {
        example.write("qinit.data", "0\nF\n0\n");
        Invocation.of("run", directory, "--model", "hsgn").succeeds();
        String record = Files.readString(directory.resolve("_output/jgeoclaw_run.txt"));
        assertTrue(
                record.matches(
                        "(?s)# format = 1\n# program = jgeoclaw .*# command = jgeoclaw run .* --model hsgn\n# model = HSGN.*"),
                record);
        assertTrue(
                record.contains("62a7a60741ce201518672b3cbc462da993c4eb5297784579c25539c43a61275f  "
                        + directory.resolve("qinit.data")),
                record);
        assertTrue(record.contains("etopo5_chile.tt3\n") && record.contains("chile2010.dtt3\n"), record);
    }

    @Test
    void aCurrentThatRunsAwayIsPlacedAndTheWaterIsAccountedFor() throws IOException {
        example.write("etopo5_chile.tt3", "2\n2\n-100\n-50\n60\n-99\n4*-100");
        example.write("hu.xyz", "-90 -30 9000\n-85 -30 9000\n-90 -35 9000\n-85 -35 9000\n")
                .write("qinit.data", "2\nhu.xyz\nF\n0\n");
        example.set("geoclaw.data", "friction_depth", "1");
        Invocation run = Invocation.of("run", directory).succeeds();
        assertTrue(
                run.err().matches("(?s).*flows at 50.0 m/s at x = -8[5-9].*, y = -3[0-4].*false current.*"), run.err());
        assertTrue(
                run.out().matches("(?s).*Water: \\S+ m\\^3 on 8.17e\\+14 m\\^3 at the start; speeds up to 50.*"),
                run.out());
    }
}
