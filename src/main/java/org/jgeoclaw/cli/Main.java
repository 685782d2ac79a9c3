package org.jgeoclaw.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.grid.MappingException;
import org.jgeoclaw.input.InputException;
import org.jgeoclaw.output.OutputException;
import org.jgeoclaw.simulation.SimulationFailure;
import org.jgeoclaw.terrain.MissingTopographyException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. */
@Command(
        name = "jgeoclaw",
        description = "Simulates tsunamis and floods from GeoClaw's input files.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class)
public final class Main {
    static final int DIFFERENT = 1;
    static final int BAD_INPUT = 2;
    static final int FAILED = 3;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            DataCommand.class,
            CompareCommand.class,
            RegressionCommand.class,
            PythonCommand.class,
            EnvCommand.class,
            LinkCommand.class,
            OkadaCommand.class);

    private Main() {}

    /** Modelling a command takes picocli a while, so all are added only if the arguments name none. */
    private static CommandLine commands(String... args) {
        CommandLine line = new CommandLine(new Main());
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getSimpleName().toLowerCase(Locale.ROOT).equals(args[0] + "command"))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    /** The launcher sets the property {@code jgeoclaw.program} to its own name. */
    public static void main(String[] args) {
        Charset charset = Charset.defaultCharset();
        PrintWriter out = new PrintWriter(System.out, true, charset);
        PrintWriter err = new PrintWriter(System.err, true, charset);
        System.exit(execute("xgeoclaw".equals(System.getProperty("jgeoclaw.program")), out, err, args));
    }

    /** Runs {@code jgeoclaw}, or else {@code xgeoclaw}, and returns its exit status. */
    static int execute(boolean asFortranExecutable, PrintWriter out, PrintWriter err, String... args) {
        try {
            return (asFortranExecutable ? new CommandLine(new XgeoclawCommand()) : commands(args))
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((e, unused) -> {
                        String command = e.getCommandLine().getCommandSpec().qualifiedName();
                        return report(err, BAD_INPUT, e.getMessage() + " (see '" + command + " --help')");
                    })
                    .setExecutionExceptionHandler((e, unused, parsed) -> explain(err, e))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return report(
                    err,
                    FAILED,
                    "the " + megabytes
                            + " MB of memory are used up; refine less, or allow more with JGEOCLAW_JAVA_OPTIONS=-Xmx<size>");
        }
    }

    private static int explain(PrintWriter err, Exception e) {
        if (e instanceof InputException || e instanceof MissingTopographyException || e instanceof MappingException) {
            return report(err, BAD_INPUT, e.getMessage());
        }
        if (e instanceof SimulationFailure) {
            return report(err, FAILED, "the run failed " + e.getMessage());
        }
        if (e instanceof OutputException) {
            return report(err, FAILED, e.getMessage());
        }
        e.printStackTrace(err);
        return report(err, FAILED, "this is a fault in jgeoclaw itself; please report it with the lines above");
    }

    private static int report(PrintWriter err, int status, @Nullable String message) {
        err.println("error: " + message);
        err.flush();
        return status;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"jgeoclaw " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
