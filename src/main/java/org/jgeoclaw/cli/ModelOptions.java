package org.jgeoclaw.cli;

import org.jgeoclaw.application.ModelRequest;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.forcing.Sponge;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the equations. Each overrules the setting of its name in jgeoclaw.data. */
final class ModelOptions {
    @Option(
            names = "--model",
            paramLabel = "swe|mbhsgn|hsgn|sgn|mbsgn|ms",
            description = "The equations; mbsgn is available only in one dimension. Default: the application's own.")
    private ModelRequest.@Nullable Kind kind;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            converter = Converters.Positive.class,
            description =
                    "A hyperbolic model's relaxation speed over sqrt(g H). Default: that of bouss.data, or one that follows the width of each cell, up to 2.")
    private @Nullable Double alpha;

    @Option(
            names = "--transition-depth",
            paramLabel = "METRES",
            converter = Converters.Positive.class,
            description =
                    "A dispersive model is SWE in shallower water. Default: that of bouss.data, or the lesser of 20 m and a twentieth of the greatest depth.")
    private @Nullable Double transitionDepth;

    @Option(
            names = "--reference-depth",
            paramLabel = "METRES",
            converter = Converters.Positive.class,
            description = "The H of the relaxation speed everywhere. Default: the local depth.")
    private @Nullable Double referenceDepth;

    @Option(
            names = "--scheme",
            paramLabel = "published|consistent",
            description =
                    "A hyperbolic model's discretisation. Default: published for the authors' bouss.data, or else consistent."
                            + " Two layers have GeoClaw's scheme, unless this is consistent.")
    private @Nullable Variant scheme;

    @Option(
            names = "--sensor",
            paramLabel = "on|off|pressure",
            description = "Leave out the non-hydrostatic terms of steps in the bottom. Default: on.")
    private Treatment.@Nullable Sensor sensor;

    @Option(names = "--breaking", negatable = true, description = "Let steep fronts break. Default: off.")
    private @Nullable Boolean breaking;

    @Option(
            names = "--prepared",
            negatable = true,
            description = "Start from the non-hydrostatic pressure that the initial flow implies. Default: off.")
    private @Nullable Boolean prepared;

    @Option(
            names = "--enhanced",
            negatable = true,
            description =
                    "Give short waves better speeds than the paper's equations do. Default: on if alpha follows the grid.")
    private @Nullable Boolean enhanced;

    @Option(
            names = "--sgn-alpha",
            paramLabel = "A",
            converter = Converters.Positive.class,
            description = "SGN's dispersion parameter; 1 gives the original equations. Default: 1.153.")
    private @Nullable Double sgnAlpha;

    @Option(
            names = "--sponge",
            paramLabel = "W,E[,S,N]",
            converter = Converters.Widths.class,
            description = "The widths of absorbing layers along the sides, in the domain's coordinates. Default: none.")
    private @Nullable Sponge sponge;

    @Option(
            names = "--storm-refinement",
            negatable = true,
            description =
                    "Refine by wind_refine and R_refine. Default: as the release that wrote surge.data, so off from 5.13.1 on.")
    private @Nullable Boolean stormRefinement;

    @Option(
            names = "--local-arrival",
            negatable = true,
            description =
                    "Measure fgmax arrival times from the water's level after the sea floor has moved, and not from sea_level. Default: only on land that force_dry keeps dry.")
    private @Nullable Boolean localArrival;

    ModelRequest request() {
        return new ModelRequest(
                kind,
                alpha,
                transitionDepth,
                referenceDepth,
                scheme,
                sensor,
                breaking,
                prepared,
                enhanced,
                sgnAlpha,
                sponge,
                stormRefinement,
                localArrival);
    }
}
