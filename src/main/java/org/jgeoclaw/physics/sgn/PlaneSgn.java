package org.jgeoclaw.physics.sgn;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.numerics.elliptic.Component;
import org.jgeoclaw.numerics.elliptic.VectorSystem;

/**
 * The Serre-Green-Naghdi equations in two dimensions, with centred differences.
 *
 * <pre>
 *   (h u)_t + div(h u u) + g h grad(eta) = h (g / alpha grad(eta) - psi)
 *   (1 + alpha T) psi = g / alpha grad(eta) + Q
 *
 *   T psi = -h^2 / 3 grad(div psi) - h grad(h) div psi
 *           + h / 2 (grad(grad(b).psi) - grad(b) div psi) + (grad(b).psi) grad(eta)
 *   Q     = 2 h (h / 3 grad(phi) + phi grad(h + b / 2)) + h / 2 grad(omega) + omega grad(eta)
 *   phi   = v_x u_y - u_x v_y + (u_x + v_y)^2
 *   omega = u^2 b_xx + 2 u v b_xy + v^2 b_yy
 * </pre>
 *
 * Here h is the depth, b the elevation of the bottom, eta = h + b the surface, and u = (u, v) the velocity.
 *
 * @param highest the terms act where the bottom of a cell and of its eight neighbours is no higher than this
 */
record PlaneSgn(Water water, double alpha, double highest) implements PlaneTerms {
    @Override
    public Component.Form form() {
        return Component.Form.DIFFERENCES;
    }

    /** Also leaves out the cells at or beside low but dry land, which has no surface to take differences of. */
    @Override
    public boolean actIn(Patch patch, int cell) {
        return PlaneTerms.greatest(patch.bottom(), cell, patch.stride(), 1) <= highest
                && -PlaneTerms.greatest(patch.state()[Field.DEPTH], cell, patch.stride(), -1) > water.dryTolerance();
    }

    @Override
    public void assemble(Patch patch, VectorSystem system, Scratch scratch) {
        double[] phi = scratch.array(2, patch);
        double[] omega = scratch.array(3, patch);
        double[] u = velocity(patch, Axis.X, scratch.array(0, patch));
        double[] v = velocity(patch, Axis.Y, scratch.array(1, patch));
        Box ringed = patch.cells().grow(1);
        for (int j = ringed.j0(); j < ringed.j1(); j++) {
            findProducts(patch, j, u, v, phi, omega);
        }
        for (int j = patch.cells().j0(); j < patch.cells().j1(); j++) {
            assembleRow(patch, j, system, phi, omega);
        }
    }

    private double[] velocity(Patch patch, Axis axis, double[] velocity) {
        double[] h = patch.state()[Field.DEPTH];
        double[] momentum = patch.state()[Field.momentum(axis)];
        for (int k = 0; k < h.length; k++) {
            velocity[k] = h[k] > water.dryTolerance() ? momentum[k] / h[k] : 0;
        }
        return velocity;
    }

    private static void findProducts(Patch patch, int j, double[] u, double[] v, double[] phi, double[] omega) {
        double[] b = patch.bottom();
        int row = patch.stride();
        double perX = PlaneTerms.perWidth(patch, j);
        double perY = PlaneTerms.perHeight(patch);
        for (int k = patch.index(patch.cells().i0() - 1, j),
                        end = k + patch.cells().width() + 2;
                k < end;
                k++) {
            double ux = (u[k + 1] - u[k - 1]) * (perX / 2);
            double vx = (v[k + 1] - v[k - 1]) * (perX / 2);
            double uy = (u[k + row] - u[k - row]) * (perY / 2);
            double vy = (v[k + row] - v[k - row]) * (perY / 2);
            phi[k] = vx * uy - ux * vy + (ux + vy) * (ux + vy);
            omega[k] = u[k] * u[k] * second(b, k, 1) * (perX * perX)
                    + u[k] * v[k] * mixed(b, k, row) * (perX * perY / 2)
                    + v[k] * v[k] * second(b, k, row) * (perY * perY);
        }
    }

    static double second(double[] values, int k, int step) {
        return values[k + step] - 2 * values[k] + values[k - step];
    }

    static double mixed(double[] values, int k, int row) {
        return values[k + row + 1] - values[k - row + 1] - values[k + row - 1] + values[k - row - 1];
    }

    private void assembleRow(Patch patch, int j, VectorSystem system, double[] phi, double[] omega) {
        Component x = system.component(Axis.X);
        Component y = system.component(Axis.Y);
        double[] depth = patch.state()[Field.DEPTH];
        double[] b = patch.bottom();
        int row = patch.stride();
        // These factors turn a centred difference into a derivative.
        double inX = PlaneTerms.perWidth(patch, j) / 2;
        double inY = PlaneTerms.perHeight(patch) / 2;
        double pull = water.gravity() / alpha;
        int cell = system.runs().index(patch.cells().i0(), j);
        for (int k = patch.index(patch.cells().i0(), j), end = k + patch.cells().width(); k < end; k++, cell++) {
            if (!system.switchOn(cell, actIn(patch, k))) {
                continue;
            }
            double h = depth[k];
            double hx = (depth[k + 1] - depth[k - 1]) * inX;
            double hy = (depth[k + row] - depth[k - row]) * inY;
            double bx = (b[k + 1] - b[k - 1]) * inX;
            double by = (b[k + row] - b[k - row]) * inY;
            double etaX = slope(depth, b, k, 1) * inX;
            double etaY = slope(depth, b, k, row) * inY;
            double third = h * h * (1.0 / 3);
            double half = h / 2;

            // g / alpha grad(eta) + Q
            double rightX = (pull + omega[k]) * etaX
                    + (2 * third * (phi[k + 1] - phi[k - 1]) + half * (omega[k + 1] - omega[k - 1])) * inX
                    + h * phi[k] * (2 * hx + bx);
            double rightY = (pull + omega[k]) * etaY
                    + (2 * third * (phi[k + row] - phi[k - row]) + half * (omega[k + row] - omega[k - row])) * inY
                    + h * phi[k] * (2 * hy + by);

            // T psi along x: -h^2 / 3 psi1_xx - h h_x psi1_x + (h / 2 b_xx + b_x eta_x) psi1; and likewise along y.
            double stiffX = alpha * third * (4 * inX * inX);
            double stiffY = alpha * third * (4 * inY * inY);
            double leanX = alpha * h * hx * inX;
            double leanY = alpha * h * hy * inY;
            double ownX = alpha * (half * second(b, k, 1) * (4 * inX * inX) + bx * etaX);
            double ownY = alpha * (half * second(b, k, row) * (4 * inY * inY) + by * etaY);
            x.setLine(cell, leanX - stiffX, 1 + 2 * stiffX + ownX, -leanX - stiffX, rightX);
            y.setLine(cell, leanY - stiffY, 1 + 2 * stiffY + ownY, -leanY - stiffY, rightY);

            // The coupling to the other component: (h / 2 b_xy + b_y eta_x) psi2 + h / 2 b_y psi2_x - h (h_x + b_x / 2)
            // psi2_y - h^2 / 3 psi2_xy.
            double twist = half * mixed(b, k, row) * (inX * inY);
            double cross = -alpha * third * (inX * inY);
            x.setCoupling(
                    cell,
                    alpha * (twist + by * etaX),
                    alpha * half * by * inX,
                    -alpha * half * (2 * hx + bx) * inY,
                    cross);
            y.setCoupling(
                    cell,
                    alpha * (twist + bx * etaY),
                    -alpha * half * (2 * hy + by) * inX,
                    alpha * half * bx * inY,
                    cross);
        }
    }

    /** The difference of the surface across a cell, which is exactly zero in a sea at rest. */
    private static double slope(double[] h, double[] b, int k, int step) {
        return (h[k + step] + b[k + step]) - (h[k - step] + b[k - step]);
    }

    @Override
    public void accelerate(Patch patch, VectorSystem system, double dt) {
        double[] h = patch.state()[Field.DEPTH];
        double[] hu = patch.state()[Field.X_MOMENTUM];
        double[] hv = patch.state()[Field.Y_MOMENTUM];
        double[] psiX = system.component(Axis.X).values();
        double[] psiY = system.component(Axis.Y).values();
        Box cells = patch.cells();
        double pullY = water.gravity() / alpha * PlaneTerms.perHeight(patch) / 2;
        for (int j = cells.j0(); j < cells.j1(); j++) {
            double pullX = water.gravity() / alpha * PlaneTerms.perWidth(patch, j) / 2;
            int cell = system.runs().index(cells.i0(), j);
            for (int k = patch.index(cells.i0(), j), end = k + cells.width(); k < end; k++, cell++) {
                if (system.isOn(cell)) {
                    hu[k] += dt * h[k] * (pullX * slope(h, patch.bottom(), k, 1) - psiX[cell]);
                    hv[k] += dt * h[k] * (pullY * slope(h, patch.bottom(), k, patch.stride()) - psiY[cell]);
                }
            }
        }
    }
}
