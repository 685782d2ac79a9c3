package org.jgeoclaw.scenario;

/**
 * What is monitored at each step in one dimension.
 *
 * @param maxima whether to keep each cell's greatest depth, speed and momentum flux, and the time of the wave's arrival
 * @param runup whether to track the first and the last wet cell
 * @param volume whether to track the volume of water above sea level
 * @param wetDepth the depth from which a cell counts as wet for the runup
 * @param arrivalHeight how far the surface must rise above the level that {@code arrival} gives for the wave to have
 *     arrived
 * @param maximaStart the time from which maxima are kept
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
