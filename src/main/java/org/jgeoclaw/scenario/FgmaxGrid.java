package org.jgeoclaw.scenario;

/**
 * Points at which a run keeps the extremes of the flow and the time at which the wave arrives.
 *
 * @param quantities how many of depth, speed, momentum, momentum flux and negated depth are watched: 1, 2 or 5
 * @param start a step is looked at if it ends between this and {@code end}
 * @param leastInterval between two looks at one level
 * @param coarsestLevel that is looked at
 * @param arrivalHeight by which the surface must exceed the {@link Arrival} level for the wave to have arrived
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
