package org.jgeoclaw.cli;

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
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jgeoclaw.Example;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @TempDir
    Path directory;

    private Example example;
    private Path output;
    private String out = "";
    private String err = "";

    @BeforeEach
    void copyExample() throws IOException {
        example = new Example(directory);
        output = directory.resolve("_output");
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

    private List<double[]> rows(String file) throws IOException {
        return Files.readAllLines(output.resolve(file)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Stream.of(line.strip().split(" +", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** A refusal is one line, and comes before anything is written or removed. */
    private void assertRefused(String cause, String... options) throws IOException {
        Files.createDirectories(output);
        Files.writeString(output.resolve("fort.q0000"), "earlier");
        assertEquals(Main.BAD_INPUT, jgeoclaw("run", options), err);
        assertTrue(
                err.startsWith("error: ") && err.contains(cause) && err.lines().count() == 1, err);
        assertEquals("earlier", Files.readString(output.resolve("fort.q0000")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "claw.data|num_dim|3|line 3: num_dim must be from 1 to 2",
                "claw.data|num_cells|26|line 6: num_cells has 1 values where 2 belong",
                "claw.data|num_cells|26.5 29|num_cells must be a whole number",
                "claw.data|upper|-99 -13|upper must be above lower",
                "claw.data|upper|500000 4000000|upper must give degrees",
                "claw.data|tfinal|soon|tfinal must be a number, but is 'soon'",
                "claw.data|cfl_desired|0,8|decimal comma",
                "claw.data|limiter|4 4 6|limiter must be from 0 to 5",
                "claw.data|capa_index|0|capa_index must be 2",
                "claw.data|bc_lower|0 1|a user's own boundary condition",
                "claw.data|bc_lower|2 1|bc_upper must be periodic",
                "claw.data|checkpt_style|5|checkpt_style must be from -4 to 4",
                "claw.data|output_format|4|HDF5",
                "claw.data|dimensional_split|1|dimensional_split must be 0",
                "amr.data|flag_richardson|T|Richardson",
                "amr.data|refinement_ratios_x|3|refinement_ratios_x has 1 values where 2 belong",
                "geoclaw.data|gravity|-9.81|gravity must be positive",
                "geoclaw.data|friction_forcing|yes|must be T or F",
                "qinit.data|num_force_dry|2|num_force_dry must be from 0 to 1",
                "topo.data|test_topography|3|has no formula in GeoClaw",
                "regions.data|num_regions|1|there is more here than num_regions = 1 announces",
                "regions.data|num_regions|3|the file ends before region"
            })
    void aBadSettingIsNamedWithItsFileAndLine(String file, String name, String value, String cause) throws IOException {
        example.set(file, name, value);
        assertRefused(cause);
        assertTrue(err.contains(file + ", line "), err);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "multilayer.data|3 =: num_layers|num_layers must be 1 or 2",
                "bouss.data|-3 =: bouss_equations|Duran-Richard",
                "jgeoclaw.data|3 =: alfa|line 1: alfa is not a setting",
                "jgeoclaw.data|mbsgn =: model|only in one dimension",
                "bouss.data|-1 =: bouss_equations|num_eqn must be 5"
            })
    void aFeatureThatIsNotBuiltIsRefusedByName(String file, String text, String cause) throws IOException {
        example.write(file, text);
        assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "topo.data|3   # topo_type|4|is not a NetCDF file",
                "topo.data|etopo5_chile|elsewhere|elsewhere.tt3, which does not exist",
                "topo.data|=: override_order|=: something_else|where override_order belongs",
                "claw.data|-95.0 -42.0|-120.0 -42.0|of the domain",
                "gauges.data|e15.7|i5|display_format 'i5' is not supported",
                "regions.data|3 3 0.0|3 2 0.0|minlevel no greater than its maxlevel"
            })
    void otherFaultsAreNamedToo(String file, String old, String replacement, String cause) throws IOException {
        example.replace(file, old, replacement);
        assertRefused(cause);
    }

    @Test
    void aSmallGapInTheTopographyIsRefusedOnlyIfItHoldsACell() throws IOException {
        example.set("claw.data", "upper", "-67.9 -13");
        assertEquals(0, jgeoclaw("check"), err);
        assertTrue(err.contains("miss 0.37 % of the domain"), err);
        example.set("claw.data", "num_cells", "1000 29");
        assertRefused("miss 0.37 % of the domain");
    }

    @Test
    void badOptionsAreRefused() throws IOException {
        assertRefused("--model", "--model", "mbsgn");
        assertRefused("--threads must be", "--threads", "0");
        assertRefused("need --model", "--alpha", "3");
        assertRefused("not positive", "--model", "hsgn", "--alpha=-1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"swe", "mbhsgn", "hsgn"})
    void everyModelWritesTheColumnsOfTheApplication(String model) throws IOException {
        assertEquals(0, jgeoclaw("run", "--model", model, "--fort-gauge", "--kernels", "scalar"), err);
        assertEquals("", err);
        assertEquals(
                "     4                 meqn",
                Files.readAllLines(output.resolve("fort.t0001")).get(1));
        assertEquals(
                4 * 26, Files.readAllLines(output.resolve("fort.q0001")).get(9).length());

        List<double[]> gauge = rows("gauge32412.txt");
        List<double[]> combined = rows("fort.gauge");
        double[] last = gauge.get(gauge.size() - 1);
        assertEquals(6, last.length);
        assertTrue(last[5] > 0.5 && last[5] < 6, "the sea is lifted above the fault: " + last[5]);
        assertEquals(gauge.size(), combined.size());
        assertArrayEquals(
                DoubleStream.concat(DoubleStream.of(32412), DoubleStream.of(last))
                        .toArray(),
                combined.get(gauge.size() - 1));
    }

    @Test
    void aRunRemovesOnlyWhatAnEarlierOneWrote() throws IOException {
        Files.createDirectories(output);
        Files.writeString(output.resolve("fort.q0077"), "stale");
        Files.writeString(output.resolve("gauge_notes.txt"), "mine");
        assertEquals(0, jgeoclaw("run", "--kernels", "scalar"), err);
        assertFalse(Files.exists(output.resolve("fort.q0077")));
        assertEquals("mine", Files.readString(output.resolve("gauge_notes.txt")));
        assertTrue(Files.exists(output.resolve("claw.data")));
    }

    @Test
    void aFailedRunSaysWhereAndKeepsItsGauges() throws IOException {
        example.set("claw.data", "dt_variable", "F")
                .set("claw.data", "dt_initial", "3000")
                .set("claw.data", "tfinal", "1e7");
        example.set("amr.data", "amr_levels_max", "1");
        assertEquals(Main.FAILED, jgeoclaw("run", "--kernels", "scalar"), err);
        assertTrue(err.matches("error: the run failed on level 1 at t = .* x = .*\\R"), err);
        assertTrue(rows("gauge32412.txt").size() > 1);
    }

    @Test
    void aRunThatUsesUpItsStepsSaysSo() throws IOException {
        example.set("claw.data", "steps_max", "3");
        assertEquals(0, jgeoclaw("run", "--kernels", "scalar"), err);
        assertTrue(err.contains("INCOMPLETE") && err.contains("steps_max"), err);
        assertTrue(Files.readString(output.resolve("fort.t0001")).startsWith("    0.60000000E+00"));
    }

    @Test
    void checkWarnsAndWritesNothing() throws IOException {
        example.replace("gauges.data", "-73.6", "73.6").set("claw.data", "t0", "5");
        assertEquals(0, jgeoclaw("check", "--model", "hsgn", "--transition-depth", "35"), err);
        assertTrue(out.contains("HSGN, alpha by the width of each cell") && out.contains("35.00 m"), out);
        assertTrue(out.contains("level 1 would have no wet cell dispersive"), out);
        assertTrue(
                out.matches("(?s).*level 3 would have \\d\\d.\\d % of the wet cells dispersive, with alpha 0.*"), out);
        assertTrue(out.matches("(?s).*shortest waves are about [\\d.]+ km long, and need cells of [\\d.]+ km.*"), out);
        assertTrue(err.contains("32412 is outside the domain") && err.contains("already moved the floor"), err);
        assertFalse(Files.exists(output));
    }

    @Test
    void aModelThatIsNowhereDispersiveSaysSo() throws IOException {
        example.write("etopo5_chile.tt3", "2\n2\n-100\n-50\n60\n-99\n4*0");
        assertEquals(0, jgeoclaw("check", "--model", "mbhsgn"), err);
        assertTrue(err.contains("mbHSGN is SWE everywhere"), err);
    }

    private void writeForTheAuthorsCode(int equations, int fields) throws IOException {
        String values = equations + " 1 10 3 0 1e9 3 1.5 4 5 0 1 20 20";
        example.write("bouss.data", values.replace(' ', '\n')).write("bouss_flagregions.data", "0");
        example.set("claw.data", "num_eqn", "" + fields)
                .set("claw.data", "num_waves", "" + fields)
                .set("claw.data", "num_aux", "5");
        example.set("claw.data", "iout_q", fields + "*1")
                .set("claw.data", "iout_aux", "5*0")
                .set("claw.data", "limiter", fields + "*4");
        example.set("amr.data", "aux_type", "5*center");
        example.replace("gauges.data", "True True True", fields + "*T")
                .replace("gauges.data", "False False False", "F F F T T");
    }

    @ParameterizedTest
    @CsvSource({"-1,5,mbHSGN,1", "-2,7,HSGN,1", "0,5,SWE,0"})
    void boussDataChoosesTheModelAndItsColumns(int equations, int fields, String name, double weight)
            throws IOException {
        writeForTheAuthorsCode(equations, fields);
        example.replace("gauges.data", "-73.6", "-75.1");
        assertEquals(0, jgeoclaw("run", "--kernels", "scalar"), err);
        assertTrue(out.startsWith("Model:   " + name), out);
        List<double[]> gauge = rows("gauge32412.txt");
        double[] last = gauge.get(gauge.size() - 1);
        assertEquals(2 + fields + 1 + 2, last.length);
        assertEquals(weight, last[last.length - 1], 1e-6);
        assertEquals(weight > 0, last[2 + 3] != 0, "hw");
    }

    @Test
    void aStockBoussinesqApplicationRunsAsItIsOrWithAnotherModelAndKeepsItsColumns() throws IOException {
        writeForTheAuthorsCode(-1, 5);
        example.set("claw.data", "num_waves", "3").write("bouss.data", "2\n1\n10\n35 =: bouss_min_depth\n3\n0\n");
        assertEquals(0, jgeoclaw("run", "--kernels", "scalar"), err);
        assertTrue(out.startsWith("Model:   SGN, alpha = 1.153") && out.contains("linear systems"), out);
        assertTrue(rows("gauge32412.txt").stream().anyMatch(row -> row[2 + 3] != 0), "psi is written");
        assertEquals(0, jgeoclaw("run", "--model", "hsgn", "--kernels", "scalar"), err);
        assertTrue(out.contains("HSGN") && out.contains("shallower than 35.00 m"), out);
        List<double[]> gauge = rows("gauge32412.txt");
        double[] last = gauge.get(gauge.size() - 1);
        assertTrue(last[2 + 3] == 0 && last[2 + 4] == 0 && last[2 + 5] > 0.5, Arrays.toString(last));
    }

    @Test
    void optionsComeFromTheirFileUnlessTheCommandLineHasThem() throws IOException {
        example.write("jgeoclaw.data", "'hsgn' =: model\n6 =: alpha\nT =: breaking\n2 =: sponge_west\n");
        assertEquals(0, jgeoclaw("check", "--alpha", "4"), err);
        assertTrue(
                out.contains("HSGN, alpha = 4.0, consistent scheme, breaking") && out.contains("Sponge:  [2.0, 0.0"),
                out);
        assertEquals(0, jgeoclaw("check", "--model", "swe"), err);
        assertTrue(out.startsWith("Model:   SWE"), out);
        assertRefused("wider than the domain", "--sponge", "20,20");
        example.write("jgeoclaw.data", "2 =: version\n");
        assertRefused("version must be 1");
    }

    @Test
    void theDefaultTransitionSuitsShallowProblems() throws IOException {
        example.write("etopo5_chile.tt3", "2\n2\n-100\n-50\n60\n-99\n4*-4");
        assertEquals(0, jgeoclaw("check", "--model", "mbhsgn"), err);
        assertTrue(out.contains("shallower than 0.2000 m"), out);
    }
}
