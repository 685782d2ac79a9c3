package org.jgeoclaw.numerics.wave;

import static org.jgeoclaw.model.workspace.Scalars.max;
import static org.jgeoclaw.model.workspace.Slots.CELERITY;
import static org.jgeoclaw.model.workspace.Slots.H;
import static org.jgeoclaw.model.workspace.Slots.HU;
import static org.jgeoclaw.model.workspace.Slots.HV;
import static org.jgeoclaw.model.workspace.Slots.SPAN;

import java.util.Arrays;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.model.workspace.Slots;

/** The plain statement of {@link CellKernel}. */
public record ScalarCells(Water water, int fields) implements CellKernel {
    /** Less a third of a double's bits, these are the bits of its inverse cube root to within 4 %. */
    private static final long INVERSE_CUBE_ROOT_SEED = 0x553E_F100_0000_0000L;

    /** Added to a depth, so that friction is finite on dry land. */
    public static final double FILM = 1e-30;

    @Override
    public void dryOut(double[] w, int from, int to) {
        for (int k = from; k < to; k++) {
            if (w[H + k] < water.dryTolerance()) {
                w[H + k] = max(0, w[H + k]);
                for (int field = 1; field < fields; field++) {
                    w[Slots.conserved(field) + k] = 0;
                }
            }
        }
    }

    @Override
    public boolean mayBeOverdrawn(double[] w, int from, int to) {
        for (int k = from; k < to; k++) {
            if (w[H + k] < 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void limitSpeed(double[] w, int from, int to) {
        for (int k = from; k < to; k++) {
            double factor = water.slowing(w[H + k], w[HU + k], w[HV + k]);
            w[HU + k] *= factor;
            w[HV + k] *= factor;
        }
    }

    @Override
    public void findPrimitives(double[] w, int from, int to) {
        for (int k = from; k < to; k++) {
            double h = w[H + k];
            boolean wet = h > water.dryTolerance();
            double inverse = wet ? 1 / h : 0;
            w[CELERITY + k] = wet ? Math.sqrt(water.gravity() * h) : 0;
            for (int field = 1; field < fields; field++) {
                w[Slots.specific(field) + k] = w[Slots.conserved(field) + k] * inverse;
            }
        }
    }

    @Override
    public void fill(double[] w, double value, int from, int to) {
        Arrays.fill(w, from, to, value);
    }

    @Override
    public void roughenBelow(double[] w, double top, double roughness, int from, int to) {
        for (int k = from; k < to; k++) {
            if (w[Slots.BOTTOM + k] < top) {
                w[Slots.ROUGHNESS + k] = roughness;
            }
        }
    }

    @Override
    public void converge(double[] w, boolean momentumToo, int from, int to) {
        for (int k = from; k < to; k++) {
            if (w[H + k] > water.dryTolerance()) {
                double convergence = w[Slots.SCRATCH + k];
                double hu = w[HU + k];
                double hv = w[HV + k];
                double h = w[H + k] + convergence * hv;
                w[H + k] = h < 0 ? 0 : h;
                if (momentumToo && h > 0) {
                    w[HU + k] = hu + convergence * 2 * hu * hv / h;
                    w[HV + k] = hv + convergence * (hv * hv - hu * hu) / h;
                }
            }
        }
    }

    /** (hu)' = -g n^2 |hu| hu / h^(7/3), by a backward Euler step with the coefficient frozen. */
    @Override
    public void applyFriction(double[] w, double dt, double deepest, int from, int to) {
        for (int k = from; k < to; k++) {
            double h = w[H + k];
            if (!(h > deepest)) {
                double hu = w[HU + k];
                double hv = w[HV + k];
                double root = inverseCubeRoot(h + FILM);
                double cube = root * root * root;
                double drag = w[Slots.ROUGHNESS + k] * Math.sqrt(hu * hu + hv * hv) * (cube * cube * root);
                double kept = 1 / (1 + dt * drag);
                w[HU + k] = hu * kept;
                w[HV + k] = hv * kept;
            }
        }
    }

    @Override
    public void turn(double[] w, int normal, int vector, int normalPart, int tangentialPart, int from, int to) {
        for (int k = from; k < to; k++) {
            double cos = w[normal + k];
            double sin = w[normal + SPAN + k];
            double x = w[vector + k];
            double y = w[vector + SPAN + k];
            w[normalPart + k] = cos * x + sin * y;
            w[tangentialPart + k] = cos * y - sin * x;
        }
    }

    @Override
    public void turnBack(double[] w, int normal, int normalPart, int tangentialPart, int vector, int from, int to) {
        for (int k = from; k < to; k++) {
            double cos = w[normal + k];
            double sin = w[normal + SPAN + k];
            double n = w[normalPart + k];
            double t = w[tangentialPart + k];
            w[vector + k] = cos * n - sin * t;
            w[vector + SPAN + k] = cos * t + sin * n;
        }
    }

    @Override
    public void multiply(double[] w, int values, int factors, int products, int from, int to) {
        for (int k = from; k < to; k++) {
            w[products + k] = w[values + k] * w[factors + k];
        }
    }

    /**
     * x^(-1/3) to within a few ulps, in a form that vectorises with the same bits, which {@link Math#pow} does not.
     * Each round multiplies by the series of (1 - e)^(-1/3), where e is the error of the cube.
     */
    public static double inverseCubeRoot(double x) {
        double root = roughInverseCubeRoot(x);
        for (int round = 0; round < 2; round++) {
            double e = 1 - x * root * (root * root);
            root += root * e * (1.0 / 3 + e * (2.0 / 9 + e * (14.0 / 81)));
        }
        return root;
    }

    public static double roughInverseCubeRoot(double x) {
        return Double.longBitsToDouble(
                INVERSE_CUBE_ROOT_SEED - (Double.doubleToRawLongBits(x) >>> 32) * (0xFFFF_FFFFL / 3));
    }
}
