package org.jgeoclaw.physics.layers;

import static org.jgeoclaw.physics.layers.TwoLayers.LOWER;

import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.workspace.Slots;

/** The friction of the bottom and the Earth's rotation, as they act on two layers. */
public final class LayerForces {
    /** In a layer that is thinner than this many metres, the drag grows faster than Manning's law has it. */
    private static final double BREAK_DEPTH = 2;

    /** In GeoClaw, any thicker film of the lower layer shields the upper one from the bottom. */
    private static final double FILM = 1e-30;

    private LayerForces() {}

    /**
     * Slows the lowest wet layer by (hu)' = -g n^2 (1 + (2 / h)^10)^(2/15) |hu| hu / h^(7/3), where both layers together
     * are no deeper than {@code deepest}. The workspace must hold each cell's {@link Slots#ROUGHNESS}.
     */
    public static void applyFriction(TwoLayers layers, double[] work, double dt, double deepest, int from, int to) {
        double least = layers.consistent() ? layers.water().dryTolerance() : FILM;
        for (int k = from; k < to; k++) {
            double below = work[Slots.conserved(LOWER + Field.DEPTH) + k];
            int first = below > least ? LOWER : 0;
            double h = work[Slots.conserved(first + Field.DEPTH) + k];
            int x = Slots.conserved(first + Field.X_MOMENTUM) + k;
            int y = Slots.conserved(first + Field.Y_MOMENTUM) + k;
            double discharge = Math.sqrt(work[x] * work[x] + work[y] * work[y]);
            if (discharge > 0 && h > FILM && work[Slots.conserved(Field.DEPTH) + k] + below <= deepest) {

                double drag = work[Slots.ROUGHNESS + k] * thinness(h) * discharge / (h * h * StrictMath.cbrt(h));
                work[x] /= 1 + dt * drag;
                work[y] /= 1 + dt * drag;
            }
        }
    }

    private static double thinness(double h) {
        double square = BREAK_DEPTH * BREAK_DEPTH / (h * h);
        double tenth = square * square * square * square * square;
        // The first term of the series is right to rounding in all but thin layers, and much quicker.
        return tenth < 1e-8 ? 1 + 2.0 / 15 * tenth : StrictMath.pow(1 + tenth, 2.0 / 15);
    }

    /**
     * Where the layers slip past each other faster than sqrt(g (1 - r) (h1 + h2)), beyond which the equations have no
     * stable solution, brings the slip down to that and keeps the column's momentum. It acts mostly on films at an edge.
     */
    static void limitSlip(TwoLayers layers, double[] work, int from, int to) {
        double dry = layers.water().dryTolerance();
        double r = layers.densityRatio();
        double reducedGravity = layers.water().gravity() * (1 - r);
        for (int k = from; k < to; k++) {
            double above = work[Slots.conserved(Field.DEPTH) + k];
            double below = work[Slots.conserved(LOWER + Field.DEPTH) + k];
            if (above > dry && below > dry) {
                int x = Slots.conserved(Field.X_MOMENTUM) + k;
                int y = Slots.conserved(Field.Y_MOMENTUM) + k;
                int down = LOWER * Slots.SPAN;
                double slipX = work[x] / above - work[x + down] / below;
                double slipY = work[y] / above - work[y + down] / below;
                double shear = (slipX * slipX + slipY * slipY) / (reducedGravity * (above + below));
                if (shear > 1) {
                    double exchange = (1 - 1 / Math.sqrt(shear)) * above * below / (r * above + below);
                    work[x] -= exchange * slipX;
                    work[y] -= exchange * slipY;
                    work[x + down] += r * exchange * slipX;
                    work[y + down] += r * exchange * slipY;
                }
            }
        }
    }

    /** Turns the momentum of each layer clockwise through an angle, given by its cosine and its sine. */
    public static void turn(double[] work, double cos, double sin, int from, int to) {
        for (int first = 0; first <= LOWER; first += LOWER) {
            int x = Slots.conserved(first + Field.X_MOMENTUM);
            int y = Slots.conserved(first + Field.Y_MOMENTUM);
            for (int k = from; k < to; k++) {
                double eastward = work[x + k];
                work[x + k] = cos * eastward + sin * work[y + k];
                work[y + k] = cos * work[y + k] - sin * eastward;
            }
        }
    }
}
