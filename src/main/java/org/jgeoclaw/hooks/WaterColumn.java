package org.jgeoclaw.hooks;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * The state of the water over one point, in a flow along one direction.
 *
 * @param h the depth
 * @param u the mean velocity along the direction
 * @param w the mean vertical velocity
 * @param sigma minus the depth times the divergence of the velocity
 * @param p the mean non-hydrostatic pressure, over the density
 * @param bottomP the non-hydrostatic pressure at the bottom, over the density
 */
public record WaterColumn(double h, double u, double w, double sigma, double p, double bottomP) {
    /** The mean of each value of a profile between two positions, by Gauss's rule of three points on each half. */
    public static WaterColumn mean(DoubleFunction<WaterColumn> profile, double from, double to) {
        double[] sums = new double[6];
        for (int point = 0; point < 6; point++) {
            int side = point % 3 - 1;
            WaterColumn c = profile.apply(from + (to - from) * ((point < 3 ? 1 : 3) + side * Math.sqrt(0.6)) / 4);
            double[] values = {c.h, c.u, c.w, c.sigma, c.p, c.bottomP};
            Arrays.setAll(sums, n -> sums[n] + values[n] * (side == 0 ? 8 : 5) / 36);
        }
        return new WaterColumn(sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]);
    }
}
