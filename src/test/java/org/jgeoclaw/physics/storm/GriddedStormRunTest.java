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
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jgeoclaw.Example;
import org.jgeoclaw.Table;
import org.jgeoclaw.cli.Main;
import org.jgeoclaw.io.text.InputFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A gridded storm, from its files to a run's output. Its weather is that of src/test/resources/storms/make.py. */
class GriddedStormRunTest {
    private static final String SURGE = """
            T =: wind_forcing
            1 =: drag_law
            T =: pressure_forcing
            4 =: wind_index
            6 =: pressure_index
            None =: wind_refine
            None =: R_refine
            -1 =: storm_specification_type
            'storm' =: storm_file
            """;

    private static final String STORM = """
            # Data Derived Storm
            2012-08-29T00:58:00  # Time Offset
            2                    # File format
            1                    # Number of files
            1.0 1.0              # Scaling
            0                    # Window type
            1.0                  # Ramp width
            None                 # Window

            # Format Data Information
            longitude latitude time
            u10 v10 msl

            # File paths
            my weather.nc
            """;

    @TempDir
    Path directory;

    private Example example;
    private String log = "";

    @BeforeEach
    void putWeatherOffChile() throws IOException {
        Files.copy(Path.of("src/test/resources/storms/era5-packed.nc"), directory.resolve("my weather.nc"));
        example = new Example(directory)
                .write("surge.data", SURGE)
                .write("storm", STORM)
                .write("regions.data", "0 =: num_regions\n")
                .set("refinement.data", "wave_tolerance", "100")
                .set("claw.data", "num_aux", "6")
                .set("claw.data", "iout_aux", "6*1")
                .set("amr.data", "aux_type", "6*center")
                .replace("gauges.data", "-73.6 -36.1", "-85.5 -20.5")
                .replace("gauges.data", "False False False", "F F F T T T");
    }

    private void jgeoclaw(String command, String... options) {
        StringWriter text = new StringWriter();
        String[] args = Stream.concat(Stream.of(command, directory.toString()), Stream.of(options))
                .toArray(String[]::new);
        int status = Main.execute(false, new PrintWriter(text), new PrintWriter(text), args);
        log = text.toString();
        assertEquals(0, status, log);
    }

    /** Runs, and returns the gauge's rows: level, time, three fields, eta, wind and pressure. */
    private List<double[]> run() throws IOException {
        jgeoclaw("run", "--kernels=scalar", "--storm-refinement");
        return Table.read(directory.resolve("_output/gauge32412.txt"), 9);
    }

    @Test
    void gaugesHaveTheWeatherAndTheWindRefines() throws IOException {
        double[] row = run().get(0);
        assertTrue(log.contains("Storm:   NetCDF, 2 records"), log);
        assertEquals(1, row[0]);
        double hours = 58 / 60.0;
        assertArrayEquals(new double[] {hours - 8.55, -4.1}, Arrays.copyOfRange(row, 6, 8), 1e-3);
        assertEquals(100000 - 855 + 410 + 100 * hours, row[8], 0.1);
        assertEquals(
                1e33, Table.read(directory.resolve("_output/fort.track"), 4).get(0)[1], 1e26);
        assertTrue(InputFiles.in(directory).contains(directory.resolve("my weather.nc")));

        example.set("surge.data", "wind_refine", "5")
                .replace(
                        "surge.data",
                        "-1 =: storm_specification_type",
                        "gridded =: storm_family\ngridded =: storm_subtype");
        List<double[]> rows = run();
        assertTrue(rows.stream().anyMatch(later -> later[0] == 2), "the wind of over 5 m/s refines");
        assertFalse(Files.exists(directory.resolve("_output/fort.track")));
    }

    @Test
    void aRestartGoesOnBitForBit() throws Exception {
        StormRunTest.assertRestartGoesOnBitForBit(example, this::run);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(?s)0 +# Window type.*None|1\\n1\\n10 10 20 20|is outside the domain, and has no effect",
                "(?s)0 +# Window type.*None|1\\n1\\n-90 -30 -80 -20|covers only part of the domain",
                "2012-08-29|2012-09-29|has no record during the run",
                "T00:58:00|T02:59:30|has its last record at t = 30, before the run ends",
                "1.0 1.0|0 0|has no effect: over the domain and during the run"
            })
    void aStormThatMissesTheRunIsReported(String pattern, String replacement, String words) throws IOException {
        example.write("storm", STORM.replaceFirst(pattern, replacement.replace("\\n", "\n")));
        jgeoclaw("check");
        assertTrue(log.contains("surge.data: the storm " + words), log);
    }
}
