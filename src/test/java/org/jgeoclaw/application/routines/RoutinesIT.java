package org.jgeoclaw.application.routines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jgeoclaw.Example;
import org.jgeoclaw.Table;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.cli.Main;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An application's own Java and Fortran, from their source files to the run's output. */
class RoutinesIT {
    private static final String QINIT = "subroutine qinit(meqn, mbc, mx, my, x, y, dx, dy, q, maux, aux)\n";

    @TempDir
    Path directory;

    private Example example;
    private String out = "";
    private String err = "";

    @BeforeEach
    void copyExample() throws IOException {
        example = new Example(directory);
    }

    private int run(String... options) {
        StringWriter outText = new StringWriter();
        StringWriter errText = new StringWriter();
        String[] args = Stream.concat(Stream.of("run", directory.toString(), "--kernels=scalar"), Stream.of(options))
                .toArray(String[]::new);
        int status = Main.execute(false, new PrintWriter(outText), new PrintWriter(errText), args);
        out = outText.toString();
        err = errText.toString();
        return status;
    }

    private void assertEnds(int status, String cause) {
        assertEquals(status, run(), err);
        assertTrue(
                err.startsWith("error: ") && err.contains(cause) && err.lines().count() == 1, err);
    }

    @ParameterizedTest
    @ValueSource(strings = {"swe", "mbhsgn"})
    void everyFortranRoutineDoesWhatItsJavaHookDoes(String model) throws IOException, InterruptedException {
        Terminal.assumeProgram("gfortran");
        example.write("setprob.data", "# drag\n\n1e-4 =: drag\n")
                .set("claw.data", "tfinal", "900")
                .set("claw.data", "bc_lower", "0 1")
                .set("claw.data", "num_aux", "4")
                .set("claw.data", "iout_aux", "4*1")
                .set("amr.data", "aux_type", "4*center")
                .set("qinit.data", "variable_eta_init", "T")
                .replace("gauges.data", "False False False", "F F F T");
        for (String file : List.of("Everything.java", "everything.f90")) {
            assertEquals(
                    0,
                    run(
                            "--model",
                            model,
                            "--threads=2",
                            "--routines",
                            "src/test/resources/routines/" + file,
                            "--outdir",
                            directory + "/" + file),
                    err);
        }
        assertTrue(out.contains("the drag is read"), out);
        List<double[]> java = Table.read(directory.resolve("Everything.java/fort.q0001"), 4);
        List<double[]> fortran = Table.read(directory.resolve("everything.f90/fort.q0001"), 4);
        assertEquals(java.size(), fortran.size());
        assertTrue(java.size() > 3 * 26 * 29, "there are finer levels");
        for (int n = 0; n < java.size(); n++) {
            assertArrayEquals(java.get(n), fortran.get(n), 1e-5);
        }
        // The first cell starts with a discharge of 3.8, and the side's has grown to 90.
        assertTrue(fortran.get(0)[1] > 15 && fortran.get(0)[1] < 90, "a current has come from the west");
        assertEquals(
                1e-4 * (50 - 36.1),
                Table.read(directory.resolve("everything.f90/gauge32412.txt"), 7)
                        .get(0)[6],
                1e-9);
    }

    @Test
    void aFortranStopFailsTheRunAndKeepsItsGauges() throws IOException, InterruptedException {
        Terminal.assumeProgram("gfortran");
        example.write("src2.f90", """
                subroutine src2(meqn, mbc, mx, my, x, y, dx, dy, q, maux, aux, t, dt)
                    real(8) :: t
                    if (t > 1) stop 'out of paddle data'
                end
                """);
        assertEnds(Main.FAILED, "source terms stopped the program, after printing: STOP out of paddle data");
        assertTrue(Table.read(directory.resolve("_output/gauge32412.txt"), 6).size() > 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "use geoclaw_module; sea_level = 1|qinit.f90, line 2: Variable 'sea_level' is PROTECTED",
                "use amr_module; x = lfine|not_in_jgeoclaw",
                "call valout()|qinit.f90: needs valout"
            })
    void fortranThatReachesIntoTheLibraryIsRefused(String body, String cause) throws IOException, InterruptedException {
        Terminal.assumeProgram("gfortran");
        example.write("qinit.f90", QINIT + body + "\nend\n");
        assertEnds(Main.BAD_INPUT, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "valout.f90|subroutine valout; end|valout.f90: replaces valout",
                "mine.f90|module qinit_module; end|mine.f90, line 1: replaces qinit_module",
                "qinit.f90|subroutine qinit(a, b); end|qinit has 2 arguments here, but 11",
                "qinit.f90|subroutine start; end|has no subroutine qinit",
                "notes.f90|subroutine notes; end|no routine that GeoClaw calls",
                "Makefile|SOURCES = ./rpn2_mine.f|rpn2_mine.f: replaces the Riemann solver",
                "Makefile|SOURCES = ./qinit.f90|qinit.f90: no such file",
                "A.java|class A { int a = \"\"; }|A.java, line 1: incompatible types",
                "A.java|class A {}|no class here implements"
            })
    void codeThatCannotBeUsedIsRefused(String file, String text, String cause) throws IOException {
        example.write(file, text);
        assertEnds(Main.BAD_INPUT, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c.setQ(1, 0, 0, 0.0 / 0)|set hu to NaN at x = -94.5",
                "c.q(0, 99, 0)|asked for cell (99, 0)",
                "c.setAux(1, 0, 0, 1)|capacity or latitude",
                "System.out.print(1 / c.ghosts() / (c.level() - 1))|threw java.lang.ArithmeticException"
            })
    void aJavaHookThatFailsIsNamedWithItsLine(String statement, String cause) throws IOException {
        example.write(
                "A.java",
                "import org.jgeoclaw.hooks.*;\nclass A implements Hooks.InitialState { public void initialState(Cells c) {\n"
                        + statement + ";}}");
        assertEnds(Main.FAILED, cause);
        assertTrue(err.contains("(A.java, line 3)"), err);
    }

    @Test
    void aRoutineThatTheMakefileDoesNotListIsNamedAndNotUsed() throws IOException {
        example.write("Makefile", "SOURCES = $(CLAW)/riemann/src/rpn2_geoclaw.f\n")
                .write("qinit.f90", QINIT + "stop\nend\n");
        assertEquals(0, run(), err);
        assertTrue(err.contains("qinit.f90 is not used"), err);
    }

    @Test
    void aLibraryThatIsNeitherInstalledNorCalledIsLeftOut() throws IOException, InterruptedException {
        Terminal.assumeProgram("gfortran");
        example.write("Makefile", "SOURCES = ./qinit.f90\nLFLAGS = -lno_such_library -lm\n")
                .write("qinit.f90", QINIT + "stop 'reached'\nend\n");
        assertEnds(Main.FAILED, "reached");
    }

    @Test
    void fortranSeesAnOldReleasesDefaultAndTheTimeOfARestart() throws IOException, InterruptedException {
        Terminal.assumeProgram("gfortran");
        example.write(
                "geoclaw.data",
                Files.readString(directory.resolve("geoclaw.data"))
                        .replaceAll(".*=: (sphere_source|speed_limit)\n", ""));
        example.set("claw.data", "checkpt_style", "-1");
        assertEquals(0, run(), err);
        example.set("claw.data", "restart", "T")
                .set("claw.data", "restart_file", "fort.chkaaaaa")
                .write("setprob.f90", """
        subroutine setprob
        use amr_module
        use geoclaw_module
        print '(a, i2, f6.1)', 'sees', sphere_source, tstart_thisrun
        end
        """);
        assertEquals(0, run(), err);
        assertTrue(out.contains("sees 0  60.0"), out);
    }

    @Test
    void fortranSeesTheSettingsOfFilesWithoutNames() throws IOException, InterruptedException {
        Terminal.assumeProgram("gfortran");
        example.set("geoclaw.data", "rho_air", "1.25")
                .set("claw.data", "cfl_desired", "0.5")
                .set("amr.data", "flag2refine_tol", "0.75")
                .write("src2.f90", """
                        subroutine src2(meqn, mbc, mx, my, x, y, dx, dy, q, maux, aux, t, dt)
                        use amr_module
                        use geoclaw_module
                        print '(a, 3f5.2)', 'sees', rho_air, cfl, tolsp
                        end
                        """);
        for (String name : List.of("claw", "amr", "geoclaw", "refinement", "qinit", "regions")) {
            example.write(
                    name + ".data",
                    Files.readString(directory.resolve(name + ".data")).replaceAll("=:.*", ""));
        }
        assertEquals(0, run(), err);
        assertTrue(out.contains("sees 1.25 0.50 0.75"), out);
    }

    @Test
    void earlierOutputCanBeKept() throws IOException {
        Files.writeString(Files.createDirectory(directory.resolve("_output")).resolve("fort.q0007"), "earlier");
        assertEquals(0, run("--keep-old"), err);
        Path aside = Path.of(out.lines().findFirst().orElseThrow().replaceFirst(".* now in ", ""));
        assertEquals("earlier", Files.readString(aside.resolve("fort.q0007")));
    }
}
