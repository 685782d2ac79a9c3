package org.jgeoclaw.terrain.okada;

/**
 * Okada's uplift of {@link Fault}, rearranged for the many points that are far from a small subfault.
 *
 * <p>Chinnery's sum over the four corners has eight logarithms and eight angles. The logarithms merge into two, of
 * products; the angles into one, the argument of a product of complex numbers. That argument is known only up to a
 * multiple of 2 pi, which leaves no doubt where it is small. Nothing is approximated beyond rounding.
 */
public final class RectangularSubfault implements Subfault {
    /** For arguments smaller than this, the series in {@link #oddSeries} is exact to rounding. */
    private static final double SMALL = 0.05;

    /** The cosine below which the formulas for a dipping fault lose more digits than those for a vertical one. */
    private static final double VERTICAL = 1e-7;

    /** Beyond this many diagonals from the centre, the sum of the angles is less than pi in size. */
    private static final double NEAR = 0.6;

    private final double longitude;
    private final double latitude;
    private final Fault fault;
    private final double length;
    private final double width;
    private final double sin;
    private final double cos;
    private final double halfSecant;
    private final double sinStrike;
    private final double cosStrike;
    private final double top;
    private final double bottom;
    private final double strikeSlip;
    private final double dipSlip;
    private final double nearSquared;

    /** The longitude and latitude are of the middle of the bottom edge, and replace the fault's own. */
    public RectangularSubfault(double longitude, double latitude, Fault fault) {
        this.longitude = longitude;
        this.latitude = latitude;
        this.fault = fault;
        length = fault.length();
        width = fault.width();
        sin = Math.sin(Math.toRadians(fault.dip()));
        cos = Math.cos(Math.toRadians(fault.dip()));
        halfSecant = 0.5 / cos;
        sinStrike = Math.sin(Math.toRadians(fault.strike()));
        cosStrike = Math.cos(Math.toRadians(fault.strike()));
        top = fault.depth();
        bottom = top + width * sin;
        strikeSlip = -fault.slip() / (2 * Math.PI) * Math.cos(Math.toRadians(fault.rake()));
        dipSlip = -fault.slip() / (2 * Math.PI) * Math.sin(Math.toRadians(fault.rake()));
        boolean usual = top >= 0 && fault.dip() > 0 && fault.dip() <= 90;
        nearSquared = usual ? NEAR * NEAR * (length * length + width * width) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Reach reach() {
        double radius = Double.isFinite(nearSquared) ? Math.hypot(length / 2, width * cos) : Double.POSITIVE_INFINITY;
        return new Reach(longitude, latitude, radius, top);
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
    public double localUplift(double x, double y) {
        double p = y * cos + bottom * sin;
        double q = y * sin - bottom * cos;
        double along = x - length / 2;
        double up = p - width / 2;
        double far =
                along * along + up * up + q * q > nearSquared ? farUplift(x, x - length, p, p - width, q) : Double.NaN;
        // Points on a line where a term is 0/0 also need the limits that Fault takes.
        return Double.isFinite(far) ? far : fault.localUplift(x, y);
    }

    /**
     * The uplift far from the subfault. Corners are named by their end (1 or 2) and edge (b for bottom, t for top). In
     * Chinnery's sum, 1b and 2t are added and the other two are subtracted.
     */
    private double farUplift(double xi1, double xi2, double etaB, double etaT, double q) {
        double r1b = Math.sqrt(xi1 * xi1 + q * q + etaB * etaB);
        double r1t = Math.sqrt(xi1 * xi1 + q * q + etaT * etaT);
        double r2b = Math.sqrt(xi2 * xi2 + q * q + etaB * etaB);
        double r2t = Math.sqrt(xi2 * xi2 + q * q + etaT * etaT);
        double rational = edge(xi1, xi2, etaB, bottom, r1b, r2b) - edge(xi1, xi2, etaT, top, r1t, r2t);

        double i4;
        if (cos < VERTICAL) {
            i4 = -0.5 * q * (1 / (r1b + bottom) - 1 / (r2b + bottom) - 1 / (r1t + top) + 1 / (r2t + top));
        } else {
            double logDepth = logRatio((r1b + bottom) * (r2t + top), (r1t + top) * (r2b + bottom));
            i4 = halfSecant * (logDepth - sin * logRatio((r1b + etaB) * (r2t + etaT), (r1t + etaT) * (r2b + etaB)));
        }

        double re1b = real(xi1, etaB, q, bottom, r1b);
        double im1b = imaginary(xi1, etaB, q, bottom, r1b);
        double re1t = real(xi1, etaT, q, top, r1t);
        double im1t = imaginary(xi1, etaT, q, top, r1t);
        double re2b = real(xi2, etaB, q, bottom, r2b);
        double im2b = imaginary(xi2, etaB, q, bottom, r2b);
        double re2t = real(xi2, etaT, q, top, r2t);
        double im2t = imaginary(xi2, etaT, q, top, r2t);
        double re1 = re1b * re1t + im1b * im1t;
        double im1 = im1b * re1t - re1b * im1t;
        double re2 = re2b * re2t + im2b * im2t;
        double im2 = im2b * re2t - re2b * im2t;
        double angle = argument(re1 * re2 + im1 * im2, im1 * re2 - re1 * im2);

        return q * rational + sin * (strikeSlip * i4 + dipSlip * angle);
    }

    /** The rational terms at the two ends of an edge, without their factor q, over one denominator. */
    private double edge(double xi1, double xi2, double eta, double depth, double r1, double r2) {
        double above1 = strikeSlip * (depth + sin * r1) * (r1 + xi1) + dipSlip * depth * (r1 + eta);
        double above2 = strikeSlip * (depth + sin * r2) * (r2 + xi2) + dipSlip * depth * (r2 + eta);
        double below1 = r1 * (r1 + eta) * (r1 + xi1);
        double below2 = r2 * (r2 + eta) * (r2 + xi2);
        return (above1 * below2 - above2 * below1) / (below1 * below2);
    }

    /**
     * The real part of a complex number whose argument is atan(xi eta / q R) minus the angle in Okada's I5;
     * {@link #imaginary} gives the other part. In the sum over corners, that angle equals -atan(xi cos / ((1 + sin) R +
     * eta + depth)), which needs no other square root.
     */
    private double real(double xi, double eta, double q, double depth, double r) {
        return q * r * ((1 + sin) * r + (eta + depth)) - xi * eta * (xi * cos);
    }

    private double imaginary(double xi, double eta, double q, double depth, double r) {
        return xi * eta * ((1 + sin) * r + (eta + depth)) + q * r * (xi * cos);
    }

    private static double logRatio(double above, double below) {
        double s = (above - below) / (above + below);
        return Math.abs(s) < SMALL ? 2 * s * oddSeries(s * s) : Math.log(above / below);
    }

    /** The argument of a complex number, which is NaN at the origin. */
    private static double argument(double real, double imaginary) {
        double s = imaginary / real;
        return Math.abs(s) < SMALL && real > 0
                ? s * oddSeries(-s * s)
                : Double.isNaN(s) ? s : Math.atan2(imaginary, real);
    }

    /** 1 + u/3 + u^2/5 + ..., which is atanh(s)/s at u = s^2 and atan(s)/s at u = -s^2. */
    private static double oddSeries(double u) {
        double v = u * u;
        return 1 + u * (1.0 / 3) + v * (1.0 / 5 + u * (1.0 / 7) + v * (1.0 / 9 + u * (1.0 / 11)));
    }
}
