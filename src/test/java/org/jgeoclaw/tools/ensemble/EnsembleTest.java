package org.jgeoclaw.tools.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgeoclaw.Example;
import org.jgeoclaw.application.OkadaSource;
import org.jgeoclaw.cli.Invocation;
import org.jgeoclaw.cli.Main;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.raster.netcdf.NetcdfGrid;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.MaximaTable;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.terrain.okada.Fault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnsembleTest {
    @TempDir
    Path home;

    private Path directory;
    private Path ensemble;

    /** The example with an fgmax grid, a second source of twice the slip, and few cells. */
    static Example application(Path directory) throws IOException {
        Example example =
                new Example(directory).set("claw.data", "tfinal", "900").set("amr.data", "amr_levels_max", "2");
        Fault fault = new Fault(-72.668, -35.826, 35e3, 16, 14, 104, 30, 450e3, 100e3);
        OkadaSource.write(directory.resolve("twice; $(it's).dtt3"), fault, new Rectangle(-77, -67, -40, -30), 0.5, 1);
        return example.write(
                "fgmax_grids.data", "1|1|1|5.|1e10|0.|1|0.01|0|2|4 3|-80. -38.|-74. -34.|".replace('|', '\n'));
    }

    @BeforeEach
    void copyExample() throws IOException {
        directory = application(home.resolve("an application")).directory();
        ensemble = directory.resolve("_ensemble");
    }

    private Invocation run(String table, String... options) throws IOException {
        Path file = Files.writeString(directory.resolve("scenarios.csv"), table.replace('|', '\n'));
        return Invocation.of(Stream.concat(Stream.of("ensemble", directory, file), Stream.of(options))
                .toArray());
    }

    private double[] variable(String file, String name) {
        try (NetcdfGrid grid = NetcdfGrid.open(ensemble.resolve(file), new NetcdfGrid.Names("", "", name), true)) {
            return IntStream.range(0, grid.layers())
                    .mapToObj(layer -> grid.read(new int[] {0, 1, 2, 3}, new int[] {0, 1, 2}, layer, List.of()))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }
    }

    @Test
    void eachMemberIsWhatARunOfItsOwnGivesAndTheRatesAddUp() throws IOException {
        run(
                        "name,rate,dtopo,sea_level,model|plain,0.01,,,|big,0.002,twice; $(it's).dtt3,0.5,hsgn",
                        "--thresholds=-9,1.5,99",
                        "--jobs=2")
                .succeeds();
        Invocation.of("run", directory, "--outdir", home.resolve("plain")).succeeds();
        Invocation.of("compare", "--exact", home.resolve("plain"), ensemble.resolve("members/plain"))
                .succeeds();
        Example alone = application(home.resolve("alone")).set("geoclaw.data", "sea_level", "0.5");
        alone.replace("dtopo.data", "chile2010", "twice; $(it''s)");
        Invocation.of("run", alone.directory(), "--model=hsgn").succeeds();
        Invocation.of("compare", "--exact", home.resolve("alone/_output"), ensemble.resolve("members/big"))
                .succeeds();

        double[][] peaks = Stream.of("plain", "big")
                .map(name -> new Results(ensemble.resolve("members/" + name)))
                .map(results -> new MaximaTable(
                                results.table(results.items(Kind.FGMAX).get(0)).read())
                        .surface(1e-3))
                .toArray(double[][]::new);
        double[] rates = variable("fgmax0001.nc", "eta_rate");
        for (int n = 0; n < 12; n++) {
            assertEquals(Math.max(peaks[0][n], peaks[1][n]), variable("fgmax0001.nc", "eta_max")[n]);
            assertEquals(0.012, rates[n], 1e-15);
            assertEquals((peaks[0][n] > 1.5 ? 0.01 : 0) + (peaks[1][n] > 1.5 ? 0.002 : 0), rates[12 + n], 1e-15);
            assertEquals(0, rates[24 + n]);
        }
        assertTrue(Arrays.stream(rates, 12, 24).distinct().count() > 1);
        List<String> rows = Files.readAllLines(ensemble.resolve("gauges.csv"));
        Results plain = new Results(home.resolve("plain"));
        double peak = Arrays.stream(
                        plain.table(plain.items(Kind.GAUGES).get(0)).read().get("eta"))
                .max()
                .orElseThrow();
        assertTrue(rows.get(1).startsWith("plain,done,0.01,32412," + peak + ","), rows.toString());
    }

    @Test
    void thresholdsWithoutRatesAreRefused() throws IOException {
        run("name|a", "--thresholds=1").isRefused("--thresholds needs");
    }

    @Test
    void thresholdsWithoutAnFgmaxGridAreRefused() throws IOException {
        Files.writeString(directory.resolve("fgmax_grids.data"), "1\n0\n");
        run("name,rate|a,0.1", "--thresholds=1").isRefused("has no fgmax grid");
        assertFalse(Files.exists(ensemble));
    }

    @Test
    void membersShareCompiledHooksButNotTheirVariables() throws IOException {
        Files.writeString(directory.resolve("Once.java"), """
                import org.jgeoclaw.hooks.*;
                class Once implements Hooks.InitialState {
                    static int made;
                    Once() { if (++made > 1) throw new IllegalStateException("shared"); }
                    public void initialState(Cells cells) {}
                }
                """);
        assertTrue(run("name,tfinal|a,60|b,60", "--jobs=2").succeeds().out().contains("2 members: 2 done"));
    }

    @Test
    void aFailedMemberIsNamedAndNotCountedAndOnlyItIsRunAgain() throws IOException {
        Invocation first = run("name;rate;steps_max|good;0.01;|short;0.5;2");
        assertEquals(Main.FAILED, first.status());
        assertTrue(first.out().contains("short: failed: it ended early"), first.out());
        assertEquals(
                "short,failed,0.5,,,,",
                Files.readAllLines(ensemble.resolve("gauges.csv")).get(2));
        assertFalse(Files.exists(ensemble.resolve("fgmax0001.nc")));
        assertEquals(0.5, variable("fgmax0001_incomplete.nc", "unknown_rate")[0]);
        assertEquals(
                Main.DIFFERENT, Invocation.of("ensemble", "status", ensemble).status());

        assertTrue(run("name,rate,steps_max|good,0.02,|short,0.5,999")
                .succeeds()
                .out()
                .contains("Running 1 of 2"));
        assertFalse(Files.exists(ensemble.resolve("fgmax0001_incomplete.nc")));
        assertEquals(0.52, variable("fgmax0001.nc", "h_rate")[0]);
        Files.copy(
                directory.resolve("twice; $(it's).dtt3"),
                directory.resolve("chile2010.dtt3"),
                StandardCopyOption.REPLACE_EXISTING);
        assertTrue(run("name,rate,steps_max|good,0.02,|short,0.5,999")
                .succeeds()
                .out()
                .contains("Running 2 of 2"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "name|=1+1!line 2: a name must be",
                "name|../up!a name must be",
                "name|a|A!is used twice",
                "name,rate|a,!rate must be",
                "name;sea_level|a;0,5!decimal comma",
                "name,sea_level|a,0,5!not those that the first row names",
                "sea_levle|1!names no line of the .data files",
                "cfl_desired|0.5|-1!member 0002: claw.data, line",
                "dtopo|none.dtt3!which does not exist",
                "geo_data.sea_level|1!needs"
            })
    void aBadTableIsRefusedBeforeAnyMemberRuns(String table, String cause) throws IOException {
        run(table).isRefused(cause);
        assertFalse(Files.exists(ensemble.resolve("members")));
    }

    @Test
    void theStateOfFormat1Opens() throws IOException {
        Files.createDirectories(ensemble.resolve("members/a"));
        Files.writeString(ensemble.resolve("members/a/outcome.txt"), "failed: no water\n");
        Files.writeString(ensemble.resolve("ensemble.json"), """
                {"format": 1, "application": "/coast", "thresholds": [1.0],
                 "members": [{"name": "a", "rate": 0.5, "settings": {"sea_level": "1"}}, {"name": "b", "rate": 0.25, "settings": {}}]}
                """);
        assertEquals(
                List.of("a: failed: no water", "2 members: 1 waiting, 1 failed"),
                Invocation.of("ensemble", "status", ensemble).out().lines().toList());
        Invocation.of("ensemble", "gather", ensemble);
        assertEquals(
                "b,waiting,0.25,,,,",
                Files.readAllLines(ensemble.resolve("gauges.csv")).get(2));
    }
}
