package org.jgeoclaw.scenario;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jspecify.annotations.Nullable;

/**
 * The hooks of an application, each null if it has none.
 *
 * @param concurrent whether they may be called by several threads at once
 */
public record Routines(
        Hooks.@Nullable InitialState initialState,
        Hooks.@Nullable InitialSurface initialSurface,
        Hooks.@Nullable Boundaries boundaries,
        Hooks.@Nullable BeforeStep beforeStep,
        Hooks.@Nullable SourceTerms sourceTerms,
        Hooks.@Nullable AuxFields auxFields,
        Hooks.@Nullable Flagging flagging,
        boolean concurrent) {
    public static final Routines NONE = new Routines(null, null, null, null, null, null, null, true);

    /** A kind of hook, with the Fortran routine that is its counterpart. */
    public enum Kind {
        INITIAL_STATE(Hooks.InitialState.class, "qinit"),
        INITIAL_SURFACE(Hooks.InitialSurface.class, "set_eta_init"),
        BOUNDARIES(Hooks.Boundaries.class, "bc2amr"),
        BEFORE_STEP(Hooks.BeforeStep.class, "b4step2"),
        SOURCE_TERMS(Hooks.SourceTerms.class, "src2"),
        AUX_FIELDS(Hooks.AuxFields.class, "setaux"),
        FLAGGING(Hooks.Flagging.class, "flag2refine2");

        private final Class<?> type;
        private final String routine;

        Kind(Class<?> type, String routine) {
            this.type = type;
            this.routine = routine;
        }

        public Class<?> type() {
            return type;
        }

        public String routine() {
            return routine;
        }
    }

    /** Collects hooks by their kind. Each object must implement the interface of its kind. */
    public static Routines of(Map<Kind, Object> hooks) {
        return new Routines(
                (Hooks.InitialState) hooks.get(Kind.INITIAL_STATE),
                (Hooks.InitialSurface) hooks.get(Kind.INITIAL_SURFACE),
                (Hooks.Boundaries) hooks.get(Kind.BOUNDARIES),
                (Hooks.BeforeStep) hooks.get(Kind.BEFORE_STEP),
                (Hooks.SourceTerms) hooks.get(Kind.SOURCE_TERMS),
                (Hooks.AuxFields) hooks.get(Kind.AUX_FIELDS),
                (Hooks.Flagging) hooks.get(Kind.FLAGGING),
                hooks.values().stream().allMatch(Hooks.ThreadSafe.class::isInstance));
    }

    /** The kinds of hook that the application has. */
    public Set<Kind> kinds() {
        Set<Kind> kinds = EnumSet.allOf(Kind.class);
        kinds.removeIf(kind -> hook(kind) == null);
        return kinds;
    }

    private @Nullable Object hook(Kind kind) {
        return switch (kind) {
            case INITIAL_STATE -> initialState;
            case INITIAL_SURFACE -> initialSurface;
            case BOUNDARIES -> boundaries;
            case BEFORE_STEP -> beforeStep;
            case SOURCE_TERMS -> sourceTerms;
            case AUX_FIELDS -> auxFields;
            case FLAGGING -> flagging;
        };
    }

    /** Whether there are no hooks. It avoids a record's {@code equals}, whose first call slows the start of a run. */
    public boolean isEmpty() {
        return initialState == null
                && initialSurface == null
                && boundaries == null
                && beforeStep == null
                && sourceTerms == null
                && auxFields == null
                && flagging == null;
    }

    /** The part of a forcing that these hooks do not replace, and that the solver must still apply. */
    Forcing remainderOf(Forcing forcing) {
        Forcing sources = sourceTerms != null && sourceTerms.replacesSourceTerms() ? forcing.withoutSources() : forcing;
        return new Forcing(
                beforeStep == null || !beforeStep.replacesBeforeStep(),
                sources.sphereTerms(),
                sources.friction(),
                sources.limitsSpeedAfter(),
                sources.coriolis(),
                sources.regions(),
                sources.atmosphere(),
                sources.adjoint());
    }
}
