package org.jgeoclaw.simulation.line;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jgeoclaw.cli.Invocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A floor that rises for 8 s sends a wave up a beach. Checkpoints are due in the rise, at a frame, and between two. */
public class LineRestartTest {
    @TempDir
    Path directory;

    private Path output;

    public static void copyApplication(Path to) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/line"))) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
    }

    @BeforeEach
    void copy() throws IOException {
        copyApplication(directory);
        output = directory.resolve("_output");
    }

    private Invocation run(String... options) {
        return Invocation.of(Stream.concat(Stream.of("run", directory, "--kernels", "scalar"), Stream.of(options))
                .toArray());
    }

    private void edit(String file, String old, String replacement) throws IOException {
        String text = Files.readString(directory.resolve(file));
        assertTrue(text.contains(old), old);
        Files.writeString(directory.resolve(file), text.replace(old, replacement));
    }

    private void restartFrom(String name) throws IOException {
        Path claw = directory.resolve("claw.data");
        Files.writeString(
                claw,
                Files.readString(claw)
                        .replace("F =: restart", "T =: restart")
                        .replaceFirst("'.*' =: restart_file", "'" + name + "' =: restart_file"));
    }

    private Map<String, String> files(String pattern) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(output)) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().matches(pattern)) {
                    contents.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return contents;
    }

    private Map<String, String> results() throws IOException {
        return files("fort\\.[qta]\\d+|(gauge\\d+|fgmax|runup|total_zeta_mass)\\.txt");
    }

    private List<String> checkpoints() throws IOException {
        return List.copyOf(files("fort\\.chk.*").keySet());
    }

    private void assertEveryRestartGives(Map<String, String> whole, String... options) throws IOException {
        List<String> names = checkpoints();
        for (int n = names.size() - 1; n >= 0; n--) {
            restartFrom(names.get(n));
            assertTrue(run(options).succeeds().out().contains("Restarting at"));
            assertEquals(whole, results(), names.get(n));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--model swe",
        "--model ms",
        "--model sgn",
        "--model mbsgn",
        "--model mbhsgn",
        "--model hsgn",
        "--model hsgn --scheme published"
    })
    void aRestartGivesTheSameBytes(String options) throws IOException {
        run(options.split(" ")).succeeds();
        assertEquals(4, checkpoints().size());
        assertEquals(20, results().size());
        assertEveryRestartGives(results(), options.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "'2 =: output_style;3 =: num_output_times;0 0.1 30 =: output_times', T",
        "'3 =: output_style;9 =: output_step_interval;70 =: total_steps;F =: output_t0', T",
        "'1 =: output_style;3 =: num_output_times;50 =: tfinal;T =: output_t0', F"
    })
    void everyKindOfScheduleGoesOnAndCheckpointsChangeNothing(String frames, String adaptive) throws IOException {
        edit("claw.data", "1 =: output_style\n4 =: num_output_times\n80.0 =: tfinal\nT =: output_t0", frames);
        edit("claw.data", ";", "\n");
        edit("claw.data", "T =: dt_variable", adaptive + " =: dt_variable");
        edit("claw.data", "5.0 =: dt_initial", "0.3 =: dt_initial");
        edit("claw.data", "3.0 20.0", "0.2 20.0");
        edit("claw.data", "2 =: checkpt_style", "0 =: checkpt_style");
        run().succeeds();
        Map<String, String> whole = results();
        assertEquals(List.of(), checkpoints());
        edit("claw.data", "0 =: checkpt_style", "2 =: checkpt_style");
        run().succeeds();
        assertEquals(whole, results());
        assertTrue(checkpoints().size() >= 3);
        assertEveryRestartGives(whole);
    }

    @Test
    void aStoppedRunIsResumedAndAFinishedOneIsExtended() throws IOException {
        run().succeeds();
        Map<String, String> whole = results();
        edit("claw.data", "2 =: checkpt_style", "-4 =: checkpt_style");
        edit("claw.data", "4 =: num_output_times\n80.0", "2 =: num_output_times\n40.0");
        Files.createFile(output.resolve("STOP"));
        assertTrue(run().err().contains("it was asked to stop"));
        assertEquals(List.of("fort.chkaaaaa"), checkpoints());
        Files.delete(output.resolve("STOP"));
        edit("claw.data", "-4 =: checkpt_style", "1 =: checkpt_style");
        run("--resume").succeeds();
        edit("claw.data", "2 =: num_output_times\n40.0", "4 =: num_output_times\n80.0");
        run("--resume").succeeds();
        assertEquals(whole, results());
    }

    @Test
    void whatTheCheckpointDependsOnIsRefusedBeforeAnyFileChanges() throws IOException {
        run().succeeds();
        Map<String, String> whole = results();
        restartFrom(checkpoints().get(1));
        for (String change : List.of(
                "claw.data|40 =:|41 =:|num_cells",
                "geoclaw.data|0.0 =: sea|0.5 =: sea|sea_level",
                "geoclaw.data|1 =: coord|-1 =: coord|coordinate_system",
                "beach.txt|1700 -2|1700 -3|topofiles",
                "uplift.txt|700 3|700 2|dtopofiles",
                "gauges.data|700.0|710.0|the place of gauge 1")) {
            String[] parts = change.split("\\|", -1);
            edit(parts[0], parts[1], parts[2]);
            run().isRefused("a restart cannot change " + parts[3]);
            edit(parts[0], parts[2], parts[1]);
        }
        run("--model", "sgn").isRefused("cannot change the model");
        assertEquals(whole, results());
        Files.writeString(output.resolve("runup.txt"), "another run's");
        run().isRefused("runup.txt does not hold the rows");
        restartFrom("fort.q0002");
        run().isRefused("names a frame, but a restart needs a checkpoint");
    }

    @Test
    void monitorsThatComeOrGoAreAnnounced() throws IOException {
        edit("grid.data", "T =: monitor_runup", "F =: monitor_runup");
        run().succeeds();
        restartFrom(checkpoints().get(1));
        edit("grid.data", "T =: monitor_fgmax\nF", "F =: monitor_fgmax\nT");
        String err = run().succeeds().err();
        assertTrue(err.contains("runup.txt was not asked for before") && err.contains("earlier.fgmax.txt"), err);
        assertFalse(Files.exists(output.resolve("fgmax.txt")));
    }

    /** The file is this application's at 20 s, with HSGN. It must never be written again. */
    @Test
    void aCheckpointOfVersion1GoesOn() throws IOException {
        run("--model", "hsgn").succeeds();
        double[] expected = lastSurface();
        for (String name : results().keySet()) {
            Files.delete(output.resolve(name));
        }
        try (InputStream in =
                new GZIPInputStream(Files.newInputStream(Path.of("src/test/resources/formats/line-checkpoint-1.gz")))) {
            Files.copy(in, output.resolve("stored"));
        }
        restartFrom("stored");
        run("--model", "hsgn").succeeds();
        assertFalse(Files.exists(output.resolve("fort.q0001")));
        assertArrayEquals(expected, lastSurface(), 1e-6);
    }

    private double[] lastSurface() throws IOException {
        return Files.readAllLines(output.resolve("fort.q0004")).stream()
                .skip(6)
                .limit(40)
                .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(' '))))
                .toArray();
    }
}
