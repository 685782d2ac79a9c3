package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.application.routines.Shell;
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
        try (Stream<Path> cases = Files.list(SHARED.resolve("cases"));
                Stream<Path> more = Files.list(SHARED.resolve("more-cases"))) {
            return Stream.concat(cases, more)
                    .filter(Files::isDirectory)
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

    /** The cases that check-case starts through the launcher. The others share this JVM, and so its compiled kernels. */
    private static final Set<String> LAUNCHED =
            Set.of("flat-hump", "chile2010", "1d-okada-dtopo", "netcdf-topo", "restart-grid");

    /** The cases that record a slip of the Fortran's which is not copied. They are held to the wider tolerance. */
    private static final Set<String> WITH_SLIPS = Set.of("bench-sgn", "sgn-amr-latlon", "sgn-amr-shore");

    /** Runs a case here, and gives an executable that hands its output to the judge. */
    private static Path runHere(Path reference, Path scratch) throws IOException, InterruptedException {
        Path input = Files.createDirectory(scratch.resolve("input"));
        new Terminal(scratch)
                .succeed(
                        reference.resolve("input"),
                        "cp -R . " + Shell.quote(input) + "; chmod -R u+w " + Shell.quote(input));
        List<String> arguments = new ArrayList<>(List.of("run", input.toString(), "--no-setrun", "--kernels=vector"));
        String routine = ROUTINES.get(reference.getFileName().toString());
        if (routine != null) {
            if (routine.endsWith(".f90")) {
                Terminal.assumeProgram("gfortran");
            }
            if (routine.endsWith("Thacker.java")) {
                Files.writeString(input.resolve("setprob.data"), "1 =: radius\n0.1 =: depth\n0.5 =: offset\n");
            }
            arguments.add("--routines=" + Path.of(routine).toAbsolutePath());
        }
        StringWriter said = new StringWriter();
        PrintWriter log = new PrintWriter(said);
        assertEquals(0, Main.execute(false, log, log, arguments.toArray(String[]::new)), said::toString);
        Path courier = Files.writeString(
                scratch.resolve("courier"), "#!/bin/sh\ncp -R " + Shell.quote(input.resolve("_output")) + "/. .\n");
        assertTrue(courier.toFile().setExecutable(true));
        return courier;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheFortransAnswer(String name, @TempDir Path scratch) throws IOException, InterruptedException {
        Path reference = SHARED.resolve(Files.exists(SHARED.resolve("cases/" + name)) ? "cases" : "more-cases")
                .resolve(name);
        if (!Files.isDirectory(reference)) {
            System.out.println("SKIPPED: the reference cases are not in " + SHARED);
        }
        assumeTrue(Files.isDirectory(reference), "the reference cases are not in " + SHARED);
        Path executable =
                LAUNCHED.contains(name) ? Path.of("target/jgeoclaw/bin/xgeoclaw") : runHere(reference, scratch);
        List<String> command = new ArrayList<>(List.of(
                "python3",
                SHARED.resolve("tools/check-case").toString(),
                "--exe",
                executable.toString(),
                reference.toString()));
        if (!WITH_SLIPS.contains(name)) {
            command.add("--strict");
        }
        Process judge = new ProcessBuilder(command).redirectErrorStream(true).start();
        String verdict = new String(judge.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        System.out.println(verdict.lines().findFirst().orElse(""));
        assertEquals(0, judge.waitFor(), verdict);
    }
}
