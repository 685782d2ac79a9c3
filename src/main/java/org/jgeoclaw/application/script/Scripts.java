package org.jgeoclaw.application.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jgeoclaw.io.text.InputException;
import org.jspecify.annotations.Nullable;

/** Runs the user's Python scripts, each in a process of its own. */
public final class Scripts {
    private final String python;

    /** Takes "auto", "jython", or the name or path of a Python 3. */
    public Scripts(String python) {
        this.python = python;
    }

    /**
     * Runs {@code SCRIPT ARGS...}, {@code -c CODE ARGS...} or {@code -m MODULE ARGS...} in an application's directory,
     * whose {@link ApplicationLock} the caller holds.
     *
     * @throws InputException if the script fails or exits with a status other than 0
     */
    public void run(Path directory, List<String> arguments, PrintWriter out, PrintWriter err) {
        Invocation invocation = Invocation.parse(directory, arguments);
        run(invocation, invocation, out, err);
    }

    /**
     * Like {@link #run}, but for a script of ours that runs a user's script. The Python is chosen to suit the user's
     * script.
     */
    public void runInPlaceOf(String script, Path directory, List<String> arguments, PrintWriter out, PrintWriter err) {
        run(Invocation.parse(directory, arguments), Invocation.parse(directory, List.of(script)), out, err);
    }

    /** Whether a script can only be run as Python 2, and so not from within a script of ours. */
    public static boolean isPython2(Path directory, String script) {
        return new Needs(Invocation.parse(directory, List.of(script))).isPython2();
    }

    private void run(Invocation invocation, Invocation subject, PrintWriter out, PrintWriter err) {
        int status = execute(invocation, Choice.of(python, subject), out, new Streams(out, err), true);
        if (status != 0) {
            throw new InputException(subject.name() + " failed with exit status " + status);
        }
    }

    /**
     * Runs a script on this process's own streams, as {@code python} would, and returns its exit status. "make data"
     * runs the setrun file this way, so a setrun file first waits for the application's lock.
     */
    public int runAttached(List<String> arguments, PrintWriter notices) {
        Path here = Path.of("");
        Invocation invocation = Invocation.parse(here, arguments);
        boolean isSetrun = invocation.kind() == Invocation.Kind.SCRIPT
                && (invocation.target().equals("setrun.py")
                        || invocation.arguments().equals(List.of("geoclaw")));
        ApplicationLock lock = isSetrun ? ApplicationLock.toWrite(here, notices, notices) : ApplicationLock.none(here);
        try (lock) {
            return execute(invocation, Choice.of(python, invocation), notices, null, isSetrun);
        }
    }

    private record Streams(PrintWriter out, PrintWriter err) {}

    private int execute(
            Invocation invocation, Choice choice, PrintWriter notices, @Nullable Streams streams, boolean isLocked) {
        if (!choice.notice().isEmpty()) {
            notices.println(choice.notice());
        }
        notices.flush();
        Path report = Installation.cache()
                .resolve("failure-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
        ProcessBuilder builder = new ProcessBuilder()
                .directory(invocation.directory().toAbsolutePath().toFile())
                .redirectInput(ProcessBuilder.Redirect.INHERIT);
        if (streams == null) {
            builder.inheritIO();
        }
        Map<String, String> environment = builder.environment();
        environment.put("JGEOCLAW_JAVA", Installation.java().toString());
        environment.put("JGEOCLAW_CLASSPATH", Installation.jar().toString());
        environment.put(
                "PWD", invocation.directory().toAbsolutePath().normalize().toString());
        if (environment.getOrDefault("CLAW", "").isEmpty()) {
            environment.put("CLAW", Installation.defaultClaw().toString());
        }
        if (isLocked) {
            environment.put(ApplicationLock.HELD, ApplicationLock.label(invocation.directory()));
        }
        choice.interpreter().configure(builder, invocation, report);
        try {
            int status = await(builder.start(), streams);
            choice.interpreter().finished();
            if (Files.exists(report)) {
                String cause = Files.readString(report);
                Files.delete(report);
                throw new InputException(cause);
            }
            return status;
        } catch (IOException e) {
            throw new InputException(invocation.name() + " cannot be run: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InputException(invocation.name() + " was interrupted");
        }
    }

    private static int await(Process process, @Nullable Streams streams) throws InterruptedException {
        // A script must not go on writing files after jgeoclaw has been killed.
        Thread stop = new Thread(process::destroy);
        Runtime.getRuntime().addShutdownHook(stop);
        try {
            if (streams != null) {
                Thread errors = new Thread(() -> copy(process.getErrorStream(), streams.err()));
                errors.start();
                copy(process.getInputStream(), streams.out());
                errors.join();
            }
            return process.waitFor();
        } finally {
            process.destroy();
        }
    }

    private static void copy(InputStream from, PrintWriter to) {
        char[] buffer = new char[8192];
        try (Reader reader = new InputStreamReader(from, StandardCharsets.UTF_8)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                to.write(buffer, 0, count);
                to.flush();
            }
        } catch (IOException e) {
            to.println("warning: the rest of the script's output is lost: " + e.getMessage());
        }
    }
}
