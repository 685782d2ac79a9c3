package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.Table;
import org.jgeoclaw.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples, run as their READMEs say and through their Makefiles. */
class ExamplesIT {
    @TempDir
    Path home;

    private Terminal terminal;

    @BeforeEach
    void openTerminal() {
        terminal = new Terminal(home);
    }

    private Path copy(String example) throws IOException, InterruptedException {
        terminal.succeed(
                Path.of("examples"),
                "cp -R " + example + " '" + home + "'; cd '" + home + "'/" + example
                        + "; rm -rf _output *.data .data .output xgeoclaw bowl.tt3 flume.tt3");
        return home.resolve(example);
    }

    @Test
    void theBowlFollowsThackersSolution() throws IOException, InterruptedException {
        Path bowl = copy("bowl-slosh");
        // The example's own grid leaves an error of 2.8 mm, as it does in the Fortran.
        Path setrun = bowl.resolve("setrun.py");
        Files.writeString(
                setrun,
                Files.readString(setrun)
                        .replace("= [3]", "= [6]")
                        .replace("dry_tolerance = 1e-3", "dry_tolerance = 1e-4"));
        Files.writeString(bowl.resolve("b4run.py"), """
                def b4run(rundir, outdir):
                    with open(f'{outdir}/note', 'w') as note:
                        note.write(rundir)
                """);
        String said = terminal.succeed(home, "jgeoclaw run bowl-slosh");
        assertTrue(
                said.contains("Running maketopo.py, since bowl.tt3 is missing") && said.contains("Thacker.java"), said);
        assertEquals(
                bowl.toRealPath(),
                Path.of(Files.readString(bowl.resolve("_output/note"))).toRealPath());
        List<double[]> gauge = Table.read(bowl.resolve("_output/gauge00001.txt"), 6);
        assertTrue(gauge.get(gauge.size() - 1)[1] > 4.4);
        for (double[] row : gauge) {
            assertEquals(0.03 * Math.cos(Math.sqrt(2 * 9.81 * 0.1) * row[1]) - 0.025, row[5], 1e-3);
        }
    }

    @Test
    void theWavemakersMakefileWorksWithoutClawpack() throws IOException, InterruptedException {
        Terminal.assumeProgram("gfortran");
        Path flume = copy("wavemaker");
        Files.writeString(flume.resolve("xgeoclaw"), "left by a Fortran build");
        terminal.succeed(flume, """
                eval "$(jgeoclaw env)"
                eval "$(jgeoclaw env)"
                make topo .output
                make -q .output
                mkdir moved
                mv xgeoclaw *.data moved
                rm *.f90
                cd moved
                ./xgeoclaw --threads 1
                cmp gauge00001.txt ../_output/gauge00001.txt
                cd ..
                make clean
                test ! -e .output
                """);
        // Until the beach's reflection comes back, the gauge sees the paddle's wave, 5.1 m on.
        for (double[] row : Table.read(flume.resolve("_output/gauge00001.txt"), 6)) {
            double phase = 2 * Math.PI * (row[1] - 5.1 / Math.sqrt(9.81)) / 8;
            if (row[1] > 3 && row[1] < 11) {
                assertEquals(0.02 * Math.sin(phase), row[5], 2e-3);
            }
        }
    }

    @Test
    void makeRefusesWhatWouldLoseCustomCode() throws IOException, InterruptedException {
        Path bowl = copy("bowl-slosh");
        Files.writeString(home.resolve("shared-exe"), "built with other routines");
        Terminal.Result shared = terminal.run(bowl, "eval \"$(jgeoclaw env)\"; make .exe EXE=../shared-exe");
        assertTrue(shared.status() != 0 && shared.err().contains("built elsewhere"), shared.err());
        assertEquals("built with other routines", Files.readString(home.resolve("shared-exe")));

        Terminal.Result internal = terminal.run(bowl, "eval \"$(jgeoclaw env)\"; make new SOURCES=./valout.f90");
        assertTrue(internal.status() != 0 && internal.err().contains("valout.f90: replaces valout"), internal.err());
        assertFalse(Files.exists(bowl.resolve("xgeoclaw")));
    }

    @Test
    void theUsersClawpackShowsThroughUnchanged() throws IOException, InterruptedException {
        String said = terminal.succeed(home, """
                mkdir -p claw/geoclaw/scratch claw/clawutil/src
                echo theirs >claw/clawutil/src/Makefile.common
                export CLAW=$PWD/claw
                eval "$(jgeoclaw env)"
                echo download >"$CLAW/geoclaw/scratch/topo"
                cat claw/geoclaw/scratch/topo claw/clawutil/src/Makefile.common
                grep -q jgeoclaw "$CLAW/clawutil/src/Makefile.common"
                """);
        assertEquals("download\ntheirs\n", said);
    }
}
