package org.jgeoclaw.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.tools.report.ReportPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description =
                "Writes one page of HTML with the maps, gauges and timing of an output directory, jgeoclaw's or the Fortran's.",
        footer = "%nExample: jgeoclaw report _output --observed 32412=dart.txt \\%n    --compare _output_swe")
final class ReportCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "OUT", description = "Default: _output.")
    private Path directory = Path.of("_output");

    @Option(
            names = "--compare",
            paramLabel = "OUT",
            description = "Another run, to lay over the gauges. May be repeated.")
    private List<Path> others = new ArrayList<>();

    @Option(
            names = "--observed",
            paramLabel = "NUMBER=FILE|FOLDER",
            description =
                    "Rows of time (s) and elevation (m) to lay over a gauge, or a folder of such files, each with its"
                            + " gauge's number in its name. May be repeated.")
    private List<String> observations = new ArrayList<>();

    @Option(names = "--to", paramLabel = "FILE", description = "Default: OUT/report.html.")
    private @Nullable Path file;

    @Override
    public void run() {
        Path page = file != null ? file : directory.resolve("report.html");
        if (!page.toString().matches("(?is).*\\.html?")) {
            throw new InputException(page, "must end in .html");
        }
        ReportPage.write(directory, others, observations, page);
        spec.commandLine()
                .getOut()
                .println("The report is " + page.toAbsolutePath().normalize());
    }
}
