package org.jgeoclaw.cli;

import org.jgeoclaw.workflow.ModelRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the equations. */
final class ModelOptions {
    @Option(
            names = "--model",
            paramLabel = "swe|mbhsgn|hsgn",
            description = "The equations. Default: the application's own.")
    private ModelRequest.@Nullable Kind kind;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            converter = Converters.Positive.class,
            description = "A dispersive model's relaxation speed over sqrt(g H). Default: that of bouss.data, or 3.")
    private @Nullable Double alpha;

    @Option(
            names = "--transition-depth",
            paramLabel = "METRES",
            converter = Converters.Positive.class,
            description =
                    "A dispersive model is SWE in shallower water. Default: that of bouss.data, or the lesser of 20 m and a twentieth of the greatest depth.")
    private @Nullable Double transitionDepth;

    ModelRequest request() {
        return new ModelRequest(kind, alpha, transitionDepth);
    }
}
