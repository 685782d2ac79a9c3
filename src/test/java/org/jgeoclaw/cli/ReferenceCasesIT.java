package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the product to the output of the Fortran programs, with their own time steps and refined regions. The cases
 * and their judge are kept outside the repository, in ../shared.
 */
class ReferenceCasesIT {
    private static final Path SHARED = Path.of("../shared");

    /** Cases that need a feature which is refused, or a user's routine. */
    private static final Pattern OUT_OF_SCOPE =
            Pattern.compile("(1d-|fgmax-|particles|storm-|netcdf-topo|eta-init-force-dry|version-|bowl-slosh).*");

    static List<String> cases() throws IOException {
        if (!Files.isDirectory(SHARED.resolve("cases"))) {
            return List.of("(none)");
        }
        try (Stream<Path> cases = Files.list(SHARED.resolve("cases"))) {
            return cases.filter(Files::isDirectory)
                    .map(path -> path.getFileName().toString())
                    .filter(name -> !OUT_OF_SCOPE.matcher(name).matches())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheFortransAnswer(String name) throws IOException, InterruptedException {
        Path reference = SHARED.resolve("cases").resolve(name);
        if (!Files.isDirectory(reference)) {
            System.out.println("SKIPPED: the reference cases are not in " + SHARED);
        }
        assumeTrue(Files.isDirectory(reference), "the reference cases are not in " + SHARED);
        Process judge = new ProcessBuilder(
                        "python3", SHARED.resolve("tools/check-case").toString(), "--strict", reference.toString())
                .redirectErrorStream(true)
                .start();
        String verdict = new String(judge.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        System.out.println(verdict.lines().findFirst().orElse(""));
        assertEquals(0, judge.waitFor(), verdict);
    }
}
