package org.jgeoclaw.workflow;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jgeoclaw.input.OptionsFile;
import org.jgeoclaw.model.dispersive.Treatment;
import org.jgeoclaw.model.dispersive.Variant;
import org.jgeoclaw.model.scheme.Sponge;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of the model beyond GeoClaw's own files. Whatever is null stays as those have it, or takes its
 * default.
 *
 * @param referenceDepth for a c^2 that is the same everywhere
 */
public record ModelRequest(
        @Nullable Kind kind,
        @Nullable Double alpha,
        @Nullable Double transitionDepth,
        @Nullable Double referenceDepth,
        @Nullable Variant scheme,
        Treatment.@Nullable Sensor sensor,
        @Nullable Boolean breaking,
        @Nullable Boolean prepared,
        @Nullable Double sgnAlpha,
        @Nullable Sponge sponge,
        @Nullable Boolean stormRefinement) {
    /** A system of equations. */
    public enum Kind {
        SWE,
        MBHSGN,
        HSGN,
        SGN,
        MS
    }

    /** This request, with what it leaves open taken from a directory's jgeoclaw.data. */
    public ModelRequest over(Path directory) {
        OptionsFile file = new OptionsFile(directory);
        Kind written = file.choice("model", Kind.class);
        Kind chosen = either(kind, written);
        // Another model can be tried without an edit, so the file's settings for other models are left out.
        boolean hyperbolic = kind == null || chosen == Kind.MBHSGN || chosen == Kind.HSGN;
        ModelRequest merged = new ModelRequest(
                chosen,
                either(alpha, file.positive("alpha"), hyperbolic),
                either(transitionDepth, file.positive("transition_depth"), kind != Kind.SWE),
                either(referenceDepth, file.positive("reference_depth"), hyperbolic),
                either(scheme, file.choice("scheme", Variant.class), hyperbolic),
                either(sensor, file.choice("sensor", Treatment.Sensor.class), hyperbolic),
                either(breaking, file.flag("breaking"), hyperbolic),
                either(prepared, file.flag("prepared"), hyperbolic),
                either(sgnAlpha, file.positive("sgn_alpha"), chosen == Kind.SGN || chosen == null),
                either(
                        sponge,
                        new Sponge(
                                width(file, "west"), width(file, "east"), width(file, "south"), width(file, "north"))),
                either(stormRefinement, file.flag("storm_refinement")));
        file.requireNoMore();
        return merged;
    }

    private static double width(OptionsFile file, String side) {
        return Objects.requireNonNullElse(file.positive("sponge_" + side), 0.0);
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return either(first, second, true);
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second, boolean secondApplies) {
        return first != null || !secondApplies ? first : second;
    }

    /** Whether it has a setting that only the hyperbolic models have. */
    boolean needsHyperbolicModel() {
        return Stream.of(alpha, referenceDepth, scheme, sensor, breaking, prepared)
                .anyMatch(Objects::nonNull);
    }
}
