package org.jgeoclaw.physics.forcing;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.amr.FlaggingRule;
import org.jgeoclaw.amr.LevelPhase;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.physics.adjoint.AdjointFlagging;
import org.jgeoclaw.physics.storm.Atmosphere;
import org.jgeoclaw.physics.storm.Storm;
import org.jgeoclaw.physics.storm.WeatherSource;
import org.jspecify.annotations.Nullable;

/**
 * The source terms that act on the flow after the waves of each step.
 *
 * @param limitsSpeedBefore whether the speed limit is applied before a step
 * @param limitsSpeedAfter whether it is applied after one
 * @param regions where the friction takes its coefficients from, if not from its own bands
 * @param adjoint the flagging by a backward run, if there is any
 */
public record Forcing(
        boolean limitsSpeedBefore,
        SphereTerms sphereTerms,
        @Nullable Friction friction,
        boolean limitsSpeedAfter,
        @Nullable Coriolis coriolis,
        @Nullable FrictionRegions regions,
        @Nullable Atmosphere atmosphere,
        @Nullable AdjointFlagging adjoint) {
    public static final Forcing NONE = new Forcing(true, SphereTerms.NONE, null, false, null);

    public Forcing(
            boolean limitsSpeedBefore,
            SphereTerms sphereTerms,
            @Nullable Friction friction,
            boolean limitsSpeedAfter,
            @Nullable Coriolis coriolis) {
        this(limitsSpeedBefore, sphereTerms, friction, limitsSpeedAfter, coriolis, null, null);
    }

    public Forcing(
            boolean limitsSpeedBefore,
            SphereTerms sphereTerms,
            @Nullable Friction friction,
            boolean limitsSpeedAfter,
            @Nullable Coriolis coriolis,
            @Nullable FrictionRegions regions,
            @Nullable Atmosphere atmosphere) {
        this(limitsSpeedBefore, sphereTerms, friction, limitsSpeedAfter, coriolis, regions, atmosphere, null);
    }

    public Forcing flaggedBy(@Nullable AdjointFlagging rule) {
        return new Forcing(
                limitsSpeedBefore, sphereTerms, friction, limitsSpeedAfter, coriolis, regions, atmosphere, rule);
    }

    public Forcing with(@Nullable FrictionRegions newRegions, @Nullable Atmosphere newAtmosphere) {
        return new Forcing(
                limitsSpeedBefore,
                sphereTerms,
                friction,
                limitsSpeedAfter,
                coriolis,
                newRegions,
                newAtmosphere,
                adjoint);
    }

    /**
     * This forcing without the source terms. It keeps the own fields that those would use, and the atmospheric
     * pressure, which acts in the Riemann solver.
     */
    public Forcing withoutSources() {
        return NONE.with(regions, atmosphere == null ? null : atmosphere.withoutDrag())
                .flaggedBy(adjoint);
    }

    /** The phases that update a level's own fields at the start of each step, in order. */
    public List<LevelPhase> phases(Workers workers) {
        WeatherSource storm = weather();
        return atmosphere == null || storm == null ? List.of() : List.of(new StormPhase(atmosphere, storm, workers));
    }

    /** The rules by which this forcing flags cells for refinement. */
    public List<FlaggingRule> flaggingRules() {
        List<FlaggingRule> rules = new ArrayList<>();
        Atmosphere air = atmosphere;
        if (air != null) {
            rules.add((flagged, patch, outline, time) -> air.widen(flagged, patch, time));
        }
        if (adjoint != null) {
            rules.add(adjoint);
        }
        return rules;
    }

    /** The storm, whether parametric or gridded, or null if there is none. */
    public @Nullable WeatherSource weather() {
        return atmosphere == null ? null : atmosphere.source();
    }

    /** The storm, if it is a parametric one. */
    public @Nullable Storm storm() {
        return atmosphere == null ? null : atmosphere.storm();
    }

    /** The atmosphere, if its pressure acts on the water. */
    @Nullable
    Atmosphere pressing() {
        return atmosphere != null && atmosphere.presses() ? atmosphere : null;
    }

    /** How many own fields a patch needs for this forcing. */
    public int ownFields() {
        int sources =
                Math.max(regions == null ? 0 : regions.field() + 1, atmosphere == null ? 0 : atmosphere.ownFields());
        return adjoint == null ? sources : Math.max(sources, adjoint.field() + 1);
    }

    /**
     * Initialises a patch's own fields: the friction for its bottom, calm air, and no inner product with the adjoint.
     */
    public void describe(Patch patch) {
        if (regions != null) {
            regions.describe(patch);
        }
        if (atmosphere != null) {
            atmosphere.calm(patch);
        }
        if (adjoint != null) {
            adjoint.clear(patch);
        }
    }

    /** Which equations get the terms that come from meridians converging. */
    public enum SphereTerms {
        NONE,
        MASS,
        MASS_AND_MOMENTUM
    }

    /**
     * Manning friction.
     *
     * @param coefficients entry n applies where break n is the first that the bottom is below. The last entry applies
     *     everywhere else
     * @param deepest the depth of water beyond which there is no friction
     */
    public record Friction(List<Double> coefficients, List<Double> breaks, double deepest) {
        public Friction {
            coefficients = List.copyOf(coefficients);
            breaks = List.copyOf(breaks);
        }

        double coefficient(double bottom) {
            int band = 0;
            while (band < breaks.size() && bottom >= breaks.get(band)) {
                band++;
            }
            return coefficients.get(band);
        }
    }

    /**
     * The Earth's rotation.
     *
     * @param referenceLatitude the latitude of a Cartesian grid's line y = 0, in radians
     */
    public record Coriolis(double referenceLatitude) {
        private static final double ROTATION_RATE = 2 * Math.PI / 86164.2;
        private static final double METRES_PER_DEGREE = 111e3;

        /** The Coriolis parameter f: exact on the sphere, and that of a beta plane otherwise. */
        public double parameter(Surface surface, double y) {
            double sine = surface instanceof Surface.Sphere
                    ? Math.sin(Math.toRadians(y))
                    : Math.sin(referenceLatitude) + Math.toRadians(y / METRES_PER_DEGREE) * Math.cos(referenceLatitude);
            return 2 * ROTATION_RATE * sine;
        }
    }
}
