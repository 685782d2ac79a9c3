package org.jgeoclaw.application;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jgeoclaw.io.text.OptionsFile;
import org.jgeoclaw.physics.dispersive.Treatment;
import org.jgeoclaw.physics.dispersive.Variant;
import org.jgeoclaw.physics.forcing.Sponge;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices about the model that GeoClaw's own files cannot express. A null setting keeps the value from those
 * files, or takes its default.
 *
 * @param referenceDepth the depth to use for a c^2 that is the same everywhere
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
        @Nullable Boolean enhanced,
        @Nullable Double sgnAlpha,
        @Nullable Sponge sponge,
        @Nullable Boolean stormRefinement,
        @Nullable Boolean localArrival) {
    public static final ModelRequest NONE = of(null);

    /** Returns a request that chooses only the system of equations. */
    public static ModelRequest of(@Nullable Kind kind) {
        return new ModelRequest(kind, null, null, null, null, null, null, null, null, null, null, null, null);
    }

    /** Returns this request for another system of equations, dropping the settings that do not apply to that system. */
    public ModelRequest forKind(Kind other) {
        boolean hyperbolic = other.isHyperbolic();
        return new ModelRequest(
                other,
                hyperbolic ? alpha : null,
                other != Kind.SWE ? transitionDepth : null,
                hyperbolic ? referenceDepth : null,
                hyperbolic ? scheme : null,
                hyperbolic ? sensor : null,
                hyperbolic ? breaking : null,
                hyperbolic ? prepared : null,
                hyperbolic ? enhanced : null,
                other == Kind.SGN ? sgnAlpha : null,
                sponge,
                stormRefinement,
                localArrival);
    }

    /**
     * Returns this request as the settings of a jgeoclaw.data, by name. A setting that is not chosen has an empty
     * value.
     */
    public Map<String, String> settings() {
        Sponge widths = sponge == null ? Sponge.NONE : sponge;
        Map<String, String> settings = new LinkedHashMap<>();
        BiConsumer<String, @Nullable Object> put = (name, value) -> settings.put(
                name, value == null || value.equals(0.0) ? "" : value.toString().toLowerCase(Locale.ROOT));
        put.accept("model", kind);
        put.accept("alpha", alpha);
        put.accept("transition_depth", transitionDepth);
        put.accept("reference_depth", referenceDepth);
        put.accept("scheme", scheme);
        put.accept("sensor", sensor);
        put.accept("breaking", breaking);
        put.accept("prepared", prepared);
        put.accept("enhanced", enhanced);
        put.accept("sgn_alpha", sgnAlpha);
        put.accept("sponge_west", widths.west());
        put.accept("sponge_east", widths.east());
        put.accept("sponge_south", widths.south());
        put.accept("sponge_north", widths.north());
        put.accept("storm_refinement", stormRefinement);
        put.accept("local_arrival", localArrival);
        return settings;
    }

    /** A system of equations. */
    public enum Kind {
        SWE,
        MBHSGN,
        HSGN,
        SGN,
        MBSGN,
        MS;

        boolean isHyperbolic() {
            return this == MBHSGN || this == HSGN;
        }
    }

    /** Returns this request, with each setting that it does not choose taken from the directory's jgeoclaw.data. */
    public ModelRequest over(Path directory) {
        OptionsFile file = new OptionsFile(directory);
        Kind written = file.choice("model", Kind.class);
        ModelRequest inFile = new ModelRequest(
                written,
                file.positive("alpha"),
                file.positive("transition_depth"),
                file.positive("reference_depth"),
                file.choice("scheme", Variant.class),
                file.choice("sensor", Treatment.Sensor.class),
                file.flag("breaking"),
                file.flag("prepared"),
                file.flag("enhanced"),
                file.positive("sgn_alpha"),
                new Sponge(width(file, "west"), width(file, "east"), width(file, "south"), width(file, "north")),
                file.flag("storm_refinement"),
                file.flag("local_arrival"));
        file.requireNoMore();
        // Drop the file's settings that do not apply to the requested model, so that a user can try another model
        // without editing the file.
        ModelRequest rest = kind == null ? inFile : inFile.forKind(kind);
        return new ModelRequest(
                rest.kind,
                either(alpha, rest.alpha),
                either(transitionDepth, rest.transitionDepth),
                either(referenceDepth, rest.referenceDepth),
                either(scheme, rest.scheme),
                either(sensor, rest.sensor),
                either(breaking, rest.breaking),
                either(prepared, rest.prepared),
                either(enhanced, rest.enhanced),
                either(sgnAlpha, rest.kind == null || rest.kind == Kind.SGN ? rest.sgnAlpha : null),
                either(sponge, rest.sponge),
                either(stormRefinement, rest.stormRefinement),
                either(localArrival, rest.localArrival));
    }

    private static double width(OptionsFile file, String side) {
        return Objects.requireNonNullElse(file.positive("sponge_" + side), 0.0);
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }

    /** Whether this request has a setting that applies only to the hyperbolic models. */
    boolean needsHyperbolicModel() {
        return Stream.of(alpha, referenceDepth, scheme, sensor, breaking, prepared, enhanced)
                .anyMatch(Objects::nonNull);
    }
}
