package org.jgeoclaw.cli;

import java.nio.file.Path;
import org.jgeoclaw.input.ApplicationReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "xgeoclaw",
        description =
                "Stands in for Fortran GeoClaw's executable: reads the .data files in the working directory and writes beside them.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class)
final class XgeoclawCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public void run() {
        Path here = Path.of("");
        options.run(model.request().applyTo(ApplicationReader.read(here)), here)
                .execute(spec.commandLine().getOut(), spec.commandLine().getErr());
    }
}
