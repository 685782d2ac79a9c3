package org.jgeoclaw.tools.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.application.routines.Shell;
import org.jgeoclaw.cli.Invocation;
import org.jgeoclaw.cli.Main;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.text.LabelledData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnsembleIT {
    @TempDir
    Path home;

    @Test
    void anyAttributeOfSetrunCanVaryAndACellIsNeverCode() throws IOException, InterruptedException {
        Path directory = home.resolve("chile");
        Invocation.of("new", directory).succeeds();
        Files.writeString(directory.resolve("s.csv"), """
                name,clawdata.tfinal,gaugedata.gauges,clawdata.output_format
                a,60,"[[7, -74.0, -36.0, 0.0, 1e10]]",binary64
                """);
        Files.writeString(directory.resolve("code.csv"), "clawdata.tfinal\n\"open('ran', 'w').write('x')\"\n");
        Terminal terminal = new Terminal(home);
        terminal.succeed(directory, "jgeoclaw ensemble . s.csv");
        assertTrue(Files.readAllLines(directory.resolve("_ensemble/gauges.csv"))
                .get(1)
                .startsWith("a,done,,7,"));
        assertTrue(Files.exists(directory.resolve("_ensemble/members/a/fort.b0008")));
        assertEquals(14400, LabelledData.number(directory.resolve("claw.data"), "tfinal"));
        assertEquals(
                Main.BAD_INPUT,
                terminal.run(directory, "jgeoclaw ensemble . code.csv").status());
        assertFalse(Files.exists(directory.resolve("ran")));
    }

    @Test
    void membersKeepTheMainBlockAndEachHasTheFilesThatItMade() throws IOException, InterruptedException {
        Path directory = home.resolve("chile");
        Invocation.of("new", directory).succeeds();
        Files.move(directory.resolve("setrun.py"), directory.resolve("chile.py"));
        Files.writeString(directory.resolve("shared.py"), "gauges = []\n");
        Files.writeString(directory.resolve("setrun.py"), """
                import chile, shared
                if __name__ == '__main__':
                    rundata = chile.setrun()
                    shared.gauges.append([len(shared.gauges) + 1, -80., -30., 0., 1e9])
                    rundata.gaugedata.gauges = shared.gauges
                    rundata.geo_data.sea_level = 1.0
                    rundata.clawdata.tfinal, rundata.clawdata.num_output_times = 10., 1
                    rundata.amrdata.amr_levels_max = 1
                    rundata.topo_data.topofiles, rundata.dtopo_data.dtopofiles = [[3, 'floor.tt3']], []
                    rundata.write()
                    with open('floor.tt3', 'w') as file:
                        file.write('2\\n2\\n-130\\n-70\\n90\\n-99999\\n4*%d\\n' % -rundata.clawdata.tfinal)
                """);
        Files.writeString(directory.resolve("s.csv"), "name,Clawdata.TFINAL\nusual,\na,20\nb,30\n");
        new Terminal(home).succeed(directory, "jgeoclaw ensemble . s.csv");
        Map.of("usual", 11.0, "a", 21.0, "b", 31.0).forEach((name, depth) -> {
            Results results = new Results(directory.resolve("_ensemble/members/" + name));
            assertEquals(1, results.items(Kind.GAUGES).size());
            assertEquals(
                    depth,
                    results.table(results.items(Kind.GAUGES).get(0)).read().get("h")[0]);
        });
        assertTrue(Files.readString(directory.resolve("floor.tt3")).endsWith("4*-10\n"));
        assertTrue(Files.readString(directory.resolve("_ensemble/members/a/jgeoclaw_run.txt"))
                .contains("setrun.py"));
    }

    @Test
    void slurmGivesTheSameBitsAlsoAfterAMemberIsKilled() throws IOException, InterruptedException {
        Terminal.assumeProgram("slurmctld");
        Terminal terminal = new Terminal(home);
        boolean allowed = terminal.run(
                                home,
                                "unshare --net --uts --pid --fork --mount-proc ip link add near type veth peer name far")
                        .status()
                == 0;
        if (!allowed) {
            System.out.println("SKIPPED: a test cluster needs root, and namespaces");
        }
        assumeTrue(allowed, "a test cluster needs root, and namespaces");
        Path directory =
                EnsembleTest.application(home.resolve("an application")).directory();
        StringBuilder table = new StringBuilder("name,rate,sea_level,tfinal,dtopo\n");
        for (int n = 0; n < 20; n++) {
            table.append("m" + n + ",0.001," + 0.1 * n + (n == 0 ? ",30000," : ",600,")
                    + (n % 2 == 0 ? "" : "twice; $(it's).dtt3") + "\n");
        }
        Files.writeString(directory.resolve("s.csv"), table);
        String said = terminal.succeed(
                directory,
                "timeout 150 " + Shell.quote(Path.of("src/test/slurm/cluster").toAbsolutePath()) + " "
                        + Shell.quote(home.resolve("cluster")) + " '" + """
                        drain() { while [ -n "$(squeue -h)" ]; do sleep 0.2; done; }
                        jgeoclaw ensemble . s.csv --slurm --array-size 12
                        until [ -e _ensemble/members/m0/fort.t0000 ]; do sleep 0.02; done
                        scancel --full --signal=KILL 1_0
                        drain; jgeoclaw ensemble status _ensemble || ls _ensemble
                        jgeoclaw ensemble . s.csv --slurm
                        drain; jgeoclaw ensemble status _ensemble
                        """ + "'");
        for (String phrase : List.of(
                "Submitted 12 members",
                "Submitted 8 members",
                "m0: interrupted",
                "fgmax0001_incomplete.nc",
                "Submitted 1 members",
                "20 members: 20 done")) {
            assertTrue(said.contains(phrase), said);
        }
        Path here = home.resolve("here");
        terminal.succeed(directory, "jgeoclaw ensemble . s.csv --outdir " + Shell.quote(here));
        Path there = directory.resolve("_ensemble");
        for (String file : List.of("gauges.csv", "fgmax0001.nc")) {
            assertEquals(-1, Files.mismatch(here.resolve(file), there.resolve(file)), file);
        }
        for (int n = 0; n < 20; n++) {
            Invocation.of("compare", "--exact", here.resolve("members/m" + n), there.resolve("members/m" + n))
                    .succeeds();
        }
    }
}
