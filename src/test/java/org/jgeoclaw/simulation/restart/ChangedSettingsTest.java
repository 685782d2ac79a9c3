package org.jgeoclaw.simulation.restart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jgeoclaw.Strait;
import org.jgeoclaw.cli.Invocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tables of docs/restarts.md: what becomes of each setting that changes, and of each file that is already there. */
class ChangedSettingsTest {
    private static final String FGMAX = "1|1|1|10.0|100.0|0|1|0.01|0|1|3|1650 150|3050 150";
    private static final String FGOUT = "1|1|1|5|0.0|100.0|2|1|4 2|0 0|4000 400|1 4";
    private static final String GAUGES =
            "2|1 1250 150 0 1e9|2 2250 150 0 1e9|1 1|e15.7 e15.7|0 0|1 1|T T T|T T T|F F F|F F F";
    private static final String ONE_GAUGE = "1|1 1250 150 0 1e9|1|e15.7|0|1|T T T|F F F";

    @TempDir
    Path home;

    private Strait strait;

    /** Runs to 100 s, with frames and checkpoints at 50 and 100 s. */
    @BeforeEach
    void runFirst() throws IOException {
        strait = new Strait(home.resolve("application"))
                .ridge(0.4)
                .claw("checkpt_style", 4)
                .claw("num_output_times", 2);
        strait.write("fgmax_grids.data", FGMAX).write("fgout_grids.data", FGOUT).write("gauges.data", GAUGES);
        strait.run().succeeds();
    }

    private Strait until(int end) throws IOException {
        return strait.claw("tfinal", end).claw("num_output_times", end / 50);
    }

    private String resume() {
        return strait.run("--resume").succeeds().err();
    }

    private void restartFrom(Object checkpoint) throws IOException {
        strait.claw("restart", "T").claw("restart_file", "'" + checkpoint + "'");
    }

    private Map<String, String> contents(String pattern) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : strait.files(pattern)) {
            Path file = strait.output.resolve(name);
            contents.put(name, Files.isDirectory(file) ? "" : Arrays.toString(Files.readAllBytes(file)));
        }
        return contents;
    }

    private void assertRefused(String cause, Object... options) throws IOException {
        Map<String, String> before = contents(".*");
        strait.run(options).isRefused(cause);
        assertTrue(before.equals(contents(".*")), "nothing is changed");
    }

    /** Each change is a file, the old text, the new text, and what the refusal must say. */
    private void assertEachRefused(String... changes) throws IOException {
        for (String change : changes) {
            String[] parts = change.replace('|', '\n').split(";", -1);
            String original = Files.readString(strait.data.directory().resolve(parts[0]));
            strait.data.replace(parts[0], parts[1], parts[2]);
            assertRefused(parts[3], "--resume");
            strait.data.write(parts[0], original);
        }
    }

    @Test
    void whatWouldMixTwoRunsIsRefusedByName() throws IOException {
        until(200);
        assertEachRefused(
                "fgout_grids.data;|4 2|;|5 2|;nx or ny of fgout grid 1",
                "fgout_grids.data;|0 0|4000;|100 0|4100;the corners of fgout grid 1",
                "fgout_grids.data;4000 400;4000 300;the corners of fgout grid 1",
                "fgout_grids.data;|1 4|;|2 4|;q_out_vars of fgout grid 1",
                "fgout_grids.data;|2|1|4 2;|2|3|4 2;output_format of fgout grid 1",
                "fgmax_grids.data;10.0;0.0;tstart_max of fgmax grid 1",
                "fgmax_grids.data;10.0;60.0;tstart_max of fgmax grid 1",
                "fgmax_grids.data;100.0;60.0;tend_max of fgmax grid 1",
                "fgmax_grids.data;0.01;0.02;arrival_tol of fgmax grid 1",
                "fgmax_grids.data;0.01|0;0.01|1;interp_method of fgmax grid 1",
                "fgmax_grids.data;1|1|1|10;2|1|1|10;num_fgmax_val of fgmax grid 1",
                "gauges.data;T T T|F;T F T|F;the columns of gauge 2",
                "geoclaw.data;0.0                      =: sea_level;1.0 =: sea_level;sea_level",
                "claw.data;2                        =: num_ghost;3 =: num_ghost;num_ghost",
                "floor.tt3;-10.0;-11.0;topofiles",
                "ridge.xyz; 0.4|; 0.5|;cannot add or change a qinit file",
                "qinit.data;1|'ridge;2|'ridge;cannot add or change a qinit file");
        assertRefused("local_arrival of fgmax grid 1", "--resume", "--local-arrival");
        resume();
        assertEachRefused("fgmax_grids.data;100.0;1e9;tend_max of fgmax grid 1");
    }

    @Test
    void anExtendedRunHasTheResultsOfAWholeOneEvenWithoutItsQinitFile() throws IOException {
        until(200).write("fgmax_grids.data", FGMAX.replace("100.0", "200.0"));
        strait.write("fgout_grids.data", FGOUT.replace("5|0.0|100.0", "9|0.0|200.0"))
                .write("qinit.data", "0|F|0");
        assertFalse(resume().matches("(?s).*(fgout|fgmax|gauge).*"));
        String results = "fort\\.[qt]\\d+|gauge\\d.*|fg(max|out)\\d.*";
        Map<String, String> extended = contents(results);
        strait.ridge(0.4);
        resume();
        strait.run().succeeds();
        assertTrue(extended.equals(contents(results)));
    }

    @Test
    void theSchemeTheForcingAndTheFormatOfFramesMayChange() throws IOException {
        Map<String, String> before = contents("fort\\.[qt]\\d+");
        until(200)
                .claw("t0", 100)
                .claw("num_output_times", 1)
                .claw("output_format", 3)
                .claw("order", 1);
        strait.claw("bc_lower", "3 3").claw("cfl_desired", 0.5).write("gauges.data", GAUGES.replace("e15.7", "e20.12"));
        strait.data.set("geoclaw.data", "manning_coefficient", "0.05").set("geoclaw.data", "dry_tolerance", "0.01");
        resume();
        assertEquals(List.of(0.0, 50.0, 100.0, 200.0), strait.frameTimes("fort"));
        assertTrue(contents("fort.*").entrySet().containsAll(before.entrySet()));
        double[] times = strait.column("gauge00001.txt", 1);
        assertArrayEquals(Arrays.stream(times).sorted().distinct().toArray(), times);
        assertEquals(0.5 * 100 / Math.sqrt(98.1), times[times.length - 2] - times[times.length - 3], 0.2);
        assertTrue(Invocation.of("export", strait.output, "--only=frames")
                .succeeds()
                .out()
                .contains("4 times"));
    }

    @Test
    void fgoutFramesAreNumberedOnWhenTheirTimesChange() throws IOException {
        until(200).write("fgout_grids.data", FGOUT.replace("100.0", "200.0"));
        assertTrue(resume().contains("up to number 5 stay, and the new ones are numbered from 6 to 7"));
        until(300).write("fgout_grids.data", FGOUT.replace("5|0.0|100.0", "2|200.0|300.0"));
        resume();
        assertEquals(List.of(0.0, 25.0, 50.0, 75.0, 100.0, 150.0, 200.0, 300.0), strait.frameTimes("fgout0001"));
        assertEquals(List.of("fgout0001.t0008"), strait.files("fgout0001.t000[89]"));

        // In another directory nothing is in the way, so the grid may change and is numbered by its own list.
        restartFrom(strait.output.resolve(strait.files("fort.chk.*").get(1)));
        strait.write("fgout_grids.data", "1|1|1|2|200.0|300.0|2|1|3 3|0 0|4000 400|1");
        strait.run("--outdir", strait.output.resolve("other")).succeeds();
        assertEquals(List.of("other/fgout0001.t0001", "other/fgout0001.t0002"), strait.files("other/fgout0001.t.*"));
    }

    @Test
    void monitorsThatAreLeftOutKeepTheirPastButCannotComeBack() throws IOException {
        Map<String, String> before = contents("fgout0001.*|gauge00002.txt");
        String maxima = contents("fgmax0001.txt").get("fgmax0001.txt");
        until(150)
                .write("gauges.data", ONE_GAUGE)
                .write("fgout_grids.data", "0")
                .write("fgmax_grids.data", "1|0");
        String warnings = resume();
        assertTrue(
                warnings.contains("no gauge 2")
                        && warnings.contains("no fgout grid 1")
                        && warnings.contains("no fgmax grid 1"),
                warnings);
        assertEquals(Map.of("earlier.fgmax0001.txt", maxima), contents(".*fgmax0001.txt"));
        until(200);
        assertFalse(resume().contains("this restart has no"));
        assertEquals(before, contents("fgout0001.*|gauge00002.txt"));

        until(250).write("gauges.data", GAUGES.replace("2250", "3250"));
        assertRefused("gauge 2 was left out by an earlier restart", "--resume");
        strait.write("gauges.data", ONE_GAUGE).write("fgout_grids.data", FGOUT);
        assertRefused("fgout grid 1 was left out by an earlier restart", "--resume");
        strait.write("fgout_grids.data", "0").write("fgmax_grids.data", FGMAX.replace("100.0", "1e9"));
        assertTrue(resume().contains("fgmax grid 1 has seen nothing before the checkpoint at t = 200"));
        until(300).data.set("amr.data", "amr_levels_max", "2");
        assertTrue(resume().contains("Wherever a new level covers fgmax grid 1, its maxima start afresh"));
    }

    @Test
    void goingBackLeavesNothingOfTheLaterCourse() throws IOException {
        String first = strait.files("fort.chk.*").get(0);
        until(200).write("gauges.data", GAUGES.replace("|2 2250", "|3 2250"));
        strait.write("fgout_grids.data", FGOUT.replace("1|1|1|5|0.0|100.0", "1|2|1|3|100.0|200.0"));
        resume();
        List<String> later = strait.files("fort.chk.*").subList(1, 4);

        restartFrom(first);
        until(100).claw("checkpt_style", 0).write("gauges.data", GAUGES).write("fgout_grids.data", FGOUT);
        strait.data.set("geoclaw.data", "manning_coefficient", "0.1");
        strait.run().succeeds();
        assertEquals(List.of(), strait.files("gauge00003.*|fgout0002.*|fort\\.[qt]000[34]"));
        assertEquals(List.of(first, first.replace("chk", "tck")), strait.files("fort\\.(chk|tck).*"));
        assertEquals(later.stream().map(name -> "earlier." + name).toList(), strait.files("earlier.*"));
        assertTrue(strait.run("--resume").succeeds().out().contains("Restarting at t = 50."));

        restartFrom(later.get(0));
        assertRefused("has renamed it earlier." + later.get(0));
        restartFrom(strait.output.resolve("earlier." + later.get(0)));
        assertRefused("restart into another directory");
        until(150).run("--outdir", home.resolve("other")).succeeds();
        strait.claw("restart", "F").claw("restart_file", "''").run().succeeds();
        assertEquals(List.of(), strait.files("earlier.*"));
    }

    @Test
    void aRestartThatFailsLeavesNoSummaryOfTheEarlierRun() throws IOException {
        Invocation.of("export", strait.output).succeeds();
        Invocation.of("report", strait.output).succeeds();
        Files.writeString(strait.output.resolve(".fort.q0009.partial"), "half");
        until(200).data.set("geoclaw.data", "gravity", "1e300");
        assertEquals(3, strait.run("--resume").status());
        assertEquals(List.of(), strait.files("fgmax0001.txt|report.html|export.*|.*partial"));
    }

    @Test
    void anotherRunsFramesAreRefusedEvenWithoutItsTimings() throws IOException {
        Path checkpoint =
                Files.copy(strait.output.resolve(strait.files("fort.chk.*").get(1)), home.resolve("saved"));
        strait.ridge(0.8).run().succeeds();
        restartFrom(checkpoint);
        until(200).ridge(0.4);
        assertRefused("is another run's");
        for (String name : strait.files("timing.csv|gauge\\d.*")) {
            Files.delete(strait.output.resolve(name));
        }
        assertRefused("is not the frame that this checkpoint's run wrote");
    }

    @Test
    void aNewRunRemovesStaleCopiesOfDataFilesButNoFileOfTheUsers() throws IOException {
        List<String> users = List.of("fgmax.txt", "mine.data", "runup.txt");
        for (String name : users) {
            Files.writeString(strait.output.resolve(name), "1 2 3");
        }
        Files.delete(strait.data.directory().resolve("fgout_grids.data"));
        strait.run().succeeds();
        assertEquals(users, strait.files("fgout[^/]*|fgmax.txt|mine.data|runup.txt"));
        Files.delete(strait.data.directory().resolve("fgmax_grids.data"));
        strait.toLine("2|0 -10|4000 -10").claw("checkpt_style", 0).run().succeeds();
        strait.write("grid.data", "0|F|F|F").run().succeeds();
        assertEquals(List.of(), strait.files("(fgmax.*|runup|total.*)\\.txt|fort.chk.*|timing.*"));
    }
}
