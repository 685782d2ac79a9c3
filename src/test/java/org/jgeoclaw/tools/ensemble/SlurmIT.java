package org.jgeoclaw.tools.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.application.Console;
import org.jgeoclaw.cli.Main;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits to a stand-in for sbatch, which allows arrays of two tasks and $MOST jobs, and notes their options. */
class SlurmIT {
    @TempDir
    Path home;

    private Path application;

    static Ensemble open(Path directory) {
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        return Ensemble.open(directory, new Console(silence, silence, false, false, "a test"));
    }

    @BeforeEach
    void makeSbatch() throws IOException {
        application = StoredEnsembleTest.copy("application", home.resolve("coast"));
        Files.writeString(application.resolve("scenarios.csv"), "sea_level\n1\n2\n3\n4\n5\n");
        Files.writeString(application.resolve("jobs"), "");
        Path sbatch = Files.writeString(home.resolve("sbatch"), """
                #!/bin/sh
                options=
                for word; do
                    case $word in
                    --array=0-[2-9]*) echo 'sbatch: error: Invalid job array specification'; exit 1;;
                    --parsable|--job-name=*|--output=*|--cpus-per-task=*) ;;
                    -*) options="$options $word";;
                    *) break;;
                    esac
                done
                [ "$(wc -l <../jobs)" -lt "$MOST" ] || { echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit'; exit 1; }
                echo $options $SBATCH_ARRAY_INX >>../jobs
                echo $((100 + $(wc -l <../jobs)))
                """);
        assertTrue(sbatch.toFile().setExecutable(true));
    }

    private Terminal.Result submit(int most, String options) throws IOException, InterruptedException {
        return new Terminal(home)
                .run(
                        application,
                        "PATH=\"$PWD/..:$PATH\" SBATCH_ARRAY_INX=0-9 MOST=" + most
                                + " jgeoclaw ensemble . scenarios.csv --slurm " + options);
    }

    @Test
    void arraysShrinkToWhatIsAllowedAndTheGatheringJobWaitsForThemAll() throws IOException, InterruptedException {
        Terminal.Result result = submit(9, "--jobs 1 --sbatch=--dependency=afterok:7 --sbatch=--time=5");
        assertEquals(0, result.status(), result.err());
        assertEquals(
                List.of(
                        "--time=5 --array=0-1%1 --dependency=afterok:7",
                        "--time=5 --array=0-1%1 --dependency=afterok:7,afterany:101",
                        "--time=5 --array=0-0%1 --dependency=afterok:7,afterany:102",
                        "--time=5 --dependency=afterany:101:102:103"),
                Files.readAllLines(application.resolve("jobs")));
    }

    @Test
    void aLimitOnJobsIsAnsweredWithTheWayToGoOn() throws IOException, InterruptedException {
        Terminal.Result result = submit(2, "--array-size 1");
        assertEquals(Main.FAILED, result.status());
        assertTrue(result.err().contains("refused the last 3 members"), result.err());
        assertTrue(result.err().contains("run: jgeoclaw ensemble gather "), result.err());
    }

    @Test
    void aTaskThatIsStoppedAdvisesTheEnsemblesOwnCommand() throws IOException, InterruptedException {
        Files.writeString(application.resolve("scenarios.csv"), "name,tfinal,steps_max\nlong,1e12,999999999\n");
        submit(9, "");
        Terminal.Result task = new Terminal(home).run(application, """
                (until [ -e _ensemble/members/long/fort.t0000 ]; do kill -0 $$; sleep 0.02; done; kill -TERM $$) &
                SLURM_ARRAY_TASK_ID=0 exec jgeoclaw ensemble task _ensemble _ensemble/slurm/members-*.txt
                """);
        assertEquals(143, task.status(), task.err());
        assertTrue(task.err().contains("give the ensemble command again"), task.err());
        assertFalse(task.err().contains("--resume"), task.err());
    }
}
