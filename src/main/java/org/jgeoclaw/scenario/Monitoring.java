package org.jgeoclaw.scenario;

/**
 * What is followed from step to step in one dimension.
 *
 * @param maxima whether to keep each cell's greatest depth, speed and momentum flux, and the time of the wave's arrival
 * @param runup whether to follow the first and the last wet cell
 * @param volume whether to follow the volume of water above sea level
 * @param wetDepth from which a cell counts as wet for the runup
 * @param arrivalHeight of the surface above the level that {@code arrival} gives, at which the wave has arrived
 * @param maximaStart the time from which maxima count
 */
public record Monitoring(
        boolean maxima,
        boolean runup,
        boolean volume,
        double wetDepth,
        double arrivalHeight,
        double maximaStart,
        Arrival arrival) {
    public static final Monitoring NONE = new Monitoring(false, false, false, 0, 0, 0, Arrival.LOCAL_ON_LAND);

    public Monitoring with(Arrival rule) {
        return new Monitoring(maxima, runup, volume, wetDepth, arrivalHeight, maximaStart, rule);
    }
}
