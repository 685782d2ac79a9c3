package org.jgeoclaw.physics.storm;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.hooks.Point;
import org.jspecify.annotations.Nullable;

/**
 * What the air does to the sea.
 *
 * <p>The wind and the pressure that a step uses are among a patch's own fields, where output and hooks find them. A new
 * patch is calm. A storm sets them before each step; without one, that is left to hooks.
 *
 * @param windField the first of the wind's two places among the own fields, or {@link #ABSENT}
 * @param pressureField likewise
 * @param blows whether the wind is to act, by {@code drag} or by a hook
 * @param presses whether the pressure acts on the water
 * @param source the storm, of either kind
 */
public record Atmosphere(
        Air air,
        double waterDensity,
        int windField,
        int pressureField,
        DragLaw drag,
        boolean blows,
        boolean presses,
        @Nullable WeatherSource source,
        StormRefinement refinement) {

    /** For a field that does not act, and that the application has no room for. */
    public static final int ABSENT = -1;

    public Atmosphere withoutDrag() {
        return new Atmosphere(
                air, waterDensity, windField, pressureField, DragLaw.NONE, blows, presses, source, refinement);
    }

    public Atmosphere with(StormRefinement other) {
        return new Atmosphere(air, waterDensity, windField, pressureField, drag, blows, presses, source, other);
    }

    /** The storm, if it is a parametric one and so has an eye. */
    public @Nullable Storm storm() {
        return source instanceof Storm storm ? storm : null;
    }

    /** How many own fields a patch needs. */
    public int ownFields() {
        return Math.max(windField == ABSENT ? 0 : windField + 2, pressureField + 1);
    }

    /** The metres of water that weigh as much as a pressure's excess over the ambient one. */
    public double head(double pressure, double gravity) {
        return (pressure - air.pressure()) / (waterDensity * gravity);
    }

    public void calm(Block block) {
        if (windField != ABSENT) {
            Arrays.fill(block.own()[windField], 0);
            Arrays.fill(block.own()[windField + 1], 0);
        }
        if (pressureField != ABSENT) {
            Arrays.fill(block.own()[pressureField], air.pressure());
        }
    }

    /** Gives every cell of a patch, ghost cells included, the weather at its centre. */
    public void describe(Patch patch, WeatherMap map) {
        Box cells = patch.extent();
        double[][] own = patch.own();
        for (int j = cells.j0(), k = 0; j < cells.j1(); j++) {
            for (int i = cells.i0(); i < cells.i1(); i++, k++) {
                Point centre = patch.centre(patch.mesh(), i, j);
                Weather weather = map.at(centre.x(), centre.y());
                if (windField != ABSENT) {
                    own[windField][k] = weather.u();
                    own[windField + 1][k] = weather.v();
                }
                if (pressureField != ABSENT) {
                    own[pressureField][k] = weather.pressure();
                }
            }
        }
    }

    /** Adds to the cells of a patch that ask for refinement, wet or dry. The wind is that of the patch's last step. */
    public IntPredicate widen(IntPredicate flagged, Patch patch, double time) {
        if (source == null || !refinement.inForce()) {
            return flagged;
        }
        double speed = refinement.windSpeed(patch.mesh().level());
        IntPredicate windy = flagged.or(k -> Double.isFinite(speed) && windSpeed(patch, k) > speed);
        if (!(source instanceof Storm storm)) {
            return windy;
        }
        Ground ground = storm.ground();
        Fix eye = storm.eye(time).fix();
        double radius = refinement.radius(patch.mesh().level());
        Box cells = patch.extent();
        return windy.or(k -> {
            Point at = patch.centre(patch.mesh(), cells.i0() + k % cells.width(), cells.j0() + k / cells.width());
            return radius > 0 && ground.distance(at.x(), at.y(), eye.x(), eye.y()) < radius;
        });
    }

    /** In a cell, by its place in a block's arrays. */
    public double windSpeed(Block block, int cell) {
        double u = block.own()[windField][cell];
        double v = block.own()[windField + 1][cell];
        return Math.sqrt(u * u + v * v);
    }
}
