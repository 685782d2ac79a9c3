package org.jgeoclaw.tools.regression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgeoclaw.Example;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The regression command, which starts the installed launcher, and the targets that call it. */
class RegressionIT {
    @TempDir
    Path directory;

    private void expect(int status, String phrase, String... options) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        String[] args = Stream.concat(Stream.of("regression", directory.toString()), Stream.of(options))
                .toArray(String[]::new);
        assertEquals(status, Main.execute(false, writer, writer, args), text.toString());
        assertTrue(text.toString().contains(phrase), text.toString());
    }

    @Test
    void anApplicationIsHeldToItsStoredResults() throws IOException {
        Example example = new Example(directory).set("amr.data", "amr_levels_max", "1");
        expect(2, "no results are stored yet");
        expect(0, "stored jgeoclaw's own results", "--update", "--run-options", "--kernels scalar");

        Path copy =
                Files.move(directory.resolve("_regression").resolve(directory.getFileName()), directory.resolve("f"));
        expect(2, "was written by jgeoclaw", "--update", "--fortran", copy.toString());
        Files.delete(copy.resolve("timing.txt"));
        expect(0, "stored the Fortran's results", "--update", "--fortran", copy.toString());
        expect(2, "so they are kept", "--update");
        expect(0, "against the Fortran's results: agree", "--exact", "--run-options", "--kernels scalar");

        example.set("geoclaw.data", "gravity", "9.8");
        expect(1, "DIFFER", "--run-options", "--kernels scalar");
        assertFalse(Files.exists(directory.resolve("_output")));
    }

    @Test
    void aCaseThatLacksWhatItNeedsIsSkippedInTheOpen() throws IOException {
        new Example(directory).set("amr.data", "amr_levels_max", "1");
        Files.writeString(
                Files.createDirectories(directory.resolve("regression/plain")).resolve("settings.txt"), "");
        Files.writeString(
                Files.createDirectories(directory.resolve("regression/needy")).resolve("settings.txt"),
                "needs = PATH NO_SUCH_VARIABLE\n");
        expect(0, "needy: SKIPPED, since it needs NO_SUCH_VARIABLE to be set", "--update");
        expect(2, "needs NO_SUCH_VARIABLE to be set", "--case", "needy");
    }

    /** Their stored results are the Fortran's, so this holds without the reference cases too. */
    @ParameterizedTest
    @ValueSource(strings = {"bowl-slosh", "coast-short", "nthmp-bp1-coarse"})
    void aStoredCaseAgreesWithTheFortran(String name) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        "target/jgeoclaw/bin/jgeoclaw", "regression", "--workdir", directory.toString(), "--case", name)
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), said);
        assertTrue(said.contains("against the Fortran's results: agree"), said);
    }

    @Test
    void everyExampleHasACase() throws IOException {
        try (Stream<Path> examples = Files.walk(Path.of("examples"), 2)) {
            assertEquals(
                    examples.filter(example -> Files.exists(example.resolve("setrun.py"))
                                    && !example.getFileName().toString().startsWith("_"))
                            .map(Path::getFileName)
                            .collect(Collectors.toSet()),
                    Case.in(Path.of(""), List.of()).stream()
                            .map(subject -> subject.application().getFileName())
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void anApplicationsMakefileHasTheTargetsUnlessItHasItsOwn() throws IOException, InterruptedException {
        Files.writeString(directory.resolve("Makefile"), """
                include $(CLAW)/clawutil/src/Makefile.common
                regression:
                \t@echo its own
                """);
        String said = new Terminal(directory).succeed(directory, """
                eval "$(jgeoclaw env)"
                make regression 2>&1
                make -n -o data -o xgeoclaw compare FORTRAN=_output COMPARE_OPTIONS=--exact
                make -n regression-update FORTRAN=_output
                """);
        String command = "jgeoclaw regression --fortran '_output' --run-options '--no-setrun --routines xgeoclaw' ";
        assertEquals("its own\n" + command + "--exact\n" + command + "--update\n", said.replaceAll("/\\S*/", ""));
    }
}
