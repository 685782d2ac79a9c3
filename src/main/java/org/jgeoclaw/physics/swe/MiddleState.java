package org.jgeoclaw.physics.swe;

import org.jgeoclaw.model.workspace.Scalars;

/**
 * An estimate of the state between the two waves of a flat-bottomed Riemann problem.
 *
 * @param slow the middle state's u - sqrt(g h)
 * @param fast the middle state's u + sqrt(g h)
 */
record MiddleState(double slow, double fast) {
    /** Estimates the middle state. Here c is sqrt(g h), and a dry side has zero depth, velocity and c. */
    static MiddleState between(double g, double hL, double uL, double cL, double hR, double uR, double cR) {
        double low = Scalars.min(hL, hR);
        double high = Scalars.max(hL, hR);
        // The middle depth is the root of an increasing function. Its signs at the two sides' depths tell whether each
        // wave is a shock or a rarefaction.
        double du = uR - uL;
        double atLow = du - 2 * Math.abs(cL - cR);
        double slow;
        double fast;
        if (low == 0) { // the speed of the wet front
            slow = uL + uR + 2 * (cL - cR);
            fast = slow;
        } else if (atLow > 0) { // two rarefactions: exact
            double c = Scalars.positive((cL + cR) / 2 - du / 4);
            slow = uL + 2 * cL - 3 * c;
            fast = uR - 2 * cR + 3 * c;
        } else {
            double atHigh = du + (high - low) * shockFactor(g, high, low);
            if (atHigh <= 0) { // two shocks
                double h = betweenShocks(g, hL, hR, high, atHigh);
                slow = uL - (h - hL) * shockFactor(g, h, hL) - Math.sqrt(g * h);
                fast = uR + (h - hR) * shockFactor(g, h, hR) + Math.sqrt(g * h);
            } else { // one of each: one secant step
                double c = Math.sqrt(g * (low - atLow * (high - low) / (atHigh - atLow)));
                slow = hL > hR ? uL + 2 * cL - 3 * c : uR - 2 * cR + c;
                fast = hR > hL ? uR - 2 * cR + 3 * c : uL + 2 * cL - c;
            }
        }
        return new MiddleState(slow, fast);
    }

    /** The middle depth between two shocks, by one Newton step in sqrt(h) from the greater of the two sides' depths. */
    private static double betweenShocks(double g, double hL, double hR, double high, double atHigh) {
        double factorL = shockFactor(g, high, hL);
        double factorR = shockFactor(g, high, hR);
        double derivative = factorL + factorR - g * ((high - hL) / factorL + (high - hR) / factorR) / (4 * high * high);
        double root = Math.sqrt(high) - atHigh / (2 * Math.sqrt(high) * derivative);
        return root * root;
    }

    /** The depth at a wall when water of depth h flows towards it with velocity {@code u}. */
    static double depthAtWall(double g, double h, double u) {
        double root = Math.sqrt(h) + u / (2 * Math.sqrt(g));
        return u > 0 ? Math.max(h, root * root) : h;
    }

    /** The jump in velocity across a shock, for each unit of jump in depth. */
    private static double shockFactor(double g, double h, double other) {
        return Math.sqrt(0.5 * g * (1 / h + 1 / other));
    }
}
