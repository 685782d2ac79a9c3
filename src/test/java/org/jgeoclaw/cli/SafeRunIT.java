package org.jgeoclaw.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.Example;
import org.jgeoclaw.RichExample;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.application.routines.Shell;
import org.jgeoclaw.application.script.Installation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that meet trouble, each in a process of its own. */
class SafeRunIT {
    @TempDir
    Path home;

    private Example example;
    private Path directory;
    private Terminal terminal;

    @BeforeEach
    void copyExample() throws IOException {
        example = new Example(home.resolve("application"));
        directory = example.directory();
        terminal = new Terminal(home);
    }

    @ParameterizedTest
    @CsvSource({"INT,130", "TERM,143"})
    void aSignalLeavesACheckpointFromWhichTheRunGoesOnToTheSameBits(String signal, int status)
            throws IOException, InterruptedException {
        example.set("claw.data", "tfinal", "9000").set("claw.data", "num_output_times", "3");
        // The second run, and then the signal, come while the first is held still. A shell's background jobs ignore
        // SIGINT.
        Terminal.Result first = terminal.run(directory, """
                (until [ -e _output/fort.t0000 ]; do sleep 0.02; done
                 kill -STOP $$; jgeoclaw run 2>second || true; kill -%s $$; kill -CONT $$) &
                exec env --default-signal=INT jgeoclaw run --threads 1 --kernels scalar
                """.formatted(signal));
        assertEquals(status, first.status(), first.err());
        assertTrue(
                first.err().contains("SIG" + signal + " stopped the run")
                        && first.err().contains("--resume"),
                first.err());
        assertTrue(Files.readString(directory.resolve("second")).contains("another run is writing here"));
        assertFalse(Files.exists(directory.resolve("_output/fort.t0003")));

        assertTrue(Invocation.of("run", directory, "--resume").succeeds().out().contains("Restarting at"));
        Invocation.of("run", directory, "--outdir", home.resolve("whole")).succeeds();
        Invocation.of("compare", "--exact", directory.resolve("_output"), home.resolve("whole"))
                .succeeds();
    }

    @Test
    void aFullDiskLeavesNoHalfOfAFileOrOfARow() throws IOException, InterruptedException {
        // The run keeps a copy of its topography, which must fit.
        example.write("etopo5_chile.tt3", "2\n2\n-130\n-70\n80\n-99\n4*-4000");
        Terminal.Result frame = terminal.run(directory, "ulimit -f 64; jgeoclaw run");
        assertEquals(Main.FAILED, frame.status());
        assertTrue(frame.err().matches("error: cannot write .*fort.q0000: File too large\\R"), frame.err());
        assertTrue(RichExample.files(directory.resolve("_output")).stream()
                .noneMatch(file -> file.toString().contains("fort.")));

        example.set("claw.data", "output_t0", "F")
                .set("claw.data", "dt_variable", "F")
                .set("claw.data", "dt_initial", "0.05");
        example.set("amr.data", "amr_levels_max", "1");
        Terminal.Result rows = terminal.run(directory, "ulimit -f 64; jgeoclaw run");
        assertTrue(rows.err().contains("gauge32412.txt: File too large"), rows.err());
        assertTrue(Files.readString(directory.resolve("_output/gauge32412.txt")).endsWith("\n"));
    }

    @Test
    void aLevelThatDoesNotFitIsNamedBeforeTheRunIfARegionForcesItAndElseWhenItIsMade()
            throws IOException, InterruptedException {
        example.set("amr.data", "refinement_ratios_x", "40 40").set("amr.data", "refinement_ratios_y", "40 40");
        String command = "JGEOCLAW_JAVA_OPTIONS=-Xmx128m jgeoclaw run";
        Terminal.Result forced = terminal.run(directory, command);
        assertEquals(Main.BAD_INPUT, forced.status(), forced.err());
        assertTrue(
                forced.err().contains("the region that forces level 3 needs")
                        && forced.err().contains("-Xmx"),
                forced.err());

        example.write("regions.data", "0\n").set("refinement.data", "wave_tolerance", "-1");
        Terminal.Result flagged = terminal.run(directory, command);
        assertEquals(Main.FAILED, flagged.status(), flagged.err());
        assertTrue(
                flagged.err().matches("error: the run failed on level [23] .*memory ran out.* cells.*-Xmx.*\\R"),
                flagged.err());
    }

    @Test
    void tenThousandGaugesAndPatchesNeedFewOpenFiles() throws IOException, InterruptedException {
        int count = 10_000;
        StringBuilder gauges = new StringBuilder(count + "\n");
        for (int n = 0; n < count; n++) { // all end in the same five digits
            gauges.append(100_000L * n + 7).append(' ').append(-94 + n * 2e-3).append(" -30 0 1e10\n");
        }
        for (String value : List.of("1", "e15.7", "0", "1")) {
            gauges.append(count).append('*').append(value).append('\n');
        }
        example.write("gauges.data", gauges + "T T T\n".repeat(count) + "F F F\n".repeat(count));
        example.set("claw.data", "num_cells", "512 512")
                .set("claw.data", "steps_max", "2")
                .set("claw.data", "output_format", "3");
        example.set("amr.data", "amr_levels_max", "1").set("amr.data", "max1d", "8");
        terminal.succeed(directory, "ulimit -n 128; jgeoclaw run");
        assertTrue(Files.readString(directory.resolve("_output/fort.t0000")).contains("16384                 ngrids"));
        assertEquals(
                count,
                RichExample.files(directory.resolve("_output")).stream()
                        .filter(file -> file.toString().endsWith("00007.txt")
                                && file.toFile().length() > 300)
                        .count());
    }

    @Test
    void accentsAndLocalesChangeNothing() throws IOException, InterruptedException {
        Invocation.of("run", directory, "--outdir", home.resolve("plain")).succeeds();
        Path topo = directory.resolve("topo.data");
        Files.write(
                topo,
                Files.readString(topo).replace("etopo5_chile", "Concepción").getBytes(ISO_8859_1));
        terminal.succeed(directory, """
                mv etopo5_chile.tt3 "$(printf 'Concepci\\303\\263n.tt3')"
                for language in de tr ar; do
                    LC_ALL=C JGEOCLAW_JAVA_OPTIONS="-Duser.language=$language" jgeoclaw run --outdir $language
                    cmp $language/fort.q0001 ../plain/fort.q0001; cmp $language/gauge32412.txt ../plain/gauge32412.txt
                done
                rm Concep*
                """);
    }

    @Test
    void aThousandDamagedInputsEndInAResultOrOneMessage() throws IOException, InterruptedException {
        String said = terminal.succeed(
                Path.of("").toAbsolutePath(),
                Shell.quote(Installation.java())
                        + " -Xmx512m -XX:TieredStopAtLevel=1 -cp 'target/test-classes:target/jgeoclaw/lib/*:"
                        + System.getProperty("java.class.path") + "' " + DamagedInputs.class.getName() + " "
                        + Shell.quote(home.resolve("damaged")) + " 1000 1");
        System.out.println(said);
        assertTrue(said.matches("\\d{3} results, \\d{3} refusals.*\\R"), said);
    }
}
