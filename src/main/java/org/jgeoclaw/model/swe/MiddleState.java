package org.jgeoclaw.model.swe;

/** An estimate of the state between the two waves of a flat-bottomed Riemann problem. */
final class MiddleState {
    private MiddleState() {}

    /**
     * The speed u - sqrt(g h) in the middle state. The other characteristic's is minus this for the mirrored problem.
     * A dry side has depth and velocity zero.
     */
    static double leftSpeed(double g, double hL, double uL, double hR, double uR) {
        double cL = Math.sqrt(g * hL);
        double cR = Math.sqrt(g * hR);
        double low = Math.min(hL, hR);
        double high = Math.max(hL, hR);
        if (low == 0) { // the speed of the wet front
            return uL + uR + 2 * (cL - cR);
        }
        // The middle depth is the root of an increasing function, whose signs at the two depths tell the waves' kinds.
        double du = uR - uL;
        double atLow = du - 2 * Math.abs(cL - cR);
        double atHigh = du + (high - low) * shockFactor(g, high, low);
        if (atLow > 0) { // two rarefactions: exact
            return uL + 2 * cL - 3 * Math.max(0, (cL + cR) / 2 - du / 4);
        }
        if (atHigh <= 0) { // two shocks: one Newton step in sqrt(h)
            double factorL = shockFactor(g, high, hL);
            double factorR = shockFactor(g, high, hR);
            double derivative =
                    factorL + factorR - g * ((high - hL) / factorL + (high - hR) / factorR) / (4 * high * high);
            double root = Math.sqrt(high) - atHigh / (2 * Math.sqrt(high) * derivative);
            double h = root * root;
            return uL - (h - hL) * shockFactor(g, h, hL) - Math.sqrt(g * h);
        }
        // One of each: one secant step.
        double c = Math.sqrt(g * (low - atLow * (high - low) / (atHigh - atLow)));
        return hL > hR ? uL + 2 * cL - 3 * c : uR - 2 * cR + c;
    }

    /** The depth at a wall that water meets with velocity {@code u} towards it. */
    static double depthAtWall(double g, double h, double u) {
        double root = Math.sqrt(h) + u / (2 * Math.sqrt(g));
        return u > 0 ? Math.max(h, root * root) : h;
    }

    /** The jump in velocity across a shock, for each unit of jump in depth. */
    private static double shockFactor(double g, double h, double other) {
        return Math.sqrt(0.5 * g * (1 / h + 1 / other));
    }
}
