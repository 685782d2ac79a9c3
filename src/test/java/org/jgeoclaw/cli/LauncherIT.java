package org.jgeoclaw.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jgeoclaw.Example;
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

    @Test
    void anEmptyDirectoryIsBadInput() throws IOException, InterruptedException {
        Result result = start(
                directory,
                "1",
                Path.of("target/jgeoclaw/bin/xgeoclaw").toAbsolutePath().toString());
        assertEquals(new Result(2, "", "error: claw.data: no such file\n"), result);
    }
}
