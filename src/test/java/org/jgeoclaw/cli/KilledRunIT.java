package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.jgeoclaw.RichExample;
import org.jgeoclaw.simulation.restart.RestartTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that get SIGKILL. Each step of level 1 writes a checkpoint. */
class KilledRunIT {
    private static final int KILLS = 20;
    private static final int KILLED = 128 + 9;

    @TempDir
    Path home;

    private static List<String> names(Path directory, String pattern) throws IOException {
        return RichExample.files(directory).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.matches(pattern))
                .toList();
    }

    @Test
    void aRestartGivesTheUninterruptedBytesWheneverTheRunWasKilled() throws IOException, InterruptedException {
        Path application = RestartTest.application(home.resolve("application"))
                .set("claw.data", "tfinal", "3600")
                .replace("claw.data", "0                        =: checkpt_style", "3 =: checkpt_style\n1")
                .directory();
        Path whole = home.resolve("whole");
        Invocation.of("run", application, "--outdir", whole).succeeds();
        List<String> checkpoints = names(whole, "fort\\.chk.*");
        String results = "fort\\.[qtb]\\d+|gauge\\d.*|fg(max|out)\\d.*";

        Random random = new Random(1);
        int killed = 0;
        int whileWriting = 0;
        for (int trial = 0; trial < KILLS; trial++) {
            Path output = home.resolve("killed " + trial);
            String checkpoint = checkpoints.get(1 + random.nextInt(checkpoints.size() - 3));
            Path partial = output.resolve("." + checkpoint + ".partial");
            boolean aimsAtWrite = trial % 2 == 0;
            Process run = new ProcessBuilder(
                            "target/jgeoclaw/bin/jgeoclaw",
                            "run",
                            application.toString(),
                            "--threads=1",
                            "--outdir=" + output)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectErrorStream(true)
                    .start();
            while (run.isAlive()
                    && !Files.exists(output.resolve(checkpoint))
                    && !(aimsAtWrite && Files.exists(partial))) {
                LockSupport.parkNanos(50_000);
            }
            Thread.sleep(aimsAtWrite ? 0 : random.nextInt(15));
            killed += run.destroyForcibly().waitFor() == KILLED ? 1 : 0;
            whileWriting += names(output, "\\.fort\\.chk.*partial").size();

            Invocation.of("run", application, "--outdir", output, "--resume").succeeds();
            assertEquals(names(whole, results), names(output, results));
            for (String name : names(whole, results)) {
                assertEquals(-1, Files.mismatch(whole.resolve(name), output.resolve(name)), name + " in " + output);
            }
        }
        System.out.println(killed + " runs were killed, " + whileWriting + " of them while writing a checkpoint");
        assertTrue(killed > 0 && whileWriting > 0);
    }
}
