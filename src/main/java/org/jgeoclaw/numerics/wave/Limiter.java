package org.jgeoclaw.numerics.wave;

import static org.jgeoclaw.model.workspace.Scalars.greater;
import static org.jgeoclaw.model.workspace.Scalars.lesser;
import static org.jgeoclaw.model.workspace.Scalars.positive;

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
            case MINMOD -> lesser(1, positive(ratio));
            case SUPERBEE -> lesser(2, lesser(2 * positive(ratio), greater(1, ratio)));
            case VAN_LEER -> (ratio + Math.abs(ratio)) / (1 + Math.abs(ratio));
            case MONOTONIZED_CENTRAL -> lesser(2, lesser(2 * positive(ratio), 0.5 + 0.5 * positive(ratio)));
            case BEAM_WARMING -> ratio;
        };
    }
}
