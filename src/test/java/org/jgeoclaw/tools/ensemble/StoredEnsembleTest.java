package org.jgeoclaw.tools.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jgeoclaw.cli.Invocation;
import org.jgeoclaw.cli.Main;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When a member's results stand, and when they do not. The samples were computed in another place. */
class StoredEnsembleTest {
    @TempDir
    Path home;

    private Path application;
    private Path ensemble;

    static Path copy(String sample, Path to) throws IOException {
        Path from = Path.of("src/test/resources/ensembles", sample);
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
        return to;
    }

    @BeforeEach
    void copyApplication() throws IOException {
        application = copy("application", home.resolve("coast"));
        ensemble = application.resolve("study");
    }

    private String run() {
        return Invocation.of("ensemble", application, application.resolve("scenarios.csv"), "--outdir", ensemble)
                .succeeds()
                .out();
    }

    private void edit(String name, String old, String replacement) throws IOException {
        String text = Files.readString(application.resolve(name));
        assertTrue(text.contains(old), text);
        Files.writeString(application.resolve(name), text.replace(old, replacement));
    }

    @ParameterizedTest
    @ValueSource(strings = {"format1", "format2"})
    void aStoredEnsembleOpensWholeAndRunsNothingAgainWhereverItIsMoved(String sample) throws IOException {
        copy(sample, ensemble);
        Invocation.of("ensemble", "gather", ensemble).succeeds();
        List<String> rows = Files.readAllLines(ensemble.resolve("gauges.csv"));
        assertEquals("high,done,0.5,32412,1.0,0.0,", rows.get(1));
        assertTrue(run().contains("Running 0 of 1"));

        application = Files.move(application, home.resolve("another coast"));
        ensemble = Files.move(application.resolve("study"), home.resolve("zzz"));
        assertTrue(run().contains("Running 0 of 1"));
        assertEquals(rows, Files.readAllLines(ensemble.resolve("gauges.csv")));
    }

    @ParameterizedTest
    @CsvSource({
        "format1,floor.tt3,-100,-200",
        "format1,scenarios.csv,',1',',2'",
        "format1,claw.data,60 =: tfinal,70 =: tfinal",
        "format2,floor.tt3,-100,-200"
    })
    void aStoredMemberWhoseInputHasChangedRunsAgain(String sample, String file, String old, String replacement)
            throws IOException {
        copy(sample, ensemble);
        edit(file, old, replacement);
        assertTrue(run().contains("Running 1 of 1"));
    }

    @Test
    void aMemberWhoseFileHasChangedIsNeitherGatheredNorRun() throws IOException {
        run();
        edit("floor.tt3", "-100", "-2000");
        Invocation gathering = Invocation.of("ensemble", "gather", ensemble);
        assertEquals(Main.FAILED, gathering.status());
        assertTrue(gathering.out().contains("floor.tt3 has changed"), gathering.out());
        assertEquals(
                "high,stale,0.5,,,,",
                Files.readAllLines(ensemble.resolve("gauges.csv")).get(1));

        // This is how a task finds a member that has waited in the queue.
        Files.delete(ensemble.resolve("members/high/outcome.txt"));
        Files.delete(ensemble.resolve("members/high/run.log"));
        assertFalse(SlurmIT.open(ensemble).run("high", 1, false));
        assertFalse(Files.exists(ensemble.resolve("members/high/run.log")));
    }

    @Test
    void aMemberThatHoldsAnotherPlansInputIsStale() throws IOException {
        run();
        String plan = Files.readString(ensemble.resolve("ensemble.json"));
        edit("scenarios.csv", ",1", ",2");
        run();
        Files.writeString(ensemble.resolve("ensemble.json"), plan);
        assertTrue(Invocation.of("ensemble", "status", ensemble).out().contains("1 members: 1 stale"));
    }

    @Test
    void aWaitingMemberRunsTheRoutinesThatItWasPreparedWith() throws IOException {
        Files.writeString(application.resolve("Tide.java"), """
                import org.jgeoclaw.hooks.*;
                class Tide implements Hooks.InitialState {
                    public void initialState(Cells cells) {}
                }
                """);
        run();
        Files.delete(ensemble.resolve("members/high/outcome.txt"));
        edit("Tide.java", "{}", "{ throw new IllegalStateException(); }");
        assertTrue(SlurmIT.open(ensemble).run("high", 1, false));
        assertTrue(Files.readString(ensemble.resolve("members/high/jgeoclaw_run.txt"))
                .contains("Tide.java"));
        assertTrue(Invocation.of("ensemble", "status", ensemble).err().contains("Tide.java has changed"));
    }
}
