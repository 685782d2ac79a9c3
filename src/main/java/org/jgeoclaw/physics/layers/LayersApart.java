package org.jgeoclaw.physics.layers;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.physics.layers.TwoLayers.LOWER;

import org.jgeoclaw.model.workspace.Slots;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;
import org.jgeoclaw.physics.swe.AugmentedSolver;

/**
 * Solves a face at which a layer is dry, or nearly so, as two problems of one layer. The upper layer lies on the bottom b + h2, and
 * the lower one on b + r h1. That keeps each layer's volume and a sea at rest, and lets either layer wet dry ground.
 */
final class LayersApart {
    /** The waves that each layer's three become. Mirror images must match, or the limiter would let water through walls. */
    private static final int[][] MIRRORED = {
        {Fan.LEFT_SURFACE, Fan.UPPER_SHEAR, Fan.RIGHT_SURFACE}, {Fan.LEFT_INTERNAL, Fan.LOWER_SHEAR, Fan.RIGHT_INTERNAL}
    };

    /** GeoClaw gives the upper layer the first three. */
    private static final int[][] IN_ORDER = {{0, 1, 2}, {Fan.RIGHT_INTERNAL, Fan.LOWER_SHEAR, Fan.RIGHT_SURFACE}};

    private static final int UPPER_DEPTH = Slots.conserved(0);
    private static final int LOWER_DEPTH = Slots.conserved(LOWER);

    private final WavePattern waves;
    private final AugmentedSolver solver;
    private final double dry;
    private final double densityRatio;
    private final boolean ignoresFilms;
    private final int[][] places;

    LayersApart(TwoLayers layers, WavePattern waves) {
        this.waves = waves;
        solver = new AugmentedSolver(layers.water(), waves, false);
        dry = layers.water().dryTolerance();
        densityRatio = layers.densityRatio();
        ignoresFilms = layers.hasGeoClawsShores();
        places = layers.hasGeoClawsShores() ? IN_ORDER : MIRRORED;
    }

    /** The solver for one layer reads the workspace, so the two cells are changed for it and then restored. */
    void solve(double[] work, Sweep sweep, int face) {
        int left = face - sweep.along();
        double bottomLeft = work[BOTTOM + left];
        double bottomRight = work[BOTTOM + face];
        boolean hasLower = work[LOWER_DEPTH + left] > dry || work[LOWER_DEPTH + face] > dry;
        double[] lower = null;
        if (hasLower) {
            work[BOTTOM + left] = bottomLeft + densityRatio * work[UPPER_DEPTH + left];
            work[BOTTOM + face] = bottomRight + densityRatio * work[UPPER_DEPTH + face];
            swapLayers(work, left, face);
            solver.solve(work, sweep, face);
            swapLayers(work, left, face);
            lower = takeWaves(work, face);
        }
        double share = hasLower || !ignoresFilms ? 1 : 0;
        work[BOTTOM + left] = bottomLeft + share * work[LOWER_DEPTH + left];
        work[BOTTOM + face] = bottomRight + share * work[LOWER_DEPTH + face];
        solver.solve(work, sweep, face);
        work[BOTTOM + left] = bottomLeft;
        work[BOTTOM + face] = bottomRight;
        double[] upper = takeWaves(work, face);
        waves.clear(work, face);
        putWaves(upper, 0, work, face);
        if (lower != null) {
            putWaves(lower, 1, work, face);
        }
    }

    private static void swapLayers(double[] work, int left, int right) {
        for (int field = 0; field < LOWER; field++) {
            swap(work, Slots.conserved(field) + left);
            swap(work, Slots.conserved(field) + right);
            swap(work, Slots.specific(field) + left);
            swap(work, Slots.specific(field) + right);
        }
    }

    private static void swap(double[] work, int place) {
        double upper = work[place];
        work[place] = work[place + LOWER * Slots.SPAN];
        work[place + LOWER * Slots.SPAN] = upper;
    }

    /** For each of the solver's three waves, its three entries and its speed. */
    private double[] takeWaves(double[] work, int face) {
        double[] taken = new double[12];
        for (int wave = 0; wave < 3; wave++) {
            for (int field = 0; field < LOWER; field++) {
                taken[4 * wave + field] = work[waves.entry(wave, field) + face];
            }
            taken[4 * wave + 3] = work[waves.speed(wave) + face];
        }
        return taken;
    }

    private void putWaves(double[] taken, int layer, double[] work, int face) {
        for (int wave = 0; wave < 3; wave++) {
            for (int field = 0; field < LOWER; field++) {
                int slot = waves.entry(places[layer][wave], layer * LOWER + field);
                if (slot >= 0) {
                    work[slot + face] = taken[4 * wave + field];
                }
            }
            work[waves.speed(places[layer][wave]) + face] = taken[4 * wave + 3];
        }
    }
}
