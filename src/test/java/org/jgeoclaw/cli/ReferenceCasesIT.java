package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.workflow.routines.Shell;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the product to the output of the Fortran programs, with their own time steps and refined regions. The cases
 * and their judge are kept outside the repository, in ../shared.
 */
class ReferenceCasesIT {
    private static final Path SHARED = Path.of("../shared");

    static List<String> cases() throws IOException {
        if (!Files.isDirectory(SHARED.resolve("cases"))) {
            return List.of("(none)");
        }
        try (Stream<Path> cases = Files.list(SHARED.resolve("cases"))) {
            return cases.filter(Files::isDirectory)
                    .map(path -> path.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    /** The routine that each case with an initial or boundary condition of its own needs. */
    private static final Map<String, String> ROUTINES = Map.of(
            "bowl-slosh",
            "examples/bowl-slosh/Thacker.java",
            "bowl-slosh-amr",
            "examples/bowl-slosh/Thacker.java",
            "1d-ocean-shelf-beach",
            "src/test/resources/routines/gaussian.f90",
            "1d-matsuyama-swe",
            "examples/matsuyama/Paddle.java",
            "1d-matsuyama-sgn",
            "examples/matsuyama/Paddle.java");

    /** A wrapper that adds a routine, and the settings that the bowl's reads. */
    private static Path withRoutine(Path executable, Path routine, Path scratch) throws IOException {
        Path wrapper = Files.writeString(
                scratch.resolve("wrapper"),
                "#!/bin/sh\nprintf '1 =: radius\\n0.1 =: depth\\n0.5 =: offset\\n' >setprob.data\nexec "
                        + Shell.quote(executable) + " --routines " + Shell.quote(routine.toAbsolutePath()) + "\n");
        assertTrue(wrapper.toFile().setExecutable(true));
        return wrapper;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheFortransAnswer(String name, @TempDir Path scratch) throws IOException, InterruptedException {
        Path reference = SHARED.resolve("cases").resolve(name);
        if (!Files.isDirectory(reference)) {
            System.out.println("SKIPPED: the reference cases are not in " + SHARED);
        }
        assumeTrue(Files.isDirectory(reference), "the reference cases are not in " + SHARED);
        Path executable = Path.of("target/jgeoclaw/bin/xgeoclaw").toAbsolutePath();
        String routine = ROUTINES.get(name);
        if (routine != null) {
            if (routine.endsWith(".f90")) {
                Terminal.assumeProgram("gfortran");
            }
            executable = withRoutine(executable, Path.of(routine), scratch);
        }
        Process judge = new ProcessBuilder(
                        "python3",
                        SHARED.resolve("tools/check-case").toString(),
                        "--strict",
                        "--exe",
                        executable.toString(),
                        reference.toString())
                .redirectErrorStream(true)
                .start();
        String verdict = new String(judge.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        System.out.println(verdict.lines().findFirst().orElse(""));
        assertEquals(0, judge.waitFor(), verdict);
    }
}
