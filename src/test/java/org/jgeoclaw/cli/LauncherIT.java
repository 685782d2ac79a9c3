package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jgeoclaw.Example;
import org.jgeoclaw.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installed launchers, started as users start them. */
class LauncherIT {
    @TempDir
    Path directory;

    private record Result(int status, String out, String err) {}

    private Result start(Path workingDirectory, String threads, String... command)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(workingDirectory.toFile());
        builder.environment().put("OMP_NUM_THREADS", threads);
        builder.redirectOutput(directory.resolve("out").toFile())
                .redirectError(directory.resolve("err").toFile());
        int status = builder.start().waitFor();
        return new Result(
                status, Files.readString(directory.resolve("out")), Files.readString(directory.resolve("err")));
    }

    @Test
    void aMovedInstallationRunsThroughALinkWithVectorsAndNoWarnings() throws IOException, InterruptedException {
        Path moved = directory.resolve("two words");
        assertEquals(
                0,
                start(Path.of("."), "", "cp", "-R", "target/jgeoclaw", moved.toString())
                        .status());
        Path application = new Example(directory.resolve("application")).directory();
        Path link = Files.createSymbolicLink(application.resolve("solver"), Path.of("../two words/bin/xgeoclaw"));

        Result result = start(application, "3", link.toString(), "--kernels", "vector");
        assertEquals(new Result(0, result.out(), ""), result);
        assertTrue(result.out().contains("threads: 3; kernels: vector"), result.out());
        assertTrue(Files.exists(application.resolve("fort.t0001")));
    }

    /** Two lanes have code of their own. */
    @Test
    void narrowVectorsGiveTheScalarBits() throws IOException, InterruptedException {
        Path application = new Example(directory.resolve("application")).directory();
        new Terminal(directory).succeed(application, """
                export JGEOCLAW_JAVA_OPTIONS=-XX:MaxVectorSize=16
                jgeoclaw run --model hsgn --kernels vector --outdir vector
                jgeoclaw run --model hsgn --kernels scalar --outdir scalar
                """);
        assertTrue(Files.readString(application.resolve("vector/timing.txt")).contains("2 lanes"));
        assertEquals(
                -1, Files.mismatch(application.resolve("vector/fort.q0001"), application.resolve("scalar/fort.q0001")));
    }

    @Test
    void netcdfIsReadInSilenceAndItsLibrariesAreLoadedOnlyForIt() throws IOException, InterruptedException {
        Example example = new Example(directory.resolve("application"));
        String check = "JGEOCLAW_JAVA_OPTIONS=-Xlog:class+load:file=classes jgeoclaw check .";
        Path classes = example.directory().resolve("classes");
        Terminal terminal = new Terminal(directory);
        terminal.succeed(example.directory(), check);
        assertFalse(Pattern.compile("\\] (ucar|io\\.jhdf|org\\.slf4j)\\.")
                .matcher(Files.readString(classes))
                .find());

        Path globe = Path.of("src/test/resources/netcdf/packed.nc").toAbsolutePath();
        example.replace("topo.data", "etopo5_chile.tt3", globe.toString()).replace("topo.data", "3   # topo_type", "4");
        Terminal.Result result = terminal.run(example.directory(), check);
        assertEquals(new Terminal.Result(0, result.out(), ""), result);
        assertTrue(Files.readString(classes).contains("] ucar."));
    }

    @Test
    void theUsersHeapAndCollectorComeBeforeOursAndAnImpossibleHeapIsNamed() throws IOException, InterruptedException {
        Terminal terminal = new Terminal(directory);
        terminal.succeed(directory, "JGEOCLAW_JAVA_OPTIONS='-Xmx48m -XX:+UseSerialGC' jgeoclaw python -c 1");
        for (String heap : new String[] {"-Xmx64", "-Xmx1.5g", "-Xmx8gb"}) {
            Terminal.Result result = terminal.run(directory, "JGEOCLAW_JAVA_OPTIONS=" + heap + " jgeoclaw --version");
            assertEquals(2, result.status());
            assertTrue(result.err().startsWith("error: the Java option " + heap + " must be"), result.err());
        }
    }

    @Test
    void aDataFileThatCannotFitIsRefusedBeforeTheHeapFills() throws IOException, InterruptedException {
        Path application = new Example(directory.resolve("application")).directory();
        Files.writeString(application.resolve("regions.data"), "0\n" + "1 1 1 1 1\n".repeat(200_000));
        Terminal.Result result = new Terminal(directory).run(application, "JGEOCLAW_JAVA_OPTIONS=-Xmx48m xgeoclaw");
        assertEquals(2, result.status());
        assertTrue(result.err().contains("regions.data: is too long to hold: it needs 93 MB"), result.err());
    }

    @Test
    void anEmptyDirectoryIsBadInput() throws IOException, InterruptedException {
        Result result = start(
                directory,
                "1",
                Path.of("target/jgeoclaw/bin/xgeoclaw").toAbsolutePath().toString());
        assertEquals(new Result(2, "", "error: claw.data: no such file\n"), result);
    }
}
