package org.jgeoclaw.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.application.OkadaSource;
import org.jgeoclaw.application.Summary;
import org.jgeoclaw.effects.SourceReview;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.terrain.okada.Fault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "okada",
        sortOptions = false,
        description = "Writes the uplift from slip on one rectangular fault (Okada, 1985) as a dtopo file of type 3.",
        footer =
                "%nExample: jgeoclaw okada quake.dtt3 --longitude=-72.668 --latitude=-35.826 \\%n    --depth=35e3 --strike=16"
                        + " --dip=14 --rake=104 --slip=15 --length=450e3 \\%n    --width=100e3 --extent=-77,-67,-40,-30")
final class OkadaCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The file to write.")
    private Path file = Path.of("");

    @Option(
            names = "--longitude",
            required = true,
            converter = Converters.Finite.class,
            description = "Of the middle of the top edge.")
    private double longitude;

    @Option(
            names = "--latitude",
            required = true,
            converter = Converters.Finite.class,
            description = "Of the middle of the top edge.")
    private double latitude;

    @Option(
            names = "--depth",
            required = true,
            converter = Converters.Finite.class,
            description = "Of the top edge, in metres.")
    private double depth;

    @Option(
            names = "--strike",
            required = true,
            converter = Converters.Finite.class,
            description = "Degrees clockwise from north.")
    private double strike;

    @Option(
            names = "--dip",
            required = true,
            converter = Converters.Positive.class,
            description = "Degrees down, to the right of the strike.")
    private double dip;

    @Option(
            names = "--rake",
            required = true,
            converter = Converters.Finite.class,
            description = "Degrees; 90 is a thrust.")
    private double rake;

    @Option(names = "--slip", required = true, converter = Converters.Finite.class, description = "Metres.")
    private double slip;

    @Option(
            names = "--length",
            required = true,
            converter = Converters.Positive.class,
            description = "Metres along the strike.")
    private double length;

    @Option(
            names = "--width",
            required = true,
            converter = Converters.Positive.class,
            description = "Metres down the dip.")
    private double width;

    @Option(
            names = "--extent",
            required = true,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "W,E,S,N",
            converter = Converters.Finite.class,
            description = "The longitudes and latitudes to cover.")
    private List<Double> extent = new ArrayList<>();

    @Option(
            names = "--spacing",
            converter = Converters.Positive.class,
            description = "Degrees between points. Default: ${DEFAULT-VALUE}.")
    private double spacing = 0.05;

    @Option(
            names = "--time",
            converter = Converters.Finite.class,
            description = "Of the rupture, in seconds. Default: ${DEFAULT-VALUE}.")
    private double time = 1;

    @Override
    public void run() {
        if (extent.size() != 4) {
            throw new InputException("--extent needs four numbers: west,east,south,north");
        }
        SourceReview review = OkadaSource.write(
                file,
                new Fault(longitude, latitude, depth, strike, dip, rake, slip, length, width),
                new Rectangle(extent.get(0), extent.get(1), extent.get(2), extent.get(3)),
                spacing,
                time);
        spec.commandLine().getOut().println(review.description());
        spec.commandLine().getOut().flush();
        review.warnings().forEach(warning -> Summary.warn(spec.commandLine().getErr(), warning));
    }
}
