package org.jgeoclaw.physics.adjoint;

import static org.jgeoclaw.model.workspace.Slots.BOTTOM;
import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.INVERSE_CAPACITY;
import static org.jgeoclaw.physics.adjoint.AdjointEquations.WAVES;

import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.SystemKernel;

/**
 * Solves the Riemann problems of {@link AdjointEquations}. A wave of speed s is a multiple of (eta, m) = (-s, 1).
 *
 * @param centred whether what goes on sideways from a face is weighted by both its cells, as it is at second order, and
 *     not by the left one alone
 */
record AdjointKernel(Water water, boolean centred) implements SystemKernel {
    private static final int LEFTWARD = 0;
    private static final int RIGHTWARD = 2;

    // The parts of m in the frame of a sweep.
    private static final int NORMAL = 1;
    private static final int TANGENTIAL = 2;

    @Override
    public void solveFaces(double[] work, Sweep sweep, int from, int to) {
        for (int face = from; face < to; face++) {
            WAVES.clear(work, face);
            solve(work, sweep, face);
        }
    }

    /** A dry cell is a wall: it mirrors its neighbour, and no wave enters it. */
    private void solve(double[] work, Sweep sweep, int face) {
        boolean leftWet = work[H + face - sweep.along()] > water.dryTolerance();
        boolean rightWet = work[H + face] > water.dryTolerance();
        int left = leftWet ? face - sweep.along() : face;
        int right = rightWet ? face : face - sweep.along();
        if (!(leftWet || rightWet) || !(isSea(work, left) || isSea(work, right))) {
            return;
        }
        int normal = sweep.conserved(NORMAL);
        double rise = (work[H + right] + work[BOTTOM + right]) - (work[H + left] + work[BOTTOM + left]);
        double jump = (rightWet ? 1 : -1) * work[normal + right] - (leftWet ? 1 : -1) * work[normal + left];
        double leftSpeed = celerity(work, left);
        double rightSpeed = celerity(work, right);
        double sum = leftSpeed + rightSpeed;
        put(work, sweep, face, LEFTWARD, -leftSpeed, leftWet ? (rightSpeed * jump + rise) / sum : 0);
        put(work, sweep, face, RIGHTWARD, rightSpeed, rightWet ? (leftSpeed * jump - rise) / sum : 0);
    }

    private static void put(double[] work, Sweep sweep, int face, int wave, double speed, double strength) {
        double scaled = work[sweep.faceScale() + face] * speed;
        work[WAVES.speed(wave) + face] = scaled;
        work[WAVES.entry(wave, Field.DEPTH) + face] = -speed * scaled * strength;
        work[WAVES.entry(wave, NORMAL) + face] = scaled * strength;
    }

    /** What goes on sideways is the wave that the next cell takes in. The part that it reflects stays. */
    @Override
    public void splitTransverse(double[] work, Sweep sweep, int from, int to) {
        for (int k = from; k < to; k++) {
            double own = celerity(work, k);
            double surface = entering(work, sweep, Field.DEPTH, k);
            double tangential = entering(work, sweep, TANGENTIAL, k);
            for (int sign = -1; sign <= 1; sign += 2) {
                int next = k + sign * sweep.across();
                double beyond = celerity(work, next);
                double strength =
                        isSea(work, k) && isSea(work, next) ? (own * tangential - sign * surface) / (own + beyond) : 0;
                double flux = sign * beyond * work[sweep.sideScale() + next] * strength;
                work[sweep.leaving(sign, Field.DEPTH) + k] = -sign * beyond * flux;
                work[sweep.leaving(sign, NORMAL) + k] = 0;
                work[sweep.leaving(sign, TANGENTIAL) + k] = flux;
            }
        }
    }

    private double entering(double[] work, Sweep sweep, int field, int k) {
        return weight(work, sweep, k) * work[sweep.fromLowFace(field) + k]
                + weight(work, sweep, k + sweep.along()) * work[sweep.fromHighFace(field) + k];
    }

    private double weight(double[] work, Sweep sweep, int face) {
        double left = work[INVERSE_CAPACITY + face - sweep.along()];
        return centred && left > 0 ? 0.5 * (left + work[INVERSE_CAPACITY + face]) / left : 1;
    }

    private boolean isSea(double[] work, int cell) {
        return -work[BOTTOM + cell] > water.dryTolerance();
    }

    private double celerity(double[] work, int cell) {
        return Math.sqrt(water.gravity() * Math.max(0, -work[BOTTOM + cell]));
    }
}
