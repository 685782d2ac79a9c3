package org.jgeoclaw.terrain.okada;

import org.jgeoclaw.grid.Surface;

/** A patch of uniform slip in an elastic half-space with a Poisson ratio of 1/4. */
public interface Subfault {
    /** The Earth, with the radius that GeoClaw uses. */
    Surface.Sphere EARTH = new Surface.Sphere(6367.5e3);

    /**
     * Bounds on a subfault: it lies within {@code radius} metres of a place on the map, and nowhere above
     * {@code depth}.
     */
    record Reach(double longitude, double latitude, double radius, double depth) {}

    Reach reach();

    /** Sets the final uplift of the surface at some longitudes on one latitude. */
    void uplift(double[] longitudes, double latitude, double[] uplift);

    /** How many degrees one longitude is east of another, the shorter way round. */
    static double east(double longitude, double origin) {
        double east = longitude - origin;
        return Math.abs(east) <= 180 ? east : east - 360 * Math.rint(east / 360);
    }
}
