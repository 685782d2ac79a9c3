package org.jgeoclaw.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.jgeoclaw.application.Console;
import org.jgeoclaw.application.RunStopped;
import org.jgeoclaw.grid.MappingException;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputException;
import org.jgeoclaw.parallel.Memory;
import org.jgeoclaw.simulation.monitor.SimulationFailure;
import org.jgeoclaw.terrain.MissingTopographyException;
import org.jspecify.annotations.Nullable;

/** Starts the program, and turns a failure into a message and an exit status. */
public final class Main {
    public static final int DIFFERENT = 1;
    public static final int BAD_INPUT = 2;
    public static final int FAILED = 3;

    private Main() {}

    /** The launcher sets the property {@code jgeoclaw.program} to its own name. */
    public static void main(String[] args) {
        Charset charset = Charset.defaultCharset();
        PrintWriter out = new PrintWriter(System.out, true, charset);
        PrintWriter err = new PrintWriter(System.err, true, charset);
        System.exit(execute("xgeoclaw".equals(System.getProperty("jgeoclaw.program")), out, err, args));
    }

    /** Runs the command line as {@code jgeoclaw} or as {@code xgeoclaw}, and returns the exit status. */
    public static int execute(boolean asFortranExecutable, PrintWriter out, PrintWriter err, String... args) {
        try {
            // Clawpack starts xgeoclaw with no arguments. Skipping picocli then saves the tenth of a second that it
            // takes to load.
            if (asFortranExecutable && args.length == 0) {
                new XgeoclawCommand().run(Console.of(out, err, "xgeoclaw"));
                return 0;
            }
            return Commands.execute(asFortranExecutable, out, err, args);
        } catch (RuntimeException e) {
            return explain(err, e);
        } catch (OutOfMemoryError e) {
            return report(err, FAILED, "memory ran out: " + Memory.shortage());
        }
    }

    static int explain(PrintWriter err, Exception e) {
        if (e instanceof InputException || e instanceof MissingTopographyException || e instanceof MappingException) {
            return report(err, BAD_INPUT, e.getMessage());
        }
        if (e instanceof RunStopped stopped) {
            return report(err, stopped.status(), e.getMessage());
        }
        if (e instanceof SimulationFailure) {
            return report(err, FAILED, "the run failed " + e.getMessage());
        }
        if (e instanceof OutputException) {
            return report(err, FAILED, e.getMessage());
        }
        if (e.getCause() instanceof OutOfMemoryError) {
            return report(err, FAILED, "memory ran out: " + Memory.shortage());
        }
        e.printStackTrace(err);
        return report(err, FAILED, "this is a fault in jgeoclaw itself; please report it with the lines above");
    }

    static int report(PrintWriter err, int status, @Nullable String message) {
        err.println("error: " + message);
        err.flush();
        return status;
    }
}
