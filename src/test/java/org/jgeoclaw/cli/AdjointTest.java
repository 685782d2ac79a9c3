package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jgeoclaw.Example;
import org.jgeoclaw.io.results.BinaryFrame;
import org.jgeoclaw.io.write.RunRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A backward run and the forward runs that it flags, in a flat basin of 40 by 32 km with walls. */
class AdjointTest {
    private static final int FRAMES = 8;
    private static final String SOLVERS = "SOURCES = $(CLAW)/riemann/src/rpn2_geoclaw_adjoint_qwave.f90"
            + " $(CLAW)/riemann/src/rpt2_geoclaw_adjoint_qwave.f90\n";

    @TempDir
    static Path backward;

    @TempDir
    Path directory;

    private Example forward;

    private record Outcome(int status, String text) {}

    private static Outcome jgeoclaw(String command, Path application, String... options) {
        StringWriter text = new StringWriter();
        String[] args = Stream.concat(Stream.of(command, application.toString()), Stream.of(options))
                .toArray(String[]::new);
        return new Outcome(Main.execute(false, new PrintWriter(text), new PrintWriter(text), args), text.toString());
    }

    private static String succeed(String command, Path application, String... options) {
        Outcome outcome = jgeoclaw(command, application, options);
        assertEquals(0, outcome.status, outcome.text);
        return outcome.text;
    }

    private static void assertRefused(String cause, Path application, String... options) {
        Outcome outcome = jgeoclaw("run", application, options);
        assertEquals(2, outcome.status, outcome.text);
        assertTrue(outcome.text.contains(cause), outcome.text);
    }

    private static Example basin(Path directory, double height, double x0, double y0) throws IOException {
        StringBuilder hump = new StringBuilder();
        for (int y = 32_000; y >= 0; y -= 1000) {
            for (int x = 0; x <= 40_000; x += 1000) {
                hump.append(x + " " + y + " " + height * Math.exp(-Math.pow(Math.hypot(x - x0, y - y0) / 3000, 2))
                        + "\n");
            }
        }
        Example basin = new Example(directory)
                .write("hump.xyz", hump.toString())
                .write("qinit.data", "4 =: qinit_type\n'hump.xyz'\nF =: variable_eta_init\n0 =: num_force_dry\n")
                .write(
                        "flat.tt3",
                        "2 ncols\n2 nrows\n-1e4 xlower\n-1e4 ylower\n6e4 cellsize\n-9999 nodata\n-1000 -1000\n-1000 -1000\n")
                .replace("topo.data", "etopo5_chile.tt3", "flat.tt3")
                .write("dtopo.data", "0 =: mdtopofiles\n1e99 =: dt_max_dtopo\n")
                .write("regions.data", "0 =: num_regions\n")
                .replace("gauges.data", "-73.6 -36.1", "10100 20100")
                .set("geoclaw.data", "coordinate_system", "1")
                .set("geoclaw.data", "manning_coefficient", "0")
                .set("amr.data", "amr_levels_max", "1");
        for (String setting : ("lower=0 0,upper=40000 32000,num_cells=40 32,capa_index=0,bc_lower=3 3,bc_upper=3 3,"
                        + "tfinal=240,num_output_times=8,output_format=3,dt_initial=6,dt_variable=F")
                .split(",", -1)) {
            String[] parts = setting.split("=", -1);
            basin.set("claw.data", parts[0], parts[1]);
        }
        return basin;
    }

    private static Example backwardBasin(Path directory) throws IOException {
        return basin(directory, 1, 10_000, 20_000)
                .set("claw.data", "num_waves", "2")
                .set("claw.data", "use_fwaves", "F")
                .write("Makefile", SOLVERS + "include $(CLAW)/clawutil/src/Makefile.common\n");
    }

    private static Path frame(Path application, char letter, int number) {
        return application.resolve("_output/fort." + letter + "000" + number);
    }

    @BeforeAll
    static void runBackward() throws IOException {
        backwardBasin(backward);
        assertTrue(succeed("run", backward).contains("adjoint of linear SWE"));
    }

    @BeforeEach
    void flagByACopyOfItsFrames() throws IOException {
        StringBuilder text = new StringBuilder("""
                T =: use_adjoint
                'frames' =: adjoint_outdir
                150 =: t1
                240 =: t2
                2 =: innerprod_index
                9 =: numadjoints
                """);
        Path frames = Files.createDirectory(directory.resolve("frames"));
        for (int n = 0; n <= FRAMES; n++) {
            text.append("'frames/fort.b000" + n + "'\n");
            for (char letter : "bqt".toCharArray()) {
                Files.copy(frame(backward, letter, n), frames.resolve("fort." + letter + "000" + n));
            }
        }
        forward = basin(directory, 1, 26_000, 14_000)
                .write("adjoint.data", text.toString())
                .set("claw.data", "dt_variable", "T")
                .set("amr.data", "amr_levels_max", "2")
                .set("amr.data", "refinement_ratios_x", "2")
                .set("amr.data", "refinement_ratios_y", "2")
                .set("amr.data", "refinement_ratios_t", "2")
                .set("amr.data", "flag2refine_tol", "0.004");
    }

    /** At first order the two schemes are each other's transposes, so only the waves' nonlinearity is left. */
    @Test
    void theInnerProductOfAForwardAndABackwardRunIsConserved() throws IOException {
        Path linear = directory.resolve("linear");
        basin(linear, 1e-3, 26_000, 14_000).set("claw.data", "order", "1");
        succeed("run", linear);
        double[] products = new double[FRAMES + 1];
        for (int n = 0; n <= FRAMES; n++) {
            double[] q =
                    BinaryFrame.read(frame(linear, 'b', n)).patches().get(0).values();
            double[] adjoint = BinaryFrame.read(frame(backward, 'b', FRAMES - n))
                    .patches()
                    .get(0)
                    .values();
            for (int j = 2; j < 34; j++) {
                for (int k = 4 * (44 * j + 2); k < 4 * (44 * j + 42); k += 4) {
                    products[n] += q[k + 3] * adjoint[k + 3] + q[k + 1] * adjoint[k + 1] + q[k + 2] * adjoint[k + 2];
                }
            }
        }
        assertTrue(Math.abs(products[0]) > 1e-4, Arrays.toString(products));
        for (double product : products) {
            assertEquals(1, product / products[0], 1e-5, Arrays.toString(products));
        }
    }

    @ParameterizedTest
    @CsvSource({"swe", "mbhsgn", "sgn"})
    void onlyTheWavesThatWillReachTheTargetAreRefined(String model) throws IOException {
        forward.set("claw.data", "tfinal", "180").set("claw.data", "num_output_times", "1");
        succeed("run", directory, "--model", model);
        assertTrue(eastOfRefinement() < 32_000, "refined up to " + eastOfRefinement());
        String record = Files.readString(directory.resolve("_output").resolve(RunRecord.NAME));
        assertTrue(Stream.of("fort.b0008", "fort.q0008", "fort.t0008").allMatch(record::contains), record);
        forward.set("adjoint.data", "use_adjoint", "F").set("refinement.data", "wave_tolerance", "0.01");
        succeed("run", directory);
        assertEquals(40_000, eastOfRefinement());
    }

    private double eastOfRefinement() {
        return BinaryFrame.read(frame(directory, 'b', 1)).patches().stream()
                .filter(patch -> patch.dx() < 1000)
                .mapToDouble(patch -> patch.west() + patch.width() * patch.dx())
                .max()
                .orElseThrow();
    }

    @Test
    void aRestartGivesTheSameFlowAndInnerProducts() throws IOException {
        forward.set("claw.data", "iout_aux", "1 1 1").set("claw.data", "output_aux_onlyonce", "F");
        succeed("run", directory);
        byte[] flow = Files.readAllBytes(frame(directory, 'b', 6));
        byte[] products = Files.readAllBytes(frame(directory, 'a', 6));
        forward.set("claw.data", "tfinal", "120")
                .set("claw.data", "num_output_times", "4")
                .set("claw.data", "checkpt_style", "1");
        succeed("run", directory);
        forward.set("claw.data", "tfinal", "240").set("claw.data", "num_output_times", "8");
        succeed("run", directory, "--resume");
        assertArrayEquals(flow, Files.readAllBytes(frame(directory, 'b', 6)));
        assertArrayEquals(products, Files.readAllBytes(frame(directory, 'a', 6)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "adjoint.data|t2|100|t2 must not be before t1",
                "adjoint.data|t1|None|t1 must be a number",
                "adjoint.data|innerprod_index|1|holds nothing else",
                "adjoint.data|innerprod_index|4|holds nothing else",
                "adjoint.data|numadjoints|0|Make the backward run first",
                "adjoint.data|numadjoints|8|there is more here",
                "adjoint.data|numadjoints|10|the file ends before",
                "amr.data|flag2refine_tol|-1|must not be negative",
                "amr.data|flag_richardson|T|corrupts the memory",
                "claw.data|num_waves|2|num_waves must be 3"
            })
    void aBadSettingIsRefused(String file, String name, String value, String cause) throws IOException {
        forward.set(file, name, value);
        assertRefused(cause, directory);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "adjoint.data|t2|160|falls between two frames",
                "claw.data|t0|-100|go back only 240",
                "geoclaw.data|sea_level|0.5|not from sea_level",
                "amr.data|flag2refine|F|use_adjoint has no effect",
                "claw.data|upper|45000 32000|cover only"
            })
    void aSettingThatLeavesWavesUnrefinedGivesAWarning(String file, String name, String value, String warning)
            throws IOException {
        forward.set(file, name, value);
        String text = succeed("check", directory);
        assertTrue(text.contains(warning), text);
    }

    @Test
    void damagedFramesAreRefused() throws IOException {
        Path values = directory.resolve("frames/fort.b0003");
        byte[] bytes = Files.readAllBytes(values);
        Files.write(values, Arrays.copyOf(bytes, 800));
        assertRefused("fort.b0003: has 800 bytes", directory);
        Arrays.fill(bytes, (byte) -1);
        Files.write(values, bytes);
        assertRefused("not finite", directory);
        Files.delete(directory.resolve("frames/fort.t0003"));
        assertRefused("fort.t0003: no such file", directory);
    }

    @Test
    void theFramesAreNotWrittenOver() {
        assertRefused(
                "would overwrite",
                directory,
                "--outdir",
                directory.resolve("frames").toString());
        assertTrue(Files.exists(directory.resolve("frames/fort.b0008")));
    }

    @Test
    void aBackwardRunTakesNoOtherModelOrSolver() throws IOException {
        Path other = directory.resolve("other");
        Example example = backwardBasin(other);
        assertRefused("no choice of model", other, "--model", "hsgn");
        example.set("claw.data", "num_waves", "3");
        assertRefused("num_waves must be 2", other);
        example.replace("Makefile", "rpt2_geoclaw_adjoint_qwave.f90", "rpt2_geoclaw.f");
        assertRefused("a backward run has just the Riemann solvers", other);
    }
}
