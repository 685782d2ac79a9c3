package org.jgeoclaw.effects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.cli.Invocation;
import org.jgeoclaw.effects.Finding.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a run can show, and what it keeps of that. */
class AfterRunTest {
    private static final String ON_LAND = "gauges.data=1;7 -72 -30 0 1e9" + Trial.GAUGE_FORMAT;

    private Trial trial;

    @BeforeEach
    void prepare(@TempDir Path directory) throws IOException {
        trial = new Trial(directory);
    }

    private static void assertHas(String text, String part) {
        assertTrue(text.contains(part), text);
    }

    @Test
    void aSoundRunKeepsAFindingForEachInputAndNoWarning() throws IOException {
        trial.write("regions.data=1;3 3 0 1e9 -81 -79 -31 -29 & fgmax_grids.data=1;1;5;2;99;0;3;0.01;0;0;1;-80 -30");
        Invocation run = trial.run("--no-local-arrival");
        assertEquals("", run.err());
        assertHas(run.out(), "Input: 5 of 5 ");
        assertEquals(
                List.of(
                        "gives the elevation of 100 % of the domain",
                        "raises the floor by up to 1 m, and lowers it by up to 0 m",
                        "was refined to level 3",
                        "had water at 1 of its 1 points, and the wave arrived at 1",
                        "had water on level 3 from t = 0"),
                trial.kept().findings().stream().map(Finding::text).toList());
        assertTrue(trial.kept().complete());
    }

    @Test
    void inputInAnotherConventionOfLongitudeGivesTheSameBits() throws IOException {
        String files = "regions.data=2;1 1 0 1e9 -95 -69 -42 -13;3 3 0 1e9 %1$d %2$d -31 -29"
                + " & gauges.data=1;7 %1$d -30 0 1e9" + Trial.GAUGE_FORMAT
                + " & qinit.data=1;q.xyz;F;0 & q.xyz=%1$d -29 1;%2$d -29 2;%1$d -31 1;%2$d -31 3"
                + " & fgmax_grids.data=1;1;5;2;99;0;3;0.01;0;0;1;%1$d -30"
                + " & fgout_grids.data=1;5;2;1;30;2;1;4 2;%1$d -31;%2$d -29;1"
                + " & friction.data=T =: variable_friction;4;2;-100 -50;-60 -10;1e9 -1e9;0.02"
                + ";%1$d -31;%2$d -29;1e9 -1e9;0.5;0";
        List<String> names = List.of("fort.q0001", "gauge00007.txt", "fgmax0005.txt", "fgout0005.q0001");
        assertEquals(
                "",
                trial.write(files.formatted(-81, -79)).run("--no-local-arrival").err());
        StringBuilder plain = new StringBuilder();
        for (String name : names) {
            plain.append(trial.text(name));
        }
        assertEquals(
                6,
                trial.write(files.formatted(279, 281))
                        .run("--no-local-arrival")
                        .err()
                        .lines()
                        .count());
        StringBuilder turned = new StringBuilder();
        for (String name : names) {
            turned.append(trial.text(name));
        }
        assertEquals(plain.toString(), turned.toString());
    }

    @Test
    void whatWasNeverReachedIsWarnedOfAtTheEnd() throws IOException {
        trial.write(ON_LAND + " & regions.data=2;3 3 20 21 -93 -91 -17 -15;3 3 0 99 -81 -79 -31 -29");
        trial.write("fgmax_grids.data=1;1;5;2;99;0;3;0.01;0;0;2;-80 -30;-92 -40");
        trial.write("qinit.data=0;F;1;dry.tt3;99 & dry.tt3=2;2;-93.5;-40.5;0.33333333;-9;4*1");
        assertEquals(
                List.of(true),
                trial.said().stream()
                        .map(line -> line.startsWith("note: gauge 7"))
                        .toList());
        String err = trial.run().err();
        assertHas(err, "dry.tt3 had no effect: it acts only on level 2");
        assertHas(err, "region 1 never got its level 3");
        assertHas(err, "fgmax grid 5 has no values at 1 of its 2 points");
        assertHas(err, "gauge 7 stayed dry");
        assertEquals(
                err.lines().toList(),
                trial.kept().warnings().stream().map(line -> "warning: " + line).toList());
        assertEquals(Outcome.IDLE, trial.finding("gauge 7").outcome());
    }

    @Test
    void aGaugeOnLandThatFloodsIsNotWarnedOf() throws IOException {
        trial.write("gauges.data=1;7 -74.95 -30 0 1e9" + Trial.GAUGE_FORMAT + " & claw.data:tfinal=600");
        trial.write("chile2010.dtt3=2;2;1;-76;-31;1;2;2;0;4*-30 & regions.data=1;3 3 0 1e9 -76 -74 -31 -29");
        Invocation run = trial.write("qinit.data=4;q.xyz;F;0 & q.xyz=-76 -29 60;-75.1 -29 60;-76 -31 60;-75.1 -31 60")
                .run();
        assertHas(run.out(), "Note:    gauge 7 is on dry land");
        assertFalse(run.err().contains("gauge"), run.err());
        assertEquals(Outcome.ACTS, trial.finding("gauge 7").outcome());
    }

    /** The shore is at 74.3 west, so the gauge's cell is below sea level on level 1 and above it on level 3. */
    @Test
    void aGaugeThatIsWetOnlyOnCoarseLevelsIsWarnedOf() throws IOException {
        trial.write("etopo5_chile.tt3=2;2;-100;-50;40;-99999;-2570 1430;-2570 1430 & claw.data:tfinal=3000");
        trial.write("gauges.data=1;7 -74.05 -30 0 1e9" + Trial.GAUGE_FORMAT + " & dtopo.data=0");
        String err =
                trial.write("regions.data=1;3 3 1 1e9 -75 -73 -31 -29").run().err();
        assertHas(err, "gauge 7 stayed dry on level 3, the finest that it had, so the water in its record is only");
    }

    @Test
    void aRunThatIsCutShortPassesNoJudgementAndItsRestartDoes() throws IOException {
        trial.write(ON_LAND + " & regions.data=1;3 3 0 0.1 -93 -91 -17 -15");
        trial.write("claw.data:steps_max=4 & claw.data:checkpt_style=1");
        assertFalse(trial.run().err().contains("stayed dry"));
        assertFalse(trial.kept().complete());
        assertEquals(Outcome.OPEN, trial.finding("gauge 7").outcome());

        String err = trial.write("claw.data:steps_max=99").run("--resume").err();
        assertEquals(1, err.lines().count(), err);
        assertHas(err, "gauge 7 stayed dry");
        assertEquals(Outcome.ACTS, trial.finding("region 1").outcome());
        assertHas(trial.kept().warnings().get(0), "before the restart: THE RUN IS INCOMPLETE");
    }

    @Test
    void aRestartThatLacksTheEarlierFindingsDoesNotGuess() throws IOException {
        trial.write("regions.data=1;3 3 0 0.1 -93 -91 -17 -15 & claw.data:checkpt_style=1")
                .run();
        Files.delete(trial.output().resolve(FindingsFile.NAME));
        assertEquals("", trial.write("claw.data:tfinal=120").run("--resume").err());
        assertEquals(Outcome.OPEN, trial.finding("region 1").outcome());
    }

    @Test
    void aRunThatIsMeasuredInStepsIsJudgedByTheTimeThatItReached() throws IOException {
        trial.example
                .set("claw.data", "output_style", "3")
                .replace("claw.data", "1 =: num_output_times", "2 =: output_step_interval")
                .replace("claw.data", "60 =: tfinal", "2 =: total_steps");
        trial.write("chile2010.dtt3=2;2;1;-81;-31;9000;1;1;0;4*1").says(null);
        assertHas(trial.run().err(), "starts to move the floor at t = 9000, and the run ends at t = ");
    }

    @Test
    void oneDimensionIsJudgedToo() throws IOException {
        trial.write(
                "claw.data=1;0;1000;50;2;2;2;0;1;1;20 =: tfinal;T;1;1 1;0 0;T;0.1;1e9;1;0.8;999;T;2;0;1;2;T;4 4;2;1;1;F;'';0"
                        + " & geoclaw.data=9.81;1025;1.15;101300;6367500;1;0 =: sphere_source;0;F;F;0.001;50 =: speed_limit"
                        + " & grid.data=0;F;F;F & topo.data=99999;0;1;F;b.txt;1 & b.txt=2;0 -10;1000 10"
                        + " & gauges.data=2;1 100 0 1e9;2 910 0 1e9 & dtopo.data=1;d.txt;1;0.5 & d.txt=1 0 0.1;1 1000 0");
        trial.says("note: gauge 2 is on dry land, in a cell 8.2 m above sea level");
        String err = trial.run().err();
        assertEquals(1, err.lines().count(), err);
        assertHas(err, "gauge 2 stayed dry");
        assertEquals(Outcome.ACTS, trial.finding("gauge 1").outcome());

        trial.write("gauges.data=0 & d.txt=30 0 1;30 1000 0").says("warning...the run ends at t = 20");
        trial.write("d.txt=-1 0 1;-1 1000 0").says("warning...NO TSUNAMI");
        trial.write("d.txt=1 0 0;1 1000 0").says("warning...are 0");
        trial.write("d.txt=1 0 0;1 700 0;1 1000 1").says("warning...only on land");
    }
}
