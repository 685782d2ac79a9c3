package org.jgeoclaw.python.array;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built-in numpy, through the launcher, against a real one. */
class NumpyIT {
    private static final String SCRIPT =
            Path.of("clawdata/tests/numpy/results.py").toAbsolutePath().toString();
    private static final String LAUNCHER =
            Path.of("target/jgeoclaw/bin/jgeoclaw").toAbsolutePath().toString();
    private static final String ONLY_ON_JYTHON = "jython: ";
    private static final int LINES_OF_A_PROGRAM = 17;

    private record Result(int status, List<String> out, List<String> err) {}

    private static Result start(Path directory, String... command) throws IOException, InterruptedException {
        Path out = directory.resolve("out");
        Path err = directory.resolve("err");
        int status = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Result(status, Files.readAllLines(out), Files.readAllLines(err));
    }

    @TempDir
    static Path directory;

    private static Result jython;

    @BeforeAll
    static void runOnJython() throws IOException, InterruptedException {
        jython = start(directory, LAUNCHER, "python", "--python", "jython", SCRIPT);
        assertEquals(0, jython.status(), jython.err().toString());
    }

    private static boolean hasNumpy(String python) throws InterruptedException {
        try {
            return start(directory, python, "-c", "import numpy").status() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static String realPython() throws InterruptedException {
        String python = hasNumpy("python3") ? "python3" : "/usr/bin/python3";
        assumeTrue(hasNumpy(python), "no python3 with numpy to compare with");
        return python;
    }

    @Test
    void resultsAreThoseOfRealNumpy() throws IOException, InterruptedException {
        Result real = start(directory, realPython(), SCRIPT);
        assertEquals(0, real.status(), real.err().toString());

        List<String> ours = new ArrayList<>(jython.out());
        ours.removeIf(line -> line.startsWith(ONLY_ON_JYTHON));
        if (real.out().stream().noneMatch(line -> line.startsWith("2:"))) {
            ours.removeIf(line -> line.startsWith("2:"));
        }
        assertTrue(ours.size() > 1000, "only " + ours.size() + " results");
        assertEquals(real.out().size(), ours.size());
        for (int n = 0; n < ours.size(); n++) {
            assertEquals(real.out().get(n), ours.get(n));
        }
    }

    @Test
    void randomProgramsDoWhatTheyDoOnRealNumpy() throws IOException, InterruptedException {
        String python = realPython();
        String programs = Path.of(SCRIPT).resolveSibling("programs.py").toString();
        Result real = start(directory, python, programs, "0", "120");
        assertEquals(0, real.status(), real.err().toString());
        Result ours = start(directory, LAUNCHER, "python", "--python", "jython", programs, "0", "120");
        assertEquals(0, ours.status(), ours.err().toString());
        assertEquals(120 * LINES_OF_A_PROGRAM, real.out().size());
        assertIterableEquals(real.out(), ours.out());
    }

    @Test
    void whatIsMissingIsRefusedByName() {
        List<String> outcomes = jython.out().stream()
                .filter(line -> line.startsWith(ONLY_ON_JYTHON))
                .distinct()
                .toList();
        assertEquals(List.of(ONLY_ON_JYTHON + "as expected"), outcomes);
    }

    @Test
    void allThePlotsGiveOneNotice() {
        assertEquals(
                1,
                jython.err().stream()
                        .filter(line -> line.contains("plots are skipped"))
                        .count());
    }
}
