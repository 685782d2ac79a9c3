package org.jgeoclaw.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.application.Console;
import org.jgeoclaw.io.write.RunRecord;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** Parses the command line, and runs the command that it names. */
@Command(
        name = "jgeoclaw",
        description = "Simulates tsunamis and floods from GeoClaw's input files.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Commands.Version.class)
final class Commands {
    private static final List<Class<?>> COMMANDS = List.of(
            NewCommand.class,
            RunCommand.class,
            CheckCommand.class,
            DataCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            EnsembleCommand.class,
            CompareCommand.class,
            RegressionCommand.class,
            PythonCommand.class,
            EnvCommand.class,
            LinkCommand.class,
            OkadaCommand.class,
            CompletionCommand.class);

    private Commands() {}

    /**
     * Builds the parser. Picocli is slow to set up each command, so if the arguments name one, only that one is added.
     */
    static CommandLine commands(String... args) {
        CommandLine line = new CommandLine(new Commands());
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getSimpleName().toLowerCase(Locale.ROOT).equals(args[0] + "command"))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    static int execute(boolean asFortranExecutable, PrintWriter out, PrintWriter err, String... args) {
        return (asFortranExecutable ? new CommandLine(new XgeoclawCommand()) : commands(args))
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, unused) -> {
                    String command = e.getCommandLine().getCommandSpec().qualifiedName();
                    return Main.report(err, Main.BAD_INPUT, e.getMessage() + " (see '" + command + " --help')");
                })
                .setExecutionExceptionHandler((e, unused, parsed) -> Main.explain(err, e))
                .execute(args);
    }

    /** Returns the console that a command prints to, which also carries the command line as it was typed. */
    static Console console(CommandSpec spec) {
        CommandSpec root = spec.root();
        String typed = root.name() + " "
                + String.join(" ", root.commandLine().getParseResult().originalArgs());
        return Console.of(spec.commandLine().getOut(), spec.commandLine().getErr(), typed);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {RunRecord.version()};
        }
    }
}
