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

/** The scalar form of {@link CellKernel}. */
public record ScalarCells(Water water, int fields) implements CellKernel {
    /**
     * Subtracting a third of a double's bit pattern from this gives the bits of its inverse cube root, to within 4 %.
     */
    private static final long INVERSE_CUBE_ROOT_SEED = 0x553E_F100_0000_0000L;

    /** Added to a depth, so that friction is finite on dry land. */
    public static final double FILM = 1e-30;

    @Override
    public void dryOut(double[] work, int from, int to) {
        for (int k = from; k < to; k++) {
            if (work[H + k] < water.dryTolerance()) {
                work[H + k] = max(0, work[H + k]);
                for (int field = 1; field < fields; field++) {
                    work[Slots.conserved(field) + k] = 0;
                }
            }
        }
    }

    @Override
    public boolean mayBeOverdrawn(double[] work, int from, int to) {
        for (int k = from; k < to; k++) {
            if (work[H + k] < 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void limitSpeed(double[] work, int from, int to) {
        for (int k = from; k < to; k++) {
            double factor = water.slowing(work[H + k], work[HU + k], work[HV + k]);
            work[HU + k] *= factor;
            work[HV + k] *= factor;
        }
    }

    @Override
    public void findPrimitives(double[] work, int from, int to) {
        for (int k = from; k < to; k++) {
            double h = work[H + k];
            boolean wet = h > water.dryTolerance();
            double inverse = wet ? 1 / h : 0;
            work[CELERITY + k] = wet ? Math.sqrt(water.gravity() * h) : 0;
            for (int field = 1; field < fields; field++) {
                work[Slots.specific(field) + k] = work[Slots.conserved(field) + k] * inverse;
            }
        }
    }

    @Override
    public void fill(double[] work, double value, int from, int to) {
        Arrays.fill(work, from, to, value);
    }

    @Override
    public void roughenBelow(double[] work, double top, double roughness, int from, int to) {
        for (int k = from; k < to; k++) {
            if (work[Slots.BOTTOM + k] < top) {
                work[Slots.ROUGHNESS + k] = roughness;
            }
        }
    }

    @Override
    public void converge(double[] work, boolean momentumToo, int from, int to) {
        for (int k = from; k < to; k++) {
            if (work[H + k] > water.dryTolerance()) {
                double convergence = work[Slots.SCRATCH + k];
                double hu = work[HU + k];
                double hv = work[HV + k];
                double h = work[H + k] + convergence * hv;
                work[H + k] = h < 0 ? 0 : h;
                if (momentumToo && h > 0) {
                    work[HU + k] = hu + convergence * 2 * hu * hv / h;
                    work[HV + k] = hv + convergence * (hv * hv - hu * hu) / h;
                }
            }
        }
    }

    /** (hu)' = -g n^2 |hu| hu / h^(7/3), by a backward Euler step with the coefficient frozen. */
    @Override
    public void applyFriction(double[] work, double dt, double deepest, int from, int to) {
        for (int k = from; k < to; k++) {
            double h = work[H + k];
            if (!(h > deepest)) {
                double hu = work[HU + k];
                double hv = work[HV + k];
                double root = inverseCubeRoot(h + FILM);
                double cube = root * root * root;
                double drag = work[Slots.ROUGHNESS + k] * Math.sqrt(hu * hu + hv * hv) * (cube * cube * root);
                double kept = 1 / (1 + dt * drag);
                work[HU + k] = hu * kept;
                work[HV + k] = hv * kept;
            }
        }
    }

    @Override
    public void turn(double[] work, int normal, int vector, int normalPart, int tangentialPart, int from, int to) {
        for (int k = from; k < to; k++) {
            double cos = work[normal + k];
            double sin = work[normal + SPAN + k];
            double x = work[vector + k];
            double y = work[vector + SPAN + k];
            work[normalPart + k] = cos * x + sin * y;
            work[tangentialPart + k] = cos * y - sin * x;
        }
    }

    @Override
    public void turnBack(double[] work, int normal, int normalPart, int tangentialPart, int vector, int from, int to) {
        for (int k = from; k < to; k++) {
            double cos = work[normal + k];
            double sin = work[normal + SPAN + k];
            double n = work[normalPart + k];
            double t = work[tangentialPart + k];
            work[vector + k] = cos * n - sin * t;
            work[vector + SPAN + k] = cos * t + sin * n;
        }
    }

    @Override
    public void multiply(double[] work, int values, int factors, int products, int from, int to) {
        for (int k = from; k < to; k++) {
            work[products + k] = work[values + k] * work[factors + k];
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
