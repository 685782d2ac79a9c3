package org.jgeoclaw.physics.sgn;

import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.model.workspace.Scalars;
import org.jgeoclaw.numerics.elliptic.Component;
import org.jgeoclaw.numerics.elliptic.VectorSystem;

/** The dispersive terms of a system in two dimensions: a linear equation for a vector psi, and what psi does to the flow. */
interface PlaneTerms {
    Component.Form form();

    /** Whether the terms act in a cell, whose neighbours must be set. Elsewhere psi is zero. */
    boolean actIn(Patch patch, int cell);

    /** Writes the equations of a patch's cells. Its ghost cells must be filled. */
    void assemble(Patch patch, VectorSystem system, Scratch scratch);

    /** Advances the momenta of a patch's cells by a forward Euler step, with psi from the solved system. */
    void accelerate(Patch patch, VectorSystem system, double dt);

    /** Work arrays that cover a patch. One thread reuses them for one patch after another. */
    final class Scratch {
        private final double[][] arrays = new double[6][0];

        double[] array(int n, Patch patch) {
            if (arrays[n].length < patch.bottom().length) {
                arrays[n] = new double[2 * patch.bottom().length];
            }
            return arrays[n];
        }
    }

    /** One over the width in metres of a row's cells. As in GeoClaw, on a sphere that is the width of their south side. */
    static double perWidth(Patch patch, int j) {
        return 1 / (patch.mesh().dx() * patch.metrics().southScale(j));
    }

    static double perHeight(Patch patch) {
        return 1 / (patch.mesh().dy() * patch.mesh().surface().meridianScale());
    }

    /** The greatest of {@code sign} times the value, over a cell and its eight neighbours. */
    static double greatest(double[] values, int cell, int row, double sign) {
        double greatest = sign * values[cell];
        for (int k = cell - row; k <= cell + row; k += row) {
            greatest = Scalars.max(
                    greatest, Scalars.max(sign * values[k], Scalars.max(sign * values[k - 1], sign * values[k + 1])));
        }
        return greatest;
    }
}
