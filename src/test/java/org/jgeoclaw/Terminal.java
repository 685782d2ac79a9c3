package org.jgeoclaw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Runs shell commands as a user would, with the installation's launchers on the path. */
public final class Terminal {
    private final Path home;
    private final Map<String, String> environment = new HashMap<>();

    /** Standard output and standard error. */
    public record Result(int status, String out, String err) {}

    /** {@code home} receives what is printed. What jgeoclaw keeps for its user goes to target. */
    public Terminal(Path home) {
        this.home = home;
        environment.put("PATH", Path.of("target/jgeoclaw/bin").toAbsolutePath() + ":" + System.getenv("PATH"));
        environment.put(
                "XDG_DATA_HOME", Path.of("target/test-data").toAbsolutePath().toString());
        environment.put(
                "XDG_CACHE_HOME", Path.of("target/test-cache").toAbsolutePath().toString());
        environment.put("JGEOCLAW_PYTHON", "jython");
    }

    public Result run(Path directory, String commands) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", commands).directory(directory.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("CLAW.*|MAKE.*|MFLAGS|FC|FFLAGS|B4RUN"));
        builder.environment().putAll(environment);
        Path out = home.resolve("out");
        Path err = home.resolve("err");
        int status = builder.redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Result(status, Files.readString(out), Files.readString(err));
    }

    /** Returns what commands that must succeed have printed. */
    public String succeed(Path directory, String commands) throws IOException, InterruptedException {
        Result result = run(directory, commands);
        assertEquals(0, result.status, result.out + result.err);
        return result.out;
    }

    /** Skips a test, visibly, on a machine that lacks a program. */
    public static void assumeProgram(String name) throws IOException, InterruptedException {
        boolean found =
                new ProcessBuilder("sh", "-c", "command -v " + name).start().waitFor() == 0;
        if (!found) {
            System.out.println("SKIPPED: there is no " + name);
        }
        assumeTrue(found, "there is no " + name);
    }
}
