package org.jgeoclaw.physics.storm;

import java.util.function.DoubleUnaryOperator;
import org.jgeoclaw.grid.Surface;

/**
 * The surface that a storm moves over, as the storm measures it.
 *
 * @param referenceLatitude of a plane's line y = 0, in degrees
 * @param coriolis the Coriolis parameter at a y
 */
public record Ground(Surface surface, double referenceLatitude, DoubleUnaryOperator coriolis) {
    private static final double METRES_PER_DEGREE = 111e3;

    /** In metres; on the sphere, along a great circle. */
    public double distance(double x0, double y0, double x1, double y1) {
        if (!(surface instanceof Surface.Sphere sphere)) {
            return Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
        }
        double north = Math.sin(Math.toRadians(y1 - y0) / 2);
        double east = Math.sin(Math.toRadians(x1 - x0) / 2);
        double haversine = north * north + Math.cos(Math.toRadians(y0)) * Math.cos(Math.toRadians(y1)) * east * east;
        return 2 * sphere.radius() * Math.asin(Math.sqrt(Math.min(1, haversine)));
    }

    /** How far one x is east of another; on the sphere, the shorter way round. */
    public double eastOf(double origin, double x) {
        double east = x - origin;
        return surface instanceof Surface.Sphere ? east - 360 * Math.rint(east / 360) : east;
    }

    /** The degrees from the equator, north or south. */
    double unsignedLatitude(double y) {
        double latitude = surface instanceof Surface.Sphere ? y : referenceLatitude + y / METRES_PER_DEGREE;
        return Math.min(90, Math.abs(latitude));
    }

    /** The size of the Coriolis parameter. */
    public double rotationRate(double y) {
        return Math.abs(coriolis.applyAsDouble(y));
    }
}
