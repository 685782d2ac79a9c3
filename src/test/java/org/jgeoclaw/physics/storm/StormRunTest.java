package org.jgeoclaw.physics.storm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jgeoclaw.Example;
import org.jgeoclaw.Table;
import org.jgeoclaw.cli.Main;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** surge.data and friction.data, from their files to a run's output. */
class StormRunTest {
    /** As 5.14.0 writes it. */
    private static final String SURGE = """
            T =: wind_forcing
            1 =: drag_law
            T =: pressure_forcing
            0 =: rotation_override

            5 =: wind_index
            7 =: pressure_index
            F =: display_landfall_time


            None =: wind_refine
            2e5 =: R_refine
            1 =: storm_specification_type
            'track' =: storm_file
            """;

    private static final String FRICTION = """
            T =: variable_friction
            4 =: friction_index

            1 =: num_friction_regions

            -100 -50 =: lower
            -60 0 =: upper
            inf 0.0 -inf =: depths
            0.05 0.017 =: manning_coefficients

            0 =: num_friction_files
            """;

    @TempDir
    Path directory;

    private Example example;
    private String out = "";
    private String err = "";

    @BeforeEach
    void putAStormOffChile() throws IOException {
        example = new Example(directory)
                .write("surge.data", SURGE)
                .write("friction.data", FRICTION)
                .write("track", "2\n0\n\n0 -85 -20 50 4e4 95000 4e5\n60000 -85 -21 50 4e4 95000 4e5\n")
                .write("regions.data", "0 =: num_regions\n")
                .set("refinement.data", "wave_tolerance", "100")
                .set("claw.data", "num_aux", "7")
                .set("claw.data", "iout_aux", "7*1")
                .set("amr.data", "aux_type", "7*center")
                .replace("gauges.data", "-73.6 -36.1", "-85.5 -20.5")
                .replace("gauges.data", "False False False", "F F F T T T T");
    }

    private int jgeoclaw(String command, String... options) {
        StringWriter outText = new StringWriter();
        StringWriter errText = new StringWriter();
        String[] args = Stream.concat(Stream.of(command, directory.toString()), Stream.of(options))
                .toArray(String[]::new);
        int status = Main.execute(false, new PrintWriter(outText), new PrintWriter(errText), args);
        out = outText.toString();
        err = errText.toString();
        return status;
    }

    /** Runs, and returns the gauge's first row: level, time, three fields, eta, friction, wind and pressure. */
    private double[] run(String... options) throws IOException {
        assertEquals(
                0,
                jgeoclaw(
                        "run",
                        Stream.concat(Stream.of("--kernels=scalar"), Stream.of(options))
                                .toArray(String[]::new)),
                err);
        return Table.read(directory.resolve("_output/gauge32412.txt"), 10).get(0);
    }

    @Test
    void aRunWritesTheTrackAndTheWeatherAtItsGauges() throws IOException {
        run();
        double[] row = run();
        assertTrue(out.contains("Storm:   Holland 1980"), out);
        assertEquals(0.017, row[6], 1e-12);
        assertTrue(row[7] < -10 && row[8] > 5, "clockwise, to the south-west of the eye");
        assertTrue(row[9] > 95000 && row[9] < 101000);
        List<double[]> track = Table.read(directory.resolve("_output/fort.track"), 4);
        assertEquals(2, track.size(), "the first run's rows are gone");
        assertArrayEquals(new double[] {60, -85, -20.001, -Math.PI / 2}, track.get(1), 1e-12);
        example.set("surge.data", "rotation_override", "1");
        assertTrue(run()[7] > 10);
    }

    @Test
    void theThresholdsActAsInTheReleaseThatWroteThemUnlessAnOptionSaysOtherwise() throws IOException {
        assertEquals(1, run()[0]);
        assertTrue(err.contains("wind_refine and R_refine have no effect"), err);
        assertEquals(2, run("--storm-refinement")[0]);
        assertFalse(err.contains("R_refine"), err);
        example.replace("surge.data", "0 =: rotation_override\n", "")
                .replace("surge.data", "R_refine\n", "R_refine\n\n")
                .set("surge.data", "wind_refine", "F");
        assertEquals(2, run()[0]);
        example.write("jgeoclaw.data", "F =: storm_refinement\n");
        assertEquals(1, run()[0]);
    }

    @Test
    void theDevelopmentHeadNamesItsStormAndRampsIt() throws IOException {
        example.replace(
                        "surge.data",
                        "1 =: storm_specification_type",
                        "'parametric' =: storm_family\n'demaria' =: storm_subtype")
                .replace(
                        "surge.data",
                        "landfall_time\n",
                        "landfall_time\n2 =: storm_time_scale\n30 =: t_ramp_on\n0 =: t_ramp_off\n");
        assertEquals(101300, run()[9]);
        assertTrue(out.contains("Storm:   DeMaria"), out);
        assertEquals(
                -20.0005, Table.read(directory.resolve("_output/fort.track"), 4).get(1)[2], 1e-12);
        example.set("surge.data", "storm_family", "'gridded'").set("surge.data", "storm_subtype", "'gridded'");
        assertEquals(Main.BAD_INPUT, jgeoclaw("check"));
        assertTrue(err.contains("a gridded storm's file starts with the date"), err);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "surge.data|storm_specification_type|-2|must be from -1 to 9",
                "surge.data|storm_specification_type|10|must be from -1 to 9",
                "surge.data|storm_file|None|must name the storm's track",
                "surge.data|drag_law|3|drag_law must be from 0 to 2",
                "surge.data|wind_index|4|two aux fields that hold nothing else",
                "surge.data|pressure_index|8|from 1 to num_aux = 7",
                "friction.data|friction_index|2|an aux field that holds nothing else",
                "friction.data|num_friction_files|1|friction from files",
                "friction.data|depths|-10 0 10|depths must fall",
                "friction.data|manning_coefficients|0.03|each of the 2 bands"
            })
    void aBadSettingIsNamed(String file, String name, String value, String cause) throws IOException {
        example.set(file, name, value);
        assertEquals(Main.BAD_INPUT, jgeoclaw("check"), err);
        assertTrue(
                err.contains(file + ", line ")
                        && err.contains(cause)
                        && err.lines().count() == 1,
                err);
    }

    /** Leaves the example set to restart from the middle of its run. */
    static void assertRestartGoesOnBitForBit(Example example, Callable<?> run) throws Exception {
        example.set("claw.data", "tfinal", "400")
                .set("claw.data", "num_output_times", "2")
                .set("claw.data", "checkpt_style", "4")
                .set("claw.data", "output_aux_onlyonce", "F");
        run.call();
        Path output = example.directory().resolve("_output");
        List<String> names = List.of("fort.q0002", "fort.a0002", "fort.track", "gauge32412.txt");
        List<String> expected = new ArrayList<>();
        for (String name : names) {
            expected.add(Files.readString(output.resolve(name)));
        }
        try (Stream<Path> files = Files.list(output)) {
            String first = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.startsWith("fort.chk"))
                    .min(String::compareTo)
                    .orElseThrow();
            example.set("claw.data", "restart", "T").set("claw.data", "restart_file", "'" + first + "'");
        }
        run.call();
        for (int n = 0; n < names.size(); n++) {
            assertTrue(expected.get(n).equals(Files.readString(output.resolve(names.get(n)))), names.get(n));
        }
    }

    @Test
    void aRestartGoesOnBitForBitOrWithOtherRegionsAndNoStorm() throws Exception {
        assertRestartGoesOnBitForBit(example, () -> run("--storm-refinement"));
        example.set("friction.data", "manning_coefficients", "0.05 0.04")
                .set("surge.data", "storm_specification_type", "0");
        run();
        List<double[]> rows = Table.read(directory.resolve("_output/gauge32412.txt"), 10);
        assertArrayEquals(
                new double[] {0.04, 0, 0, 101300}, Arrays.copyOfRange(rows.get(rows.size() - 1), 6, 10), 1e-9);
    }

    @Test
    void outsideEveryRegionTheFrictionIsThatOfGeoclawData() throws IOException {
        example.set("friction.data", "lower", "-80 -50");
        assertEquals(0.025, run()[6], 1e-12);
        assertTrue(err.contains("do not cover the domain"), err);
    }
}
