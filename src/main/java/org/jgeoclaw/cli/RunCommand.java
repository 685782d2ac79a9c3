package org.jgeoclaw.cli;

import java.nio.file.Path;
import org.jgeoclaw.output.OutputDirectory;
import org.jgeoclaw.workflow.ApplicationDirectory;
import org.jgeoclaw.workflow.Run;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Runs the application whose .data files are in DIR.",
        footer = "%nExample: jgeoclaw run examples/chile2010 --model mbhsgn")
final class RunCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "Default: the working directory.")
    private Path directory = Path.of("");

    @Option(
            names = "--outdir",
            paramLabel = "D",
            description = "Default: DIR/_output. Earlier frames and gauges in it are removed.")
    private @Nullable Path outputDirectory;

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        Path output = outputDirectory != null ? outputDirectory : directory.resolve("_output");
        Run run = options.run(ApplicationDirectory.load(directory, model.request()), output);
        OutputDirectory.prepare(output, directory);
        run.execute(spec.commandLine().getOut(), spec.commandLine().getErr());
    }
}
