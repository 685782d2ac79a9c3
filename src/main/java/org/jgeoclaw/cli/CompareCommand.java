package org.jgeoclaw.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jgeoclaw.application.Summary;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.OutputFiles;
import org.jgeoclaw.tools.compare.Comparison;
import org.jgeoclaw.tools.compare.Criteria;
import org.jgeoclaw.tools.compare.Report;
import org.jgeoclaw.tools.compare.Sides;
import org.jgeoclaw.tools.compare.Tolerance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = "Compares two output directories, jgeoclaw's or the Fortran's. The exit status is 0 if they"
                + " agree, 1 if not, and 2 if they cannot be read.",
        footer =
                "%nExample: jgeoclaw compare _output_fortran _output --rtol 1e-3,frames=1e-2 \\%n    --csv differences.csv")
final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "A", description = "An output directory.")
    private Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "Another.")
    private Path second = Path.of("");

    @Option(names = "--all", description = "A row for every field, and not only for each item's worst.")
    private boolean all;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Also write a row for every field there. With -, print them instead of the table.")
    private @Nullable Path csv;

    @Mixin
    private CriteriaOptions options = new CriteriaOptions();

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Criteria criteria = options.criteria(Tolerance.DEFAULT, false);
        Results a = Results.require(first);
        Results b = Results.require(second);
        if (csv != null) {
            requireHarmless(csv);
        }
        if (a.isSameAs(b)) {
            Summary.warn(spec.commandLine().getErr(), "A and B are the same directory");
        }
        Comparison comparison = Comparison.of(a, b, criteria, new Sides("A", "B"));

        if (Path.of("-").equals(csv)) {
            out.print(Report.csv(comparison));
        } else {
            if (csv != null) {
                OutputFiles.replace(
                        csv, file -> file.write(Report.csv(comparison).getBytes(StandardCharsets.UTF_8)));
            }
            out.println("A: " + first);
            out.println("B: " + second);
            out.println();
            Report.printTable(comparison, all ? Report.Detail.ALL : Report.Detail.ITEMS, out);
            out.println();
            out.println(comparison.conclusion());
        }
        out.flush();
        return comparison.agrees() ? 0 : Main.DIFFERENT;
    }

    /** Checks that the CSV file can safely be written. This is done first, since a comparison can take minutes. */
    private static void requireHarmless(Path file) {
        Path name = file.getFileName();
        if (name == null || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new InputException(file, "is not a file; --csv takes a file's name, or - to print");
        }
        if (Results.isResult(name.toString())) {
            throw new InputException(file, "is the name of a run's own file; choose another for --csv");
        }
        if (!Files.isDirectory(file.toAbsolutePath().resolveSibling(""))) {
            throw new InputException(file, "its directory does not exist");
        }
    }
}
