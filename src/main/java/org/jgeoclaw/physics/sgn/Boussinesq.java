package org.jgeoclaw.physics.sgn;

import java.util.Arrays;
import java.util.Locale;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.numerics.elliptic.Tridiagonal;

/**
 * Dispersive terms that are added to the shallow water equations in each step, by solving a linear system (Berger and
 * LeVeque, "Implicit adaptive mesh refinement for dispersive tsunami propagation").
 *
 * @param shallow the terms are left out where the depth at rest is no greater than this
 * @param alpha SGN's parameter: 1 for the original equations, and larger for a dispersion relation nearer to that of
 *     real waves
 */
public record Boussinesq(Kind kind, double shallow, double alpha, Scope scope) {
    /** GeoClaw's alpha in two dimensions. */
    public static final double PLANE_ALPHA = 1.153;

    /** GeoClaw's alpha in one dimension, where the Fortran holds it in single precision. */
    public static final double LINE_ALPHA = 1.153f;

    /**
     * Where and when the terms act in two dimensions.
     *
     * @param start the terms act from the first step of level 1 that begins at this time or later
     * @param isWritten whether the application was written for GeoClaw's Boussinesq solver. If so, its depths are
     *     measured from zero and not from sea level, and its boundary routine gives psi
     */
    public record Scope(int coarsest, int finest, double start, boolean isWritten) {
        public static final Scope EVERYWHERE = new Scope(1, Integer.MAX_VALUE, Double.NEGATIVE_INFINITY, false);

        boolean includes(int level) {
            return coarsest <= level && level <= finest;
        }

        /** Whether the scope leaves out some of a run's levels or times. */
        public boolean limits(int levels, double runStart) {
            return coarsest > 1 || finest < levels || start > runStart;
        }
    }

    public Boussinesq(Kind kind, double shallow, double alpha) {
        this(kind, shallow, alpha, Scope.EVERYWHERE);
    }

    /** A system of equations. */
    public enum Kind {
        MADSEN_SORENSEN,
        SERRE_GREEN_NAGHDI,
        /** The limit of mbHSGN: the pressure on the bottom is 3/2 of the mean. */
        MILD_BOTTOM
    }

    /** The dispersive terms of a one-dimensional run, with their workspace. */
    @FunctionalInterface
    public interface Terms {
        /** Advances the momentum by a forward Euler step. */
        void advance(Block row, double dt);
    }

    public String name() {
        return switch (kind) {
            case MADSEN_SORENSEN -> "Madsen-Sorensen";
            case SERRE_GREEN_NAGHDI -> "SGN";
            case MILD_BOTTOM -> "mbSGN";
        };
    }

    /** The equations' name and settings, as one line for the summary of a run. */
    public String description() {
        return name()
                + (kind == Kind.SERRE_GREEN_NAGHDI ? String.format(Locale.ROOT, ", alpha = %.4g", alpha) : "")
                + String.format(Locale.ROOT, ", with SWE where the water at rest is shallower than %.4g m", shallow);
    }

    /** Sets up the terms for a one-dimensional run. {@code restBottom} decides where they act, for the whole run. */
    public Terms on(Line line, Domain domain, Water water, double[] restBottom) {
        double[] depths = Arrays.stream(restBottom)
                .map(bottom -> Math.max(0, water.seaLevel() - bottom))
                .toArray();
        // A user's own boundary condition at the lower end is taken to be a paddle, which these terms treat as a wall.
        Tridiagonal system = new Tridiagonal(
                line, domain.west() == Boundary.WALL || domain.west() == Boundary.USER, domain.east() == Boundary.WALL);
        return kind == Kind.MADSEN_SORENSEN
                ? new MadsenSorensen(line, water, depths, shallow, system)
                : new SerreGreenNaghdi(line, water, depths, shallow, alpha, kind == Kind.MILD_BOTTOM, system);
    }
}
