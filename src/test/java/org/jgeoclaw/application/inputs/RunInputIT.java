package org.jgeoclaw.application.inputs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.cli.Invocation;
import org.jgeoclaw.io.text.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunInputIT {
    /** Copies the .data files into the working directory, with a tide, and makes a floor as deep as the tide is high. */
    private static final String WRITE = """
            import os, re, time
            def write(source, tide):
                for name in os.listdir(source):
                    if name.endswith('.data'):
                        text = open(os.path.join(source, name)).read()
                        with open(name, 'w') as file:
                            file.write(re.sub('.*=: sea_level', tide + ' =: sea_level', text))
                with open('floor.tt3', 'w') as file:
                    file.write('2\\n2\\n-130\\n-70\\n90\\n-99999\\n4*-' + tide + '\\n')
            """;

    @TempDir
    Path home;

    private Path application;

    @BeforeEach
    void makeApplication() throws IOException, InterruptedException {
        Terminal.assumeProgram("python3");
        application = home.resolve("coast");
        Files.createDirectories(application.resolve("usual"));
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/ensembles/application"))) {
            for (Path file : files.toList()) {
                Files.copy(file, application.resolve("usual").resolve(file.getFileName()));
            }
        }
    }

    private void setrun(String ending) throws IOException {
        Files.writeString(application.resolve("setrun.py"), WRITE + ending);
    }

    private Invocation run() {
        return Invocation.of("run", application, "--python", "python3");
    }

    /** The depth and the surface in the gauge's first row. */
    private List<Double> water(String output) throws IOException {
        String[] row = Files.readAllLines(application.resolve(output).resolve("gauge32412.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .findFirst()
                .orElseThrow()
                .strip()
                .split("\\s+", -1);
        return List.of(Double.parseDouble(row[2]), Double.parseDouble(row[5]));
    }

    @Test
    void runsSideBySideKeepTheirOwnInputAndARecordThatRepeatsThem() throws IOException, InterruptedException {
        // The first script goes on until the second run has either written its files or begun to wait.
        setrun("""
                write('usual', os.environ['TIDE'])
                open('wrote' + os.environ['TIDE'], 'w').close()
                while not (os.path.exists('wrote2') or 'Waiting' in open('log2').read()):
                    time.sleep(0.02)
                """);
        Terminal terminal = new Terminal(home);
        terminal.succeed(application, """
                export JGEOCLAW_PYTHON=python3; : >log2
                TIDE=1 jgeoclaw run --outdir one &
                until [ -e wrote1 ]; do kill -0 $!; sleep 0.02; done
                TIDE=2 jgeoclaw run --outdir two >>log2; wait $!
                mv one renamed; cd renamed; sha256sum -c jgeoclaw_run.txt; grep setrun.py jgeoclaw_run.txt
                mv ../renamed ../one
                """);
        assertEquals(List.of(2.0, 1.0), water("one"));
        assertEquals(List.of(4.0, 2.0), water("two"));

        assertEquals(
                -1,
                Files.mismatch(application.resolve("setrun.py"), application.resolve("one/jgeoclaw_input/setrun.py")));
        terminal.succeed(application, "cp -R one/jgeoclaw_input/* .");
        Invocation.of("run", application, "--no-setrun").succeeds();
        assertEquals(List.of(2.0, 1.0), water("_output"));
    }

    @Test
    void aNewRunRemovesTheEarlierCopiesButNothingOfTheUsers() throws IOException {
        setrun("write('usual', '1')\n");
        Path script = Files.writeString(application.resolve("old.py"), "");
        run().succeeds();
        Files.delete(script);
        run().succeeds();
        Path kept = application.resolve("_output/jgeoclaw_input");
        assertTrue(Files.exists(kept.resolve("floor.tt3")) && !Files.exists(kept.resolve("old.py")));
        Files.writeString(kept.resolve("notes.txt"), "");
        run().succeeds();
        assertTrue(Files.exists(kept.resolve("notes.txt")) && !Files.exists(kept.resolve("floor.tt3")));
    }

    @Test
    void aModelThatAnotherRunHasJustWrittenIsNotTakenOver() throws IOException {
        setrun("write('usual', '1')\n");
        Files.writeString(application.resolve("jgeoclaw.data"), "####\nhsgn =: model\n");
        run().isRefused("is left from an earlier setrun.py");
    }

    @Test
    void theDataFilesMayBeInOneSubfolder() throws IOException {
        setrun("os.makedirs('a/b', exist_ok=True); os.chdir('a/b'); write('../../usual', '3')\n");
        run().succeeds();
        assertEquals(List.of(6.0, 3.0), water("_output"));
        assertTrue(Files.exists(application.resolve("_output/claw.data")));
        setrun(
                "for name in 'ac':\n    os.makedirs(name, exist_ok=True); os.chdir(name); write('../usual', '1'); os.chdir('..')\n");
        run().isRefused("wrote .data files in several folders");
    }

    @Test
    void theInputIsMadeForAScriptThatLacksAFileAndForNoOtherFailure() throws IOException {
        Files.writeString(application.resolve("maketopo.py"), "open('tide.txt', 'w').write('4')\n");
        setrun("write('usual')\n");
        run().isRefused("setrun.py failed");
        assertFalse(Files.exists(application.resolve("tide.txt")));
        setrun("write('usual', open('tide.txt').read())\n");
        run().succeeds();
        assertEquals(List.of(8.0, 4.0), water("_output"));
    }

    @Test
    void aHookGoesOnReadingTheRunsOwnSettings() throws IOException {
        setrun("write('usual', '1')\n");
        Files.writeString(application.resolve("Late.java"), """
                import org.jgeoclaw.hooks.*;
                class Late implements Hooks.SourceTerms {
                    private final Problem problem;
                    Late(Problem problem) { this.problem = problem; }
                    public void sourceTerms(Cells cells, double dt) {
                        problem.directory().resolve("geoclaw.data").toFile().delete();
                        if (problem.number("geoclaw.data", "sea_level") != 1) throw new IllegalStateException();
                    }
                }
                """);
        run().succeeds();
        assertFalse(Files.exists(application.resolve("geoclaw.data")));
    }

    @Test
    void aFileThatChangesWhileItIsReadIsRefused() throws IOException {
        RunInput input = RunInput.of(application.resolve("usual"), new Sources());
        input.requireUnchanged();
        Files.writeString(application.resolve("usual/floor.tt3"), "");
        assertTrue(assertThrows(InputException.class, input::requireUnchanged)
                .getMessage()
                .contains("floor.tt3"));
    }
}
