package org.jgeoclaw.model.scheme;

import java.util.List;

/**
 * The choices within LeVeque's wave-propagation method (J. Comput. Phys. 131, 1997).
 *
 * @param limiters one for each of the model's waves
 */
public record Scheme(boolean secondOrder, Transverse transverse, List<Limiter> limiters, Splitting splitting) {
    /** What is carried on sideways from a face. */
    public enum Transverse {
        NOTHING,
        FLUCTUATIONS,
        FLUCTUATIONS_AND_CORRECTIONS
    }

    /** How a model's relaxation is combined with its waves. */
    public enum Splitting {
        /** A whole step of it after them. */
        GODUNOV,
        /** Half a step before and half after. */
        STRANG
    }

    public Scheme {
        limiters = List.copyOf(limiters);
    }

    /** The weight of the second-order correction in what is carried sideways. */
    double transverseCorrection() {
        return transverse == Transverse.FLUCTUATIONS_AND_CORRECTIONS ? 1 : 0;
    }
}
