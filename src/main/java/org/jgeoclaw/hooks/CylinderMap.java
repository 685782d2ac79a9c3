package org.jgeoclaw.hooks;

/**
 * A grid that wraps around a solid vertical cylinder (Calhoun, Helzel and LeVeque, SIAM Review 50, 2008, section 6).
 *
 * <p>Of two computational squares around the axis, the inner is solid and becomes the cylinder, and beyond the outer
 * nothing moves. Each square between them becomes four arcs, which straighten on the way out.
 */
public class CylinderMap implements Hooks.Mapping {
    private static final double HALF_DIAGONAL = Math.sqrt(0.5);

    private final Point axis;
    private final double radius;
    private final double inner;
    private final double outer;

    /**
     * Makes the mapping. Cells stay near their original size if {@code inner} is near the radius and {@code outer} near
     * twice that.
     *
     * @param inner half the side of the inner square, whose sides must be grid lines of level 1
     * @param outer half the side of the outer square
     */
    public CylinderMap(Point axis, double radius, double inner, double outer) {
        if (!(radius > 0 && inner > 0 && outer > Math.max(radius, inner) && Double.isFinite(outer))) {
            throw new IllegalArgumentException("the radius and inner must be positive, and outer greater than both");
        }
        this.axis = axis;
        this.radius = radius;
        this.inner = inner;
        this.outer = outer;
    }

    @Override
    public boolean isSolid(double x, double y) {
        return Math.max(Math.abs(x - axis.x()), Math.abs(y - axis.y())) < inner;
    }

    @Override
    public Point position(double x, double y) {
        double east = x - axis.x();
        double north = y - axis.y();
        double square = Math.max(Math.abs(east), Math.abs(north));
        if (square >= outer || square == 0) {
            return new Point(x, y);
        }

        // The arcs of this square meet at (+-corner, +-corner).
        double corner;
        double curvature;
        if (square <= inner) {
            corner = HALF_DIAGONAL * radius * square / inner;
            curvature = square / inner / radius;
        } else {
            double share = (square - inner) / (outer - inner);
            corner = (1 - share) * HALF_DIAGONAL * radius + share * outer;
            curvature = StrictMath.pow(1 - share, outer / radius + 0.5) / radius;
        }
        double along = corner * Math.min(Math.abs(east), Math.abs(north)) / square;
        double out = corner + sagitta(corner, curvature) - sagitta(along, curvature);
        boolean eastOrWest = Math.abs(east) >= Math.abs(north);
        return new Point(
                axis.x() + Math.copySign(eastOrWest ? out : along, east),
                axis.y() + Math.copySign(eastOrWest ? along : out, north));
    }

    /** The height of an arc above the middle of its chord, in a form that stays accurate as the arc straightens. */
    private static double sagitta(double halfChord, double curvature) {
        double sine = halfChord * curvature;
        return halfChord * sine / (1 + Math.sqrt(1 - sine * sine));
    }
}
