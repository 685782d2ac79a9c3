package org.jgeoclaw.physics.sgn;

import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.numerics.elliptic.Component;
import org.jgeoclaw.numerics.elliptic.VectorSystem;

/**
 * The equations of Madsen and Sorensen in two dimensions, with Schaffer and Madsen's terms for a slope.
 *
 * <pre>
 *   q_t + s = psi,  where q = h u and s = div(q q / h) + g h grad(eta)
 *   (1 - D) psi = -D s + B g H^2 grad(div(H grad(eta)))
 *   D psi = (B + 1 / 2) H^2 grad(div psi) - H^3 / 6 grad(div(psi / H))
 * </pre>
 *
 * Here h is the depth, H the depth at rest, eta the surface, u the velocity and B = 1 / 15.
 *
 * @param shallow the terms act where a cell or one of its eight neighbours is this far below {@code datum}, and all are
 *     below it
 */
record PlaneMadsenSorensen(Water water, double shallow, double datum) implements PlaneTerms {
    private static final double B = 1.0 / 15;

    @Override
    public Component.Form form() {
        return Component.Form.CORNERS;
    }

    @Override
    public boolean actIn(Patch patch, int cell) {
        return datum + PlaneTerms.greatest(patch.bottom(), cell, patch.stride(), -1) >= shallow
                && PlaneTerms.greatest(patch.bottom(), cell, patch.stride(), 1) < Math.min(datum, water.seaLevel());
    }

    /** The vectors s and H grad(eta), and 1 / H. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Parts(double[] forceX, double[] forceY, double[] slopeX, double[] slopeY, double[] inverse) {}

    @Override
    public void assemble(Patch patch, VectorSystem system, Scratch scratch) {
        Parts parts = new Parts(
                scratch.array(0, patch),
                scratch.array(1, patch),
                scratch.array(2, patch),
                scratch.array(3, patch),
                scratch.array(4, patch));
        Box ringed = patch.cells().grow(1);
        for (int j = ringed.j0(); j < ringed.j1(); j++) {
            findParts(patch, j, parts);
        }
        for (int j = patch.cells().j0(); j < patch.cells().j1(); j++) {
            assembleRow(patch, j, system, parts);
        }
    }

    /**
     * Finds the {@link Parts} in one row. On land the surface is taken to be the datum, and s is zero in and beside a
     * cell with no water.
     */
    private void findParts(Patch patch, int j, Parts parts) {
        double[] h = patch.state()[Field.DEPTH];
        double[] hu = patch.state()[Field.X_MOMENTUM];
        double[] hv = patch.state()[Field.Y_MOMENTUM];
        int row = patch.stride();
        double inX = PlaneTerms.perWidth(patch, j) / 2;
        double inY = PlaneTerms.perHeight(patch) / 2;
        for (int k = patch.index(patch.cells().i0() - 1, j),
                        end = k + patch.cells().width() + 2;
                k < end;
                k++) {
            double rest = Math.max(0, water.seaLevel() - patch.bottom()[k]);
            double etaX = (surface(patch, k + 1) - surface(patch, k - 1)) * inX;
            double etaY = (surface(patch, k + row) - surface(patch, k - row)) * inY;
            parts.slopeX[k] = rest * etaX;
            parts.slopeY[k] = rest * etaY;
            parts.inverse[k] = rest > 0 ? 1 / rest : 0;
            parts.forceX[k] = 0;
            parts.forceY[k] = 0;
            if (h[k] != 0 && h[k - 1] != 0 && h[k + 1] != 0 && h[k - row] != 0 && h[k + row] != 0) {
                double east = hu[k + 1] / h[k + 1];
                double west = hu[k - 1] / h[k - 1];
                double north = hv[k + row] / h[k + row];
                double south = hv[k - row] / h[k - row];
                parts.forceX[k] = (east * hu[k + 1] - west * hu[k - 1]) * inX
                        + (north * hu[k + row] - south * hu[k - row]) * inY
                        + water.gravity() * h[k] * etaX;
                parts.forceY[k] = (east * hv[k + 1] - west * hv[k - 1]) * inX
                        + (north * hv[k + row] - south * hv[k - row]) * inY
                        + water.gravity() * h[k] * etaY;
            }
        }
    }

    private double surface(Patch patch, int k) {
        return patch.bottom()[k] < water.seaLevel() ? patch.state()[Field.DEPTH][k] + patch.bottom()[k] : datum;
    }

    private void assembleRow(Patch patch, int j, VectorSystem system, Parts parts) {
        int row = patch.stride();
        double perX = PlaneTerms.perWidth(patch, j);
        double perY = PlaneTerms.perHeight(patch);
        int cell = system.runs().index(patch.cells().i0(), j);
        for (int k = patch.index(patch.cells().i0(), j), end = k + patch.cells().width(); k < end; k++, cell++) {
            if (system.switchOn(cell, actIn(patch, k))) {
                Stencil stencil = new Stencil(
                        water, water.seaLevel() - patch.bottom()[k], parts.inverse, k, row, perX * perY / 4);
                stencil.write(
                        system.component(Axis.X),
                        cell,
                        1,
                        perX,
                        parts.forceX,
                        parts.forceY,
                        parts.slopeX,
                        parts.slopeY);
                stencil.write(
                        system.component(Axis.Y),
                        cell,
                        row,
                        perY,
                        parts.forceY,
                        parts.forceX,
                        parts.slopeY,
                        parts.slopeX);
            }
        }
    }

    /** The operator D in one cell, whose depth at rest is {@code rest}. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Stencil(Water water, double rest, double[] inverse, int k, int row, double perCorner) {
        /** The weight of a neighbour's psi in the second differences of D. */
        private double weight(int neighbour) {
            return rest * rest * (B + 0.5 - rest * inverse[neighbour] * (1.0 / 6));
        }

        /**
         * Writes the equation for the component of psi along the axis whose offset is {@code step}. Each vector is
         * given as its component along that axis and then its component across it.
         */
        void write(
                Component component,
                int cell,
                int step,
                double perStep,
                double[] force,
                double[] forceAcross,
                double[] slope,
                double[] slopeAcross) {
            double before = -weight(k - step) * perStep * perStep;
            double centre = 2 * weight(k) * perStep * perStep;
            double after = -weight(k + step) * perStep * perStep;
            double southWest = -weight(k - row - 1) * perCorner;
            double southEast = weight(k - row + 1) * perCorner;
            double northWest = weight(k + row - 1) * perCorner;
            double northEast = -weight(k + row + 1) * perCorner;
            double ofForce = before * force[k - step]
                    + centre * force[k]
                    + after * force[k + step]
                    + southWest * forceAcross[k - row - 1]
                    + southEast * forceAcross[k - row + 1]
                    + northWest * forceAcross[k + row - 1]
                    + northEast * forceAcross[k + row + 1];
            double ofSlope = PlaneSgn.second(slope, k, step) * perStep * perStep
                    + PlaneSgn.mixed(slopeAcross, k, row) * perCorner;
            component.setLine(cell, before, 1 + centre, after, ofForce + B * water.gravity() * rest * rest * ofSlope);
            component.setCoupling(cell, southWest, southEast, northWest, northEast);
        }
    }

    /** Also accelerates the ghost cells that come from a coarser level, with the psi that was interpolated there. */
    @Override
    public void accelerate(Patch patch, VectorSystem system, double dt) {
        for (Axis axis : Axis.values()) {
            double[] momentum = patch.state()[Field.momentum(axis)];
            double[] solved = system.component(axis).values();
            double[] interpolated = patch.state()[ImplicitModel.psi(axis)];
            Box cells = patch.cells();
            for (int j = cells.j0(); j < cells.j1(); j++) {
                int cell = system.runs().index(cells.i0(), j);
                for (int k = patch.index(cells.i0(), j), end = k + cells.width(); k < end; k++, cell++) {
                    momentum[k] += dt * solved[cell];
                }
            }
            for (Box ghosts : patch.fromCoarserLevel()) {
                for (int j = ghosts.j0(); j < ghosts.j1(); j++) {
                    for (int k = patch.index(ghosts.i0(), j), end = k + ghosts.width(); k < end; k++) {
                        momentum[k] += dt * interpolated[k];
                    }
                }
            }
        }
    }
}
