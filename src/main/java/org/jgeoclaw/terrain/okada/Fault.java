package org.jgeoclaw.terrain.okada;

import org.jgeoclaw.grid.Surface;

/**
 * A rectangular fault with uniform slip in an elastic half-space, after Y. Okada, "Surface deformation due to shear and
 * tensile faults in a half-space", Bull. Seismol. Soc. Am. 75 (1985), equations 24 to 30.
 *
 * <p>Angles are in degrees and lengths in metres. The fault dips to the right of its strike.
 *
 * @param longitude the longitude of the middle of the top edge
 * @param latitude the latitude of the same point
 * @param depth the depth of the top edge
 * @param strike the direction of the top edge, clockwise from north
 * @param rake the direction of the hanging wall's slip, anticlockwise from the strike
 */
public record Fault(
        double longitude,
        double latitude,
        double depth,
        double strike,
        double dip,
        double rake,
        double slip,
        double length,
        double width) {
    /** mu / (lambda + mu) for a Poisson ratio of 1/4. */
    private static final double ELASTIC_RATIO = 0.5;

    private static final double VERTICAL = 1e-7;

    /** The final uplift of the surface at a longitude and latitude. */
    public double uplift(double atLongitude, double atLatitude, Surface.Sphere earth) {
        double sin = Math.sin(Math.toRadians(strike));
        double cos = Math.cos(Math.toRadians(strike));
        // Okada measures from the bottom edge. As in Clawpack, longitudes are scaled at each point's own latitude.
        double offset = width * Math.cos(Math.toRadians(dip));
        double bottomLongitude = longitude + offset * cos / earth.parallelScale(latitude);
        double bottomLatitude = latitude - offset * sin / earth.meridianScale();
        double east = Math.IEEEremainder(atLongitude - bottomLongitude, 360) * earth.parallelScale(atLatitude);
        double north = (atLatitude - bottomLatitude) * earth.meridianScale();
        return localUplift(east * sin + north * cos + length / 2, north * sin - east * cos);
    }

    /** The uplift in Okada's axes: x along the strike from the start of the bottom edge, y up the dip from it. */
    public double localUplift(double x, double y) {
        double sin = Math.sin(Math.toRadians(dip));
        double cos = Math.cos(Math.toRadians(dip));
        double d = depth + width * sin;
        double p = y * cos + d * sin;
        double q = y * sin - d * cos;
        return corner(x, p, q, sin, cos)
                - corner(x, p - width, q, sin, cos)
                - corner(x - length, p, q, sin, cos)
                + corner(x - length, p - width, q, sin, cos);
    }

    /** One term of Chinnery's sum, with the limits that the paper gives where a denominator vanishes. */
    private double corner(double xi, double eta, double q, double sin, double cos) {
        double r = Math.sqrt(xi * xi + eta * eta + q * q);
        if (r == 0) {
            return 0;
        }
        double dTilde = eta * sin - q * cos;
        double overREta = r + eta > 0 ? 1 / (r + eta) : 0;
        double overRXi = r + xi > 0 ? 1 / (r + xi) : 0;
        double logREta = r + eta > 0 ? Math.log(r + eta) : -Math.log(r - eta);
        double i4;
        double i5;
        if (Math.abs(cos) < VERTICAL) {
            i4 = -ELASTIC_RATIO * q / (r + dTilde);
            i5 = -ELASTIC_RATIO * xi * sin / (r + dTilde);
        } else {
            double x = Math.sqrt(xi * xi + q * q);
            double tangent = (eta * (x + q * cos) + x * (r + x) * sin) / (xi * (r + x) * cos);
            i4 = ELASTIC_RATIO / cos * (Math.log(r + dTilde) - sin * logREta);
            i5 = xi == 0 ? 0 : ELASTIC_RATIO * 2 / cos * Math.atan(tangent);
        }
        double theta = q == 0 ? 0 : Math.atan(xi * eta / (q * r));
        double strikeSlip = dTilde * q / r * overREta + q * sin * overREta + i4 * sin;
        double dipSlip = dTilde * q / r * overRXi + sin * theta - i5 * sin * cos;
        double angle = Math.toRadians(rake);
        return -slip / (2 * Math.PI) * (Math.cos(angle) * strikeSlip + Math.sin(angle) * dipSlip);
    }
}
