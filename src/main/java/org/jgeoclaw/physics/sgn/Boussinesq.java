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
 * Dispersive terms that are added to the shallow water equations after each step, by solving a linear system (Berger and
 * LeVeque, "Implicit adaptive mesh refinement for dispersive tsunami propagation").
 *
 * @param shallow the depth at rest up to which they are left out
 * @param alpha SGN's parameter: 1 for the original equations, more for a dispersion nearer to that of real waves
 */
public record Boussinesq(Kind kind, double shallow, double alpha) {
    /** GeoClaw's 1.153, which it holds in single precision. */
    public static final double IMPROVED_ALPHA = 1.153f;

    /** A system of equations. */
    public enum Kind {
        MADSEN_SORENSEN,
        SERRE_GREEN_NAGHDI,
        /** The limit of mbHSGN: the pressure on the bottom is 3/2 of the mean. */
        MILD_BOTTOM
    }

    /** The terms of one run, with their workspace. */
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

    /** Its name and its settings, in a line for the summary of a run. */
    public String description() {
        return name()
                + (kind == Kind.SERRE_GREEN_NAGHDI ? String.format(Locale.ROOT, ", alpha = %.4g", alpha) : "")
                + String.format(Locale.ROOT, ", with SWE where the water at rest is shallower than %.4g m", shallow);
    }

    /** {@code restBottom} decides where the terms act, for the whole run. */
    public Terms on(Line line, Domain domain, Water water, double[] restBottom) {
        double[] depths = Arrays.stream(restBottom)
                .map(bottom -> Math.max(0, water.seaLevel() - bottom))
                .toArray();
        // A user's own condition at the lower end is taken to be a paddle, which is a wall to these terms.
        Tridiagonal system = new Tridiagonal(
                line, domain.west() == Boundary.WALL || domain.west() == Boundary.USER, domain.east() == Boundary.WALL);
        return kind == Kind.MADSEN_SORENSEN
                ? new MadsenSorensen(line, water, depths, shallow, system)
                : new SerreGreenNaghdi(line, water, depths, shallow, alpha, kind == Kind.MILD_BOTTOM, system);
    }
}
