package org.jgeoclaw.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jgeoclaw.output.OutputDirectory;
import org.jgeoclaw.workflow.ApplicationDirectory;
import org.jgeoclaw.workflow.BeforeRun;
import org.jgeoclaw.workflow.Restart;
import org.jgeoclaw.workflow.Run;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Runs the application in DIR, from its setrun.py or else from its .data files.",
        footer = "%nExample: jgeoclaw run examples/chile2010 --model mbhsgn")
final class RunCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--outdir",
            paramLabel = "D",
            description = "Default: DIR/_output. Earlier frames and gauges in it are removed, except on a restart.")
    private @Nullable Path outputDirectory;

    @Option(
            names = "--keep-old",
            description = "First move an existing output directory aside, to a name with its date.")
    private boolean keepOld;

    @Mixin
    private ApplicationOptions application = new ApplicationOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Path directory = application.directory();
        Path output = outputDirectory != null ? outputDirectory : directory.resolve("_output");
        Run run = options.run(output);
        ApplicationDirectory.Loaded loaded = application.load(out, err);
        Optional<Path> checkpoint = Restart.file(loaded.application(), output);
        // A b4run.py may be about to bring the checkpoint.
        if (checkpoint.isPresent() && (Files.exists(checkpoint.get()) || !BeforeRun.isWanted(directory))) {
            Restart.read(loaded.application(), output);
        }
        if (keepOld) {
            (checkpoint.isPresent()
                            ? OutputDirectory.copyAside(output, directory)
                            : OutputDirectory.moveAside(output, directory))
                    .ifPresent(old -> out.println("The earlier output is now in " + old));
        }
        if (checkpoint.isEmpty()) {
            OutputDirectory.clear(output);
        }
        OutputDirectory.prepare(output, directory);
        if (BeforeRun.call(directory, output, application.scripts(), out, err)) {
            run.execute(loaded.reread(output, application.request()), output, out, err);
        } else {
            run.execute(loaded, directory, out, err);
        }
    }
}
