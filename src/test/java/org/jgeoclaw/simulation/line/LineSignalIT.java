package org.jgeoclaw.simulation.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineSignalIT {
    @Test
    void sigtermLeavesACheckpointFromWhichTheRunGoesOnToTheSameBytes(@TempDir Path home)
            throws IOException, InterruptedException {
        Path directory = Files.createDirectory(home.resolve("application"));
        LineRestartTest.copyApplication(directory);
        Path claw = directory.resolve("claw.data");
        Files.writeString(
                claw,
                Files.readString(claw)
                        .replace("1e9 =: dt_max", "0.0025 =: dt_max")
                        .replace("2 =: checkpt_style", "0 =: checkpt_style"));
        Terminal.Result first = new Terminal(home).run(directory, """
                (until [ -e _output/fort.t0000 ]; do sleep 0.01; done; kill -TERM $$) &
                exec jgeoclaw run --kernels scalar
                """);
        assertEquals(143, first.status(), first.err());
        assertTrue(first.err().contains("--resume"), first.err());

        Path whole = home.resolve("whole");
        assertTrue(Invocation.of("run", directory, "--resume").succeeds().out().contains("Restarting at"));
        Invocation.of("run", directory, "--outdir", whole).succeeds();
        for (String name : List.of("fort.q0004", "gauge00002.txt", "fgmax.txt", "runup.txt", "total_zeta_mass.txt")) {
            assertEquals(-1, Files.mismatch(whole.resolve(name), directory.resolve("_output/" + name)), name);
        }
    }
}
