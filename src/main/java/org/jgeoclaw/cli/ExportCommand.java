package org.jgeoclaw.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.leftover.ExportRecord;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.tools.export.Export;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description =
                "Writes an output directory's frames, fgout and fgmax grids as CF NetCDF, its gauges as CSV, and its"
                        + " frames for ParaView too.",
        footer = "%nExample: jgeoclaw export _output --only frames --level 3 \\%n    --region=-77,-70,-40,-31")
final class ExportCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "OUT", description = "Default: _output.")
    private Path directory = Path.of("_output");

    @Option(names = "--to", paramLabel = "DIR", description = "Default: OUT/export.")
    private @Nullable Path target;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "Some of frames, fgout, fgmax, gauges and vtk.")
    private List<Export.Part> parts = new ArrayList<>();

    @Option(
            names = "--level",
            paramLabel = "N",
            description = "The level on whose cells frames.nc is. Default: the finest with at most 4 million of them.")
    private int level;

    @Option(
            names = "--region",
            split = ",",
            paramLabel = "W,E,S,N",
            hideParamSyntax = true,
            description = "The part of the domain that frames.nc holds.")
    private List<Double> region = new ArrayList<>();

    @Override
    public void run() {
        Rectangle area =
                region.size() == 4 ? new Rectangle(region.get(0), region.get(1), region.get(2), region.get(3)) : null;
        if (!region.isEmpty() && (area == null || area.isEmpty())) {
            throw new InputException("--region must be west,east,south,north, with west < east and south < north");
        }
        if (level < 0) {
            throw new InputException("--level must be positive");
        }
        if ((level > 0 || area != null) && !parts.isEmpty() && !parts.contains(Export.Part.FRAMES)) {
            throw new InputException("--level and --region are for frames, which --only leaves out");
        }
        Export export = new Export(
                Results.require(directory),
                target != null ? target : directory.resolve(ExportRecord.DEFAULT_DIRECTORY),
                level,
                area,
                spec.commandLine().getOut(),
                spec.commandLine().getErr());
        for (Export.Part part : parts) {
            if (!export.has(part)) {
                throw new InputException(
                        directory, "has nothing to export as " + part.name().toLowerCase(Locale.ROOT));
            }
        }
        export.write(parts.isEmpty() ? EnumSet.allOf(Export.Part.class) : EnumSet.copyOf(parts));
    }
}
