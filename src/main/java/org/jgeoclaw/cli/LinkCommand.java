package org.jgeoclaw.cli;

import java.nio.file.Path;
import org.jgeoclaw.application.Summary;
import org.jgeoclaw.application.make.Linker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "link", hidden = true, description = "Makes an application's executable, for its Makefile.")
final class LinkCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "EXE")
    private Path executable = Path.of("");

    @Override
    public void run() {
        Linker.link(
                executable,
                System.getenv(),
                warning -> Summary.warn(spec.commandLine().getErr(), warning));
    }
}
