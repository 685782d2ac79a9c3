package org.jgeoclaw.python.service;

import org.jgeoclaw.terrain.Fault;

/**
 * Okada's uplift of {@link Fault}, rearranged for the many points that are far from a small subfault.
 *
 * <p>Chinnery's sum over the four corners has eight logarithms and eight angles. The logarithms merge into two, of
 * products; the angles into one, the argument of a product of complex numbers. That argument is known only up to a
 * multiple of pi, which leaves no doubt where it is small. Nothing is approximated beyond rounding.
 */
final class RectangularSubfault implements Subfault {
    /** Below this the series of {@link #oddSeries} is exact to rounding. */
    private static final double SMALL = 0.05;

    /** The cosine below which the formulas for a dipping fault lose more digits than those for a vertical one. */
    private static final double VERTICAL = 1e-7;

    private final double longitude;
    private final double latitude;
    private final Fault fault;
    private final double length;
    private final double width;
    private final double sin;
    private final double cos;
    private final double sinStrike;
    private final double cosStrike;
    private final double top;
    private final double bottom;
    private final double strikeSlip;
    private final double dipSlip;
    private final double nearSquared;

    /** The longitude and latitude are of the middle of the bottom edge, and replace the fault's own. */
    RectangularSubfault(double longitude, double latitude, Fault fault) {
        this.longitude = longitude;
        this.latitude = latitude;
        this.fault = fault;
        length = fault.length();
        width = fault.width();
        sin = Math.sin(Math.toRadians(fault.dip()));
        cos = Math.cos(Math.toRadians(fault.dip()));
        sinStrike = Math.sin(Math.toRadians(fault.strike()));
        cosStrike = Math.cos(Math.toRadians(fault.strike()));
        top = fault.depth();
        bottom = top + width * sin;
        strikeSlip = -fault.slip() / (2 * Math.PI) * Math.cos(Math.toRadians(fault.rake()));
        dipSlip = -fault.slip() / (2 * Math.PI) * Math.sin(Math.toRadians(fault.rake()));
        boolean usual = top >= 0 && fault.dip() > 0 && fault.dip() <= 90;
        nearSquared = usual ? length * length + width * width : Double.POSITIVE_INFINITY;
    }

    @Override
    public void uplift(double[] longitudes, double atLatitude, double[] uplift) {
        double scale = EARTH.parallelScale(atLatitude);
        double north = (atLatitude - latitude) * EARTH.meridianScale();
        for (int n = 0; n < longitudes.length; n++) {
            double east = Subfault.east(longitudes[n], longitude) * scale;
            uplift[n] = localUplift(
                    east * sinStrike + north * cosStrike + length / 2, north * sinStrike - east * cosStrike);
        }
    }

    /** The same as {@link Fault#localUplift}. */
    double localUplift(double x, double y) {
        double p = y * cos + bottom * sin;
        double q = y * sin - bottom * cos;
        double along = x - length / 2;
        double up = p - width / 2;
        double far = along * along + up * up + q * q > nearSquared ? farUplift(x, x - length, p, p - width, q) : Double.NaN;
        // Points on a line where a term is 0/0 also need the limits that Fault takes.
        return Double.isFinite(far) ? far : fault.localUplift(x, y);
    }

    /** Corners are named by end (1, 2) and edge (bottom b, top t). The signs are + for 1b and 2t, - for the others. */
    private double farUplift(double xi1, double xi2, double etaB, double etaT, double q) {
        double squared1 = xi1 * xi1 + q * q;
        double squared2 = xi2 * xi2 + q * q;
        double x1 = Math.sqrt(squared1);
        double x2 = Math.sqrt(squared2);
        double r1b = Math.sqrt(squared1 + etaB * etaB);
        double r1t = Math.sqrt(squared1 + etaT * etaT);
        double r2b = Math.sqrt(squared2 + etaB * etaB);
        double r2t = Math.sqrt(squared2 + etaT * etaT);

        double logEta = logRatio((r1b + etaB) * (r2t + etaT), (r1t + etaT) * (r2b + etaB));
        double i4 = cos < VERTICAL
                ? -0.5 * q * (difference(1, r1b + bottom, 1, r2b + bottom) - difference(1, r1t + top, 1, r2t + top))
                : 0.5 / cos * (logRatio((r1b + bottom) * (r2t + top), (r1t + top) * (r2b + bottom)) - sin * logEta);
        double alongStrike = difference(bottom + sin * r1b, r1b * (r1b + etaB), bottom + sin * r2b, r2b * (r2b + etaB))
                - difference(top + sin * r1t, r1t * (r1t + etaT), top + sin * r2t, r2t * (r2t + etaT));
        double upDip = difference(bottom, r1b * (r1b + xi1), bottom, r2b * (r2b + xi2))
                - difference(top, r1t * (r1t + xi1), top, r2t * (r2t + xi2));

        double re1b = real(xi1, etaB, q, x1, r1b);
        double im1b = imaginary(xi1, etaB, q, x1, r1b);
        double re1t = real(xi1, etaT, q, x1, r1t);
        double im1t = imaginary(xi1, etaT, q, x1, r1t);
        double re2b = real(xi2, etaB, q, x2, r2b);
        double im2b = imaginary(xi2, etaB, q, x2, r2b);
        double re2t = real(xi2, etaT, q, x2, r2t);
        double im2t = imaginary(xi2, etaT, q, x2, r2t);
        double re1 = re1b * re1t + im1b * im1t;
        double im1 = im1b * re1t - re1b * im1t;
        double re2 = re2b * re2t + im2b * im2t;
        double im2 = im2b * re2t - re2b * im2t;
        double angle = atan((im1 * re2 - re1 * im2) / (re1 * re2 + im1 * im2));

        return strikeSlip * (q * alongStrike + i4 * sin) + dipSlip * (q * upDip + sin * angle);
    }

    /** With {@link #imaginary}, a number whose argument is atan(xi eta / q R) less the angle in Okada's I5. */
    private double real(double xi, double eta, double q, double x, double r) {
        return q * r * (xi * (r + x) * cos) + xi * eta * (eta * (x + q * cos) + x * (r + x) * sin);
    }

    private double imaginary(double xi, double eta, double q, double x, double r) {
        return xi * eta * (xi * (r + x) * cos) - q * r * (eta * (x + q * cos) + x * (r + x) * sin);
    }

    /** a / b - c / d, in one division. */
    private static double difference(double a, double b, double c, double d) {
        return (a * d - c * b) / (b * d);
    }

    private static double logRatio(double above, double below) {
        double s = (above - below) / (above + below);
        return Math.abs(s) < SMALL ? 2 * s * oddSeries(s * s) : Math.log(above / below);
    }

    private static double atan(double s) {
        return Math.abs(s) < SMALL ? s * oddSeries(-s * s) : Math.atan(s);
    }

    /** 1 + u/3 + u^2/5 + ..., which is atanh(s)/s at u = s^2 and atan(s)/s at u = -s^2. */
    private static double oddSeries(double u) {
        double v = u * u;
        return 1 + u * (1.0 / 3) + v * (1.0 / 5 + u * (1.0 / 7) + v * (1.0 / 9 + u * (1.0 / 11)));
    }
}
