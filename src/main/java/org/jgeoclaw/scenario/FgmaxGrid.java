package org.jgeoclaw.scenario;

/**
 * Points at which a run records the extremes of the flow and the time at which the wave arrives.
 *
 * @param quantities how many of depth, speed, momentum, momentum flux and negated depth are monitored: 1, 2 or 5
 * @param start a step is monitored if it ends between this time and {@code end}
 * @param leastInterval the least time between two checks of one level
 * @param coarsestLevel the coarsest level that is monitored
 * @param arrivalHeight how far the surface must rise above the {@link Arrival} level for the wave to have arrived
 * @param bilinear whether to interpolate between four centres, rather than take the cell that holds the point
 */
public record FgmaxGrid(
        int number,
        Points points,
        int quantities,
        double start,
        double end,
        double leastInterval,
        int coarsestLevel,
        double arrivalHeight,
        boolean bilinear) {
    public FgmaxGrid shift(double east) {
        return new FgmaxGrid(
                number,
                points.shift(east),
                quantities,
                start,
                end,
                leastInterval,
                coarsestLevel,
                arrivalHeight,
                bilinear);
    }
}
