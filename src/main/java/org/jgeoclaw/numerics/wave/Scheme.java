package org.jgeoclaw.numerics.wave;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The choices within LeVeque's wave-propagation method (J. Comput. Phys. 131, 1997).
 *
 * @param limiters one for each of the model's waves
 */
public record Scheme(boolean secondOrder, Transverse transverse, List<Limiter> limiters, Splitting splitting) {
    /** What is propagated from a face in the transverse direction. */
    public enum Transverse {
        NOTHING,
        FLUCTUATIONS,
        FLUCTUATIONS_AND_CORRECTIONS
    }

    /** How a model's relaxation is combined with its waves. */
    public enum Splitting {
        /** A whole step of relaxation after the waves. */
        GODUNOV,
        /** Half a step of relaxation before the waves, and half a step after them. */
        STRANG
    }

    public Scheme {
        limiters = List.copyOf(limiters);
    }

    /**
     * This scheme for another number of waves. The first and last waves keep their limiters. The third takes the last
     * wave's limiter, and the other inner waves take the second's.
     */
    public Scheme fittedTo(int waves) {
        if (waves == limiters.size()) {
            return this;
        }
        List<Limiter> fitted = new ArrayList<>(Collections.nCopies(waves, limiters.get(1)));
        fitted.set(0, limiters.get(0));
        // The third place holds the right-going gravity wave wherever the model is SWE.
        fitted.set(2, limiters.get(limiters.size() - 1));
        fitted.set(waves - 1, limiters.get(limiters.size() - 1));
        return new Scheme(secondOrder, transverse, fitted, splitting);
    }

    /** The weight of the second-order correction in what is propagated in the transverse direction. */
    public double transverseCorrection() {
        return transverse == Transverse.FLUCTUATIONS_AND_CORRECTIONS ? 1 : 0;
    }
}
