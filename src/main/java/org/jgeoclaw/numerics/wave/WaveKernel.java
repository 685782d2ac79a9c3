package org.jgeoclaw.numerics.wave;

import org.jgeoclaw.model.workspace.Sweep;
import org.jgeoclaw.model.workspace.WavePattern;

/** The wave-propagation method, for any system. Ranges are as for {@link SystemKernel}. */
public interface WaveKernel {
    /** Speeds below this are taken as zero, and their wave is shared between the two sides. */
    double STANDING = 1e-14;

    WavePattern waves();

    /** Turns waves into fluxes and Courant numbers. Other forms need not fill the slots that lie between those. */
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

    /** The greatest Courant number in a range that is followed by zeros. */
    double greatestCourant(double[] work, int from, int to);

    /** Fills one wave's left share and correction weight. */
    void limit(double[] work, Sweep sweep, int wave, int from, int to);

    /** Sums the waves into the fluxes of one field of the turned frame, and into what is carried sideways. */
    void assemble(double[] work, Sweep sweep, int field, int from, int to);

    /** Advances one field by its fluxes. Returns false if any result is not finite. */
    boolean update(double[] work, int field, int rowLength, double dtOverDx, double dtOverDy, int from, int to);
}
