package org.jgeoclaw.model.scheme;

import static org.jgeoclaw.model.scheme.Scalars.clamp;
import static org.jgeoclaw.model.scheme.Scalars.max;
import static org.jgeoclaw.model.scheme.Scalars.min;

/** How much of a wave's second-order correction to keep, given the ratio of the upwind wave to it. */
public enum Limiter {
    NONE,
    MINMOD,
    SUPERBEE,
    VAN_LEER,
    MONOTONIZED_CENTRAL,
    BEAM_WARMING;

    public double apply(double ratio) {
        return switch (this) {
            case NONE -> 1;
            case MINMOD -> clamp(ratio, 0, 1);
            case SUPERBEE -> clamp(min(2 * ratio, max(1, ratio)), 0, 2);
            case VAN_LEER -> (ratio + Math.abs(ratio)) / (1 + Math.abs(ratio));
            case MONOTONIZED_CENTRAL -> clamp(min(2 * ratio, 0.5 * (1 + ratio)), 0, 2);
            case BEAM_WARMING -> ratio;
        };
    }
}
