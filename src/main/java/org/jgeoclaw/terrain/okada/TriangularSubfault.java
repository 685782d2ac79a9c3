package org.jgeoclaw.terrain.okada;

/**
 * A triangle as six angular dislocations, two for each side, after M. Comninou and J. Dundurs, "The angular
 * dislocation in a half space", J. Elasticity 5 (1975). As in Clawpack, longitudes are scaled at the centroid.
 */
public final class TriangularSubfault implements Subfault {
    private static final double POISSON = 0.25;

    /** The sine of the angle from the vertical below which a side's two dislocations vanish. */
    private static final double VERTICAL = 1e-7;

    /** Metres east and north of the first corner, and depth. */
    private record Corner(double x, double y, double depth) {}

    /**
     * A side, seen in its downward direction.
     *
     * @param east with {@code north}, the unit vector of the side's bearing
     * @param sin with {@code cos}, the sine and cosine of the side's angle from the vertical
     */
    private record Side(Corner from, Corner to, double east, double north, double sin, double cos) {
        static Side between(Corner from, Corner to) {
            double sense = to.depth > from.depth ? 1 : -1;
            double run = Math.hypot(to.x - from.x, to.y - from.y);
            double drop = Math.abs(to.depth - from.depth);
            double length = Math.hypot(run, drop);
            return new Side(
                    from,
                    to,
                    sense * (to.x - from.x) / run,
                    sense * (to.y - from.y) / run,
                    run / length,
                    drop / length);
        }
    }

    private final double longitude;
    private final double latitude;
    private final double scale;
    private final Side[] sides = new Side[3];
    private final double slipEast;
    private final double slipNorth;
    private final double slipUp;

    /** {@code corners} holds the longitude, latitude and depth of each corner in turn. The angles are in degrees. */
    public TriangularSubfault(double[] corners, double strike, double dip, double rake, double slip) {
        longitude = corners[0];
        latitude = corners[1];
        scale = EARTH.parallelScale((corners[1] + corners[4] + corners[7]) / 3);
        for (int n = 0; n < 3; n++) {
            sides[n] = Side.between(corner(corners, n), corner(corners, (n + 1) % 3));
        }
        double sinStrike = Math.sin(Math.toRadians(strike));
        double cosStrike = Math.cos(Math.toRadians(strike));
        double sinDip = Math.sin(Math.toRadians(dip));
        double cosDip = Math.cos(Math.toRadians(dip));
        // The corners must turn anticlockwise, seen from the hanging wall; if they do not, the slip is reversed.
        double signed = slip * Math.signum(turn(sinDip * cosStrike, -sinDip * sinStrike, cosDip));
        double along = signed * Math.cos(Math.toRadians(rake));
        double upDip = signed * Math.sin(Math.toRadians(rake));
        slipEast = along * sinStrike - upDip * cosDip * cosStrike;
        slipNorth = along * cosStrike + upDip * cosDip * sinStrike;
        slipUp = upDip * sinDip;
    }

    private Corner corner(double[] corners, int n) {
        return new Corner(
                Subfault.east(corners[3 * n], longitude) * scale,
                (corners[3 * n + 1] - latitude) * EARTH.meridianScale(),
                Math.abs(corners[3 * n + 2]));
    }

    /** The component, along a given direction, of the cross product of the two sides that leave the first corner. */
    private double turn(double east, double north, double up) {
        Corner b = sides[1].from;
        Corner c = sides[2].from;
        double riseB = sides[0].from.depth - b.depth;
        double riseC = sides[0].from.depth - c.depth;
        return east * (b.y * riseC - riseB * c.y) + north * (riseB * c.x - b.x * riseC) + up * (b.x * c.y - b.y * c.x);
    }

    @Override
    public Reach reach() {
        double radius = 0;
        double depth = Double.POSITIVE_INFINITY;
        for (Side side : sides) {
            radius = Math.max(radius, Math.hypot(side.from.x, side.from.y));
            depth = Math.min(depth, side.from.depth);
        }
        return new Reach(longitude, latitude, radius, depth);
    }

    @Override
    public void uplift(double[] longitudes, double atLatitude, double[] uplift) {
        double y = (atLatitude - latitude) * EARTH.meridianScale();
        for (int n = 0; n < longitudes.length; n++) {
            double x = Subfault.east(longitudes[n], longitude) * scale;
            double sum = 0;
            for (Side side : sides) {
                if (side.sin > VERTICAL) {
                    sum += angular(side, side.to, x, y) - angular(side, side.from, x, y);
                }
            }
            uplift[n] = sum / (2 * Math.PI);
        }
    }

    /** 2 pi times the uplift from the dislocation that has one vertical leg at a corner, and one along a side. */
    private double angular(Side side, Corner corner, double x, double y) {
        double a = corner.depth;
        double y1 = side.east * (x - corner.x) + side.north * (y - corner.y);
        double y2 = side.north * (x - corner.x) - side.east * (y - corner.y);
        double z1 = side.cos * y1 + a * side.sin;
        double r = Math.sqrt(y1 * y1 + y2 * y2 + a * a);
        double fromLeg = r - (side.sin * y1 - a * side.cos);
        double burgers =
                Math.atan2(y2, z1) - Math.atan2(y2, y1) + Math.atan2(y2 * r * side.sin, y1 * z1 + y2 * y2 * side.cos);
        double elastic = (1 - 2 * POISSON) * side.cos / side.sin;
        double vertical = (2 * POISSON + a / r) / (r + a);
        double slanted = (side.cos + a / r) / fromLeg;
        double logs = Math.log(r + a) - side.cos * Math.log(fromLeg);
        return slipUp * (burgers + y2 * side.sin * slanted)
                - (side.east * slipEast + side.north * slipNorth)
                        * (elastic * burgers + y2 * (vertical - side.cos * slanted))
                - (side.north * slipEast - side.east * slipNorth) * (z1 * slanted - y1 * vertical - elastic * logs);
    }
}
