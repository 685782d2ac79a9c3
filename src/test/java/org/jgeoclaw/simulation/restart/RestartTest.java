package org.jgeoclaw.simulation.restart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jgeoclaw.Example;
import org.jgeoclaw.cli.Main;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Chile example, with a moving floor, three levels, a particle and fixed grids. */
public class RestartTest {
    private static final String FGMAX = """
            5 =: num_fgmax_val
            1 =: num_fgmax_grids
            1
            0.0
            1e10
            5.0
            2
            0.05
            1
            2
            12 9
            -76.01 -38.01
            -72.01 -34.01
            """;
    private static final String FGOUT = """
            1 =: num_fgout_grids
            1
            1
            7
            0.0
            600.0
            2
            3
            10 8
            -76.0 -38.0
            -72.0 -34.0
            1 2 3 4
            """;
    private static final String GAUGES = """
            2 =: ngauges
            1 -73.6 -36.1 0.0 1e10
            2 -74.2 -35.3 0.0 1e10
            1 3
            e24.17 e15.7
            20.0 0.0
            1 2
            True True True
            True True True
            False False False
            False False False
            """;

    @TempDir
    Path directory;

    private Example example;
    private Path output;
    private String err = "";

    public static Example application(Path directory) throws IOException {
        Example example =
                new Example(directory).set("claw.data", "tfinal", "600").set("claw.data", "num_output_times", "3");
        example.set("claw.data", "output_format", "3").write("gauges.data", GAUGES);
        return example.write("fgmax_grids.data", FGMAX).write("fgout_grids.data", FGOUT);
    }

    @BeforeEach
    void copyExample() throws IOException {
        example = application(directory);
        output = directory.resolve("_output");
    }

    private int run(String... options) {
        StringWriter errText = new StringWriter();
        String[] args = Stream.concat(Stream.of("run", directory.toString(), "--kernels", "scalar"), Stream.of(options))
                .toArray(String[]::new);
        int status = Main.execute(false, new PrintWriter(new StringWriter()), new PrintWriter(errText), args);
        err = errText.toString();
        return status;
    }

    private void checkpoints(int style, String... lines) throws IOException {
        example.replace(
                "claw.data",
                "0                        =: checkpt_style",
                style + " =: checkpt_style\n" + String.join("\n", lines));
    }

    private void restartFrom(String file) throws IOException {
        example.set("claw.data", "restart", "T").set("claw.data", "restart_file", "'" + file + "'");
    }

    private Map<String, String> files(String pattern) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(output)) {
            for (Path file : files.filter(path -> path.getFileName().toString().matches(pattern))
                    .filter(Files::isRegularFile)
                    .toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    private Map<String, String> results() throws IOException {
        return files("fort\\.[qtb]\\d+|fort\\.gauge|gauge\\d.*|fg(max|out)\\d.*");
    }

    private void assertResults(Map<String, String> expected) throws IOException {
        Map<String, String> found = results();
        assertEquals(expected.keySet(), found.keySet());
        expected.forEach((name, contents) -> assertTrue(contents.equals(found.get(name)), name));
    }

    private List<String> checkpointNames() throws IOException {
        return List.copyOf(files("fort\\.chk.*").keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"swe", "hsgn"})
    void aRestartFromAnyCheckpointGivesTheSameBits(String model) throws IOException {
        checkpoints(3, "1 =: checkpt_interval");
        assertEquals(0, run("--model", model, "--threads", "2", "--fort-gauge"), err);
        Map<String, String> whole = results();
        List<String> names = checkpointNames();
        assertTrue(names.size() >= 4, names.toString());
        for (String name : names) {
            restartFrom(name);
            assertEquals(0, run("--model", model, "--threads", "1", "--fort-gauge"), err);
            assertResults(whole);
            assertEquals(5, Files.readAllLines(output.resolve("timing.csv")).size());
        }
    }

    /** The whole sea stands 30 m above sea_level, so that it counts as a lake. */
    @Test
    void aRestartKeepsTheLevelAtWhichALakeRests() throws IOException {
        example.write("qinit.data", "4 =: qinit_type\n'lake.xyz'\nF =: variable_eta_init\n0 =: num_force_dry\n");
        example.write("lake.xyz", "-130 10 30\n-50 10 30\n-130 -70 30\n-50 -70 30\n");
        checkpoints(4);
        String[] options = {"--model", "mbhsgn", "--sponge", "1,0,1,1"};
        assertEquals(0, run(options), err);
        Map<String, String> whole = results();
        restartFrom(checkpointNames().get(0));
        assertEquals(0, run(options), err);
        assertResults(whole);
    }

    /** The first release's checkpoints of runs that gave no alpha are those of an alpha of 3. */
    @Test
    void aCheckpointWithTheUsualAlphaGoesOnWithOneThatFollowsTheGrid() throws IOException {
        checkpoints(4);
        assertEquals(0, run("--model", "hsgn"), err);
        double[] expected = lastRow();
        int steps = Files.readAllLines(output.resolve("gauge00002.txt")).size();
        assertEquals(0, run("--model", "hsgn", "--alpha", "3"), err);
        int shortSteps = Files.readAllLines(output.resolve("gauge00002.txt")).size();
        restartFrom(checkpointNames().get(0));
        assertRefused("cannot change alpha", "--model", "hsgn", "--alpha", "2");
        assertEquals(0, run("--model", "hsgn"), err);
        assertEquals(expected[expected.length - 1], lastRow()[expected.length - 1], 0.05);
        assertTrue(Files.readAllLines(output.resolve("gauge00002.txt")).size() < (steps + shortSteps) * 0.6);
    }

    @Test
    void aFinishedRunCanBeExtended() throws IOException {
        checkpoints(1);
        assertEquals(0, run(), err);
        Map<String, String> whole = results();
        example.set("claw.data", "tfinal", "400").set("claw.data", "num_output_times", "2");
        assertEquals(0, run(), err);
        assertEquals(1, checkpointNames().size());
        restartFrom(checkpointNames().get(0));
        example.set("claw.data", "tfinal", "600").set("claw.data", "num_output_times", "3");
        assertEquals(0, run("--keep-old"), err);
        assertResults(whole);
    }

    @Test
    void listedTimesAreMetAndTheLastTwoAreKept() throws IOException {
        checkpoints(-2, "3 =: num_checkpt_times", "50 200.00000000000003 333 =: checkpt_times");
        assertEquals(0, run(), err);
        assertEquals(List.of("fort.chkaaaaa", "fort.chkbbbbb"), checkpointNames());
        List<Double> times = files("fort\\.tck.*").values().stream()
                .map(text -> Double.parseDouble(
                        text.lines().findFirst().orElseThrow().replaceAll(".* ", "")))
                .toList();
        assertEquals(333, times.get(0), 1e-12);
        assertEquals(600, times.get(1), 1e-12);
        Map<String, String> whole = results();
        String first = files("fort\\.chkaaaaa").get("fort.chkaaaaa");
        restartFrom("fort.chkaaaaa");
        assertEquals(0, run(), err);
        assertResults(whole);
        assertTrue(first.equals(files("fort\\.chkaaaaa").get("fort.chkaaaaa")), "the other one is written next");
    }

    @Test
    void aStopFileEndsTheRunWithACheckpoint() throws IOException {
        assertEquals(0, run(), err);
        Map<String, String> whole = results();
        Files.createFile(output.resolve("STOP"));
        assertEquals(0, run(), err);
        assertTrue(err.contains("INCOMPLETE"), err);
        Files.delete(output.resolve("STOP"));
        restartFrom("fort.chk00001");
        assertEquals(0, run(), err);
        assertResults(whole);
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "3, 2"})
    void levelsAndGaugesCanChange(String before, String after) throws IOException {
        checkpoints(4);
        Files.delete(directory.resolve("fgmax_grids.data"));
        example.set("amr.data", "amr_levels_max", before);
        assertEquals(0, run(), err);
        restartFrom(checkpointNames().get(0));
        example.set("amr.data", "amr_levels_max", after).replace("gauges.data", "1 -73.6", "7 -73.6");
        assertEquals(0, run(), err);
        List<String> rows = Files.readAllLines(output.resolve("gauge00007.txt"));
        assertEquals(200, Double.parseDouble(rows.get(4).strip().split(" +", -1)[1]), 1e-9);
        assertEquals("0" + after, rows.get(rows.size() - 1).strip().split(" ", -1)[0]);
    }

    private void assertRefused(String cause, String... options) throws IOException {
        Map<String, String> before = files(".*");
        assertEquals(Main.BAD_INPUT, run(options), err);
        assertTrue(err.contains(cause) && err.lines().count() == 1, err);
        assertTrue(before.equals(files(".*")), "nothing is changed");
    }

    @Test
    void whatCannotChangeIsNamedAndNothingIsLost() throws IOException {
        checkpoints(-4);
        assertEquals(0, run(), err);
        restartFrom("fort.chkbbbbb");
        assertRefused("cannot change the model", "--model", "mbhsgn");
        for (String change : List.of(
                "claw.data|26 29|26 30|num_cells, which was '26 29' and is now '26 30'",
                "amr.data|3 2  |3 4  |the refinement ratios of level 3",
                "gauges.data|-73.6|-73.7|the place of gauge 1",
                "gauges.data|1 3\n|1 2\n|the format of gauge 2",
                "fgmax_grids.data|-76.01|-76.02|the points of fgmax grid 1",
                "claw.data|chkbbbbb|chk00007|no such file")) {
            String[] parts = change.split("\\|", -1);
            String original = Files.readString(directory.resolve(parts[0]));
            example.replace(parts[0], parts[1], parts[2]);
            assertRefused(parts[3]);
            example.write(parts[0], original);
        }
        Files.writeString(output.resolve("gauge00001.txt"), "another run's");
        assertRefused("gauge00001.txt does not hold the rows");
        example.write("dtopo.data", "0 =: mdtopofiles\n0.2 =: dt_max_dtopo\n");
        assertRefused("cannot change dtopofiles");
        Files.write(output.resolve("fort.chkbbbbb"), new byte[] {16, 0, 0, 0, 1, 2, 3, 4});
        assertRefused("is a checkpoint of Fortran GeoClaw");
        restartFrom("");
        assertRefused("restart_file must name a checkpoint");
    }

    /** The file is this example's at 200 s, with two levels. It must never be written again. */
    @Test
    void aCheckpointOfVersion1GoesOn() throws IOException {
        example.set("amr.data", "amr_levels_max", "2");
        checkpoints(4);
        assertEquals(0, run(), err);
        Path stored = Path.of("src/test/resources/formats/checkpoint-1.gz");
        double[] expected = lastRow();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(stored))) {
            Files.copy(in, directory.resolve("stored"));
        }
        restartFrom(directory.resolve("stored").toString());
        output = directory.resolve("resumed");
        assertEquals(0, run("--outdir", output.toString()), err);
        assertArrayEquals(expected, lastRow(), 1e-6);
        assertEquals(Set.of("fort.t0002", "fort.t0003"), files("fort\\.t\\d+").keySet());
    }

    private double[] lastRow() throws IOException {
        List<String> rows = Files.readAllLines(output.resolve("gauge00001.txt"));
        return Stream.of(rows.get(rows.size() - 1).strip().split(" +", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
