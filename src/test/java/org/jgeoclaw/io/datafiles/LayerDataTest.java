package org.jgeoclaw.io.datafiles;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jgeoclaw.Example;
import org.jgeoclaw.cli.Invocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Chile example on one level, over a flat floor at 4000 m, with an interface at 200 m. */
class LayerDataTest {
    @TempDir
    Path directory;

    private Example example;

    @BeforeEach
    void giveItTwoLayers() throws IOException {
        example = new Example(directory);
        example.set("claw.data", "num_eqn", "6").set("claw.data", "num_waves", "6");
        example.set("claw.data", "limiter", "6*4").set("claw.data", "iout_q", "6*1");
        example.set("claw.data", "num_aux", "5").set("claw.data", "iout_aux", "5*1");
        example.set("claw.data", "output_format", "1");
        example.set("amr.data", "aux_type", "5*center").set("amr.data", "amr_levels_max", "1");
        example.set("geoclaw.data", "rho", "1020 1028");
        example.write("regions.data", "0\n");
        example.write("etopo5_chile.tt3", "2\n2\n-100\n-50\n40\n-99999\n-4000 -4000\n-4000 -4000\n");
        example.write("gauges.data", "1\n7 -73.6 -36.1 0 1e9\n1\ne15.7\n0\n1\n6*T\n5*F\n");
        example.write("multilayer.data", """
                2 =: num_layers
                0 -200 =: eta
                0.1 0.2 =: wave_tolerance
                4 =: layer_index
                T =: check_richardson
                0.95 =: richardson_tolerance
                4 =: eigen_method
                2 =: inundation_method
                """);
    }

    private Path output(String name) {
        return directory.resolve("_output").resolve(name);
    }

    private double[] firstCell(String file) throws IOException {
        return Stream.of(Files.readAllLines(output(file)).get(9).strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void theOutputHasBothLayersAndTheirTops() throws IOException {
        Invocation.of("run", directory, "--kernels=scalar").succeeds();
        assertArrayEquals(new double[] {200, 0, 0, 3800, 0, 0, 0, -200}, firstCell("fort.q0000"), 1e-9);
        assertEquals(200, firstCell("fort.a0000")[3], 1e-9);
        assertEquals(3800, firstCell("fort.a0000")[4], 1e-9);
        List<String> gauge = Files.readAllLines(output("gauge00007.txt"));
        assertTrue(gauge.get(0).endsWith("num_var=  8"), gauge.get(0));
        assertEquals("# level, time, q[  1  2  3  4  5  6], eta[  1  2], aux[]", gauge.get(2));
        assertTrue(gauge.get(4).endsWith("-0.2000000E+03"), gauge.get(4));
    }

    @Test
    void aRestartGivesTheSameBitsAndKeepsTheDensities() throws IOException {
        example.set("claw.data", "tfinal", "600").set("claw.data", "num_output_times", "2");
        Invocation.of("run", directory, "--kernels=scalar").succeeds();
        String whole = Files.readString(output("fort.q0002"));
        example.set("claw.data", "tfinal", "300").set("claw.data", "num_output_times", "1");
        example.set("claw.data", "checkpt_style", "1");
        Invocation.of("run", directory, "--kernels=scalar").succeeds();
        example.set("claw.data", "tfinal", "600").set("claw.data", "num_output_times", "2");
        example.set("geoclaw.data", "rho", "1000 1028");
        Invocation.of("run", directory, "--kernels=scalar", "--resume").isRefused("cannot change rho");
        example.set("geoclaw.data", "rho", "1020 1028");
        Invocation.of("run", directory, "--kernels=scalar", "--resume").succeeds();
        assertEquals(whole, Files.readString(output("fort.q0002")));
    }

    @Test
    void whereGeoClawsSchemeLosesWaterIsWarnedOfUnlessItIsNotUsed() throws IOException {
        example.set("claw.data", "bc_lower", "3 1").set("amr.data", "amr_levels_max", "2");
        example.set("multilayer.data", "eta", "0 -4001").set("multilayer.data", "eigen_method", "2");
        String said = Invocation.of("check", directory).succeeds().err();
        for (String leak : List.of("flows through it", "where levels of refinement meet", "at its edge")) {
            assertTrue(said.contains(leak), said);
        }
        assertFalse(Invocation.of("check", directory, "--scheme=consistent")
                .succeeds()
                .err()
                .contains("mends"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "claw.data|num_eqn|3|unless num_eqn in claw.data is 6",
                "claw.data|num_waves|3|num_waves must be 6",
                "geoclaw.data|rho|1025|a density for each of the two layers",
                "geoclaw.data|rho|1025 1025|the lighter upper layer first",
                "multilayer.data|eta|-200 0|line 2: eta must give the upper layer's top first",
                "multilayer.data|layer_index|3|line 4: layer_index must be the first of two aux fields",
                "multilayer.data|layer_index|5|line 4: layer_index must be the first of two aux fields",
                "multilayer.data|eigen_method|5|eigen_method must be from 1 to 4",
                "multilayer.data|inundation_method|1|inundation_method must be 2 or 3",
                "qinit.data|variable_eta_init|T|does not go with variable_eta_init"
            })
    void badSettingsAreRefused(String file, String name, String value, String cause) throws IOException {
        example.set(file, name, value);
        Invocation.of("check", directory).isRefused(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "--model=swe,model = swe",
        "--model=hsgn,model = hsgn",
        "--alpha=3,alpha = 3",
        "'--sponge=1,0',sponge_west"
    })
    void soAreTheOptionsOfOneLayer(String option, String cause) {
        Invocation.of("check", directory, option).isRefused("do not go with the option " + cause);
    }
}
