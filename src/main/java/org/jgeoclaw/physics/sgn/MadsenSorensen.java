package org.jgeoclaw.physics.sgn;

import org.jgeoclaw.grid.Block;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.numerics.elliptic.Differences;
import org.jgeoclaw.numerics.elliptic.Tridiagonal;

/**
 * The dispersive terms of Madsen and Sorensen's equations: (hu)' = psi, where
 *
 * <pre>
 *   (1 - D) psi = -D s + B g H^2 (H eta_x)_xx,      D f = (B + 1/2) H^2 f_xx - H^3 (f / H)_xx / 6
 * </pre>
 *
 * with H the depth at rest, and s = (hu^2)_x + g h eta_x the terms of the shallow water momentum equation.
 */
final class MadsenSorensen implements Boussinesq.Terms {
    /** The value that fits the dispersion of real waves best. */
    private static final double B = 1.0 / 15;

    private final Line line;
    private final Water water;
    private final double[] restDepths;
    private final double shallow;
    private final Differences d;
    private final Tridiagonal system;
    private final double[] depth;
    private final double[] flux;
    private final double[] loss;
    private final double[] lossPerDepth;
    private final double[] tilt;

    MadsenSorensen(Line line, Water water, double[] restDepths, double shallow, Tridiagonal system) {
        this.line = line;
        this.water = water;
        this.restDepths = restDepths;
        this.shallow = shallow;
        this.system = system;
        d = new Differences(line);
        depth = new double[line.length()];
        flux = new double[depth.length];
        loss = new double[depth.length];
        lossPerDepth = new double[depth.length];
        tilt = new double[depth.length];
    }

    @Override
    public void advance(Block row, double dt) {
        double[] h = row.state()[Field.DEPTH];
        double[] hu = row.state()[Field.X_MOMENTUM];
        for (int k = 0; k < depth.length; k++) {
            depth[k] = water.seaLevel() - row.bottom()[k];
            flux[k] = h[k] > water.dryTolerance() ? hu[k] * hu[k] / h[k] : 0;
        }
        for (int k = 1; k < depth.length - 1; k++) {
            boolean submerged = Math.min(depth[k], Math.min(depth[k - 1], depth[k + 1])) > 0;
            double etaX = submerged ? ((h[k + 1] - depth[k + 1]) - (h[k - 1] - depth[k - 1])) / d.span[k] : 0;
            tilt[k] = depth[k] * etaX;
            loss[k] =
                    (flux[k + 1] - flux[k - 1]) / d.span[k] + water.gravity() * h[k] * etaX + d.spreading[k] * flux[k];
            lossPerDepth[k] = depth[k] > water.dryTolerance() ? loss[k] / depth[k] : 0;
        }
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            boolean inMatrix = restDepths[k] > shallow && Math.min(restDepths[k - 1], restDepths[k + 1]) > 0;
            double right = depth[k] > shallow ? right(k) : 0;
            if (inMatrix) {
                system.row(k, -weight(k, -1), 1 - weight(k, 0), -weight(k, 1), right);
            } else {
                system.skip(k);
            }
        }
        double[] psi = system.solve();
        for (int k = Line.GHOSTS; k < line.end(); k++) {
            hu[k] += dt * psi[k];
        }
    }

    /**
     * The weight of cell k + offset in the operator D at cell k. As in GeoClaw, the matrix keeps the depths from before
     * the sea floor moved.
     */
    private double weight(int k, int offset) {
        double rest = restDepths[k];
        return d.divergenceGradient[1 + offset][k] * rest * rest * (B + 0.5 - rest / (6 * restDepths[k + offset]));
    }

    private double right(int k) {
        double[][] xx = d.divergenceGradient;
        return depth[k]
                * depth[k]
                * (B * water.gravity() * Differences.apply(xx, tilt, k)
                        - (B + 0.5) * Differences.apply(xx, loss, k)
                        + depth[k] / 6 * Differences.apply(xx, lossPerDepth, k));
    }
}
