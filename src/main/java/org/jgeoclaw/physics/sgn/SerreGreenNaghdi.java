package org.jgeoclaw.physics.sgn;

import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.numerics.elliptic.Differences;
import org.jgeoclaw.numerics.elliptic.Tridiagonal;

/**
 * The dispersive terms of the Serre-Green-Naghdi equations: (hu)' = h (g eta_x / alpha - psi), where
 *
 * <pre>
 *   (1 + alpha T) psi = g eta_x / alpha + 2h (h f_x / 3 + f (h_x + b_x / 2)) + h v_x / 2 + v eta_x
 *   T psi = -h^2 (div psi)_x / 3 - h h_x div psi + (h (b_xx - b_x / r) / 2 + eta_x b_x) psi
 * </pre>
 *
 * with v = u^2 b_xx, and f = u_x^2 on a straight line. In the mild-bottom equations the vertical acceleration that the
 * bottom causes has the weight 2/3 in the mean pressure, not 1/2. That adds (h^2 (b_x psi))_x / 6h to T psi, and (h^2
 * v)_x / 6h to the right side.
 */
final class SerreGreenNaghdi implements Boussinesq.Terms {
    private final Line line;
    private final Water water;
    private final double alpha;
    private final double excess;
    private final Differences d;
    private final Tridiagonal system;
    private final boolean[] dispersive;
    private final double[] u;
    private final double[] eta;
    private final double[] f;
    private final double[] v;

    SerreGreenNaghdi(
            Line line,
            Water water,
            double[] depths,
            double shallow,
            double alpha,
            boolean mildBottom,
            Tridiagonal system) {
        this.line = line;
        this.water = water;
        this.alpha = alpha;
        this.excess = mildBottom ? 1.0 / 6 : 0;
        this.system = system;
        d = new Differences(line);
        dispersive = new boolean[line.length()];
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            dispersive[k] = Math.min(depths[k], Math.min(depths[k - 1], depths[k + 1])) > shallow;
        }
        u = new double[line.length()];
        eta = new double[u.length];
        f = new double[u.length];
        v = new double[u.length];
    }

    @Override
    public void advance(Block row, double dt) {
        double[] h = row.state()[Field.DEPTH];
        double[] hu = row.state()[Field.X_MOMENTUM];
        double[] b = row.bottom();
        for (int k = 0; k < u.length; k++) {
            u[k] = h[k] > water.dryTolerance() ? hu[k] / h[k] : 0;
            eta[k] = h[k] + b[k];
        }
        for (int k = 1; k < u.length - 1; k++) {
            // GeoClaw's last term is (u_x / r)^2, where the equations have (u / r)^2.
            double ux = d.slope(u, k);
            double turning = d.spreading[k] * ux;
            f[k] = ux * ux + turning * u[k] + turning * turning;
            v[k] = u[k] * u[k] * Differences.apply(d.second, b, k);
        }
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            if (dispersive[k]) {
                addRow(h, b, k);
            } else {
                system.skip(k);
            }
        }
        double[] psi = system.solve();
        for (int k = 0; k < u.length; k++) {
            eta[k] = h[k] > water.dryTolerance() ? eta[k] : 0;
        }
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            hu[k] += dispersive[k] ? dt * h[k] * (water.gravity() / alpha * d.slope(eta, k) - psi[k]) : 0;
        }
    }

    private void addRow(double[] depths, double[] b, int k) {
        double h = depths[k];
        double hx = d.slope(depths, k);
        double bx = d.slope(b, k);
        double etaX = d.slope(eta, k);
        double bend = -alpha * h * h / 3;
        double tilt = -alpha * h * hx + alpha * excess * h * bx;
        double bxx = Differences.apply(d.second, b, k);
        double local = h * (bxx - d.spreading[k] * bx) / 2
                + etaX * bx
                + excess * (h * (bxx - d.spreading[k] * bx) + 2 * hx * bx);
        system.row(
                k,
                bend * d.divergenceGradient[0][k] + tilt * d.first[0][k],
                1 + bend * d.divergenceGradient[1][k] + tilt * (d.first[1][k] + d.spreading[k]) + alpha * local,
                bend * d.divergenceGradient[2][k] + tilt * d.first[2][k],
                (water.gravity() / alpha + v[k]) * etaX
                        + 2 * h * (h * d.slope(f, k) / 3 + f[k] * (hx + bx / 2))
                        + h * d.slope(v, k) / 2
                        + excess * (h * d.slope(v, k) + 2 * hx * v[k]));
    }
}
