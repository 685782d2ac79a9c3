package org.jgeoclaw.numerics.wave;

import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;

/** The wave-propagation method, for any system. Ranges are as for {@link SystemKernel}. */
public interface WaveKernel {
    /** A speed below this is taken as zero, and its wave is shared equally between the two sides. */
    double STANDING = 1e-14;

    WavePattern waves();

    /**
     * Finds the fluxes and Courant numbers from the waves. An override need not fill the slots of intermediate results.
     */
    default void findFluxes(double[] work, Sweep sweep, double dtOverSpacing, int from, int to) {
        measureFaces(work, sweep, dtOverSpacing, from, to);
        limitAll(work, sweep, from, to);
        assembleAll(work, sweep, from, to);
    }

    default void limitAll(double[] work, Sweep sweep, int from, int to) {
        for (int wave = 0; wave < waves().count(); wave++) {
            limit(work, sweep, wave, from, to);
        }
    }

    default void assembleAll(double[] work, Sweep sweep, int from, int to) {
        for (int field = 0; field < waves().fields(); field++) {
            assemble(work, sweep, field, from, to);
        }
    }

    /** Fills each face's mesh ratio and Courant number. */
    void measureFaces(double[] work, Sweep sweep, double dtOverSpacing, int from, int to);

    /** The greatest Courant number in a range. The entries just past the range must be zero. */
    double greatestCourant(double[] work, int from, int to);

    /** Finds the fraction of one wave that goes left, and the limited weight of its second-order correction. */
    void limit(double[] work, Sweep sweep, int wave, int from, int to);

    /** Sums the waves into the fluxes of one field of the turned frame, and into the input of the transverse solver. */
    void assemble(double[] work, Sweep sweep, int field, int from, int to);

    /** Advances one field by its fluxes. Returns false if any result is not finite. */
    boolean update(double[] work, int field, int rowLength, double dtOverDx, double dtOverDy, int from, int to);
}
