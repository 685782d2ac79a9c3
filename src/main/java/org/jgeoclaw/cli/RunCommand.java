package org.jgeoclaw.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jgeoclaw.application.ApplicationDirectory;
import org.jgeoclaw.application.OutputSetup;
import org.jgeoclaw.application.Run;
import org.jgeoclaw.application.inputs.RunInput;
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
        Run run = options.run(output, Commands.console(spec));
        ApplicationDirectory.Loaded loaded = application.hold(out, err);
        RunInput input = loaded.input();
        try (input) {
            new OutputSetup(directory, application.scripts(), application.request(), keepOld, options.resumes())
                    .run(run, loaded);
        }
    }
}
