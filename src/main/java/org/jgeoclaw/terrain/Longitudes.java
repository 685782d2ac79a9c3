package org.jgeoclaw.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Rectangle;

/** Converts between conventions of longitude, by moving areas and rasters to where a domain needs them. */
public final class Longitudes {
    public static final double TURN = 360;

    /** The share of its spacing by which a row of points may miss closing the circle, since headers are rounded. */
    private static final double SLACK = 0.1;

    /** An overlap of fewer degrees than this is rounding. */
    private static final double SLIVER = 1e-9;

    /**
     * The most shifts of 360 degrees that are tried. That is enough for any convention, if the domain's longitudes are
     * plausible.
     */
    private static final int MOST_TURNS = 3;

    private Longitudes() {}

    /** Whether a domain's x is small enough to be a longitude. */
    public static boolean arePlausible(Rectangle domain) {
        return Math.max(Math.abs(domain.west()), Math.abs(domain.east())) <= (MOST_TURNS - 1) * TURN;
    }

    /** Whether one area has longitudes that another lacks. */
    public static boolean reachesPast(Rectangle area, Rectangle other) {
        return area.west() < other.west() - SLIVER || area.east() > other.east() + SLIVER;
    }

    /** How many of some evenly spaced points go once round the globe; 0 if they do not close the circle. */
    public static int period(int points, double spacing) {
        double count = Math.rint(TURN / spacing);
        return count >= 2 && count <= points && Math.abs(TURN / spacing - count) < SLACK ? (int) count : 0;
    }

    /** The multiple of 360 degrees that moves an area, a line or a point from outside a domain into it; 0 if none does. */
    public static double turnInto(Rectangle area, Rectangle domain) {
        double turns = Math.rint((domain.west() + domain.east() - area.west() - area.east()) / (2 * TURN));
        boolean helps = area.width() <= TURN
                && Math.abs(turns) <= MOST_TURNS
                && !enters(area, domain)
                && enters(area.shift(turns * TURN, 0), domain);
        return helps ? turns * TURN : 0;
    }

    /** Whether an area enters the domain. An area that only touches a side does not, but a point on a side does. */
    private static boolean enters(Rectangle area, Rectangle domain) {
        Rectangle common = area.intersect(domain);
        return common.height() >= 0 && (common.width() > 0 || (common.width() == 0 && area.width() == 0));
    }

    /** The multiples of 360 degrees, other than 0, that move an area onto a part of a domain which it does not cover. */
    public static List<Double> shifts(Rectangle area, Rectangle domain) {
        List<Double> shifts = new ArrayList<>();
        for (int turns = 1; turns <= MOST_TURNS; turns++) {
            for (double shift : new double[] {turns * TURN, -turns * TURN}) {
                Rectangle part = area.shift(shift, 0).intersect(domain);

                if (!part.isEmpty() && part.width() > SLIVER && reachesPast(part, area)) {
                    shifts.add(shift);
                }
            }
        }
        return shifts;
    }

    /**
     * The copies of a raster that a domain sees, with earlier ones preferred where they overlap. The list holds only
     * the raster itself, unless a shift by a multiple of 360 degrees covers more of the domain.
     */
    public static List<Raster> copies(Raster raster, Rectangle domain) {
        Raster whole = closed(raster, domain);
        List<Raster> copies = new ArrayList<>();
        for (double shift : shifts(whole.bounds(), domain)) {
            copies.add(whole.shift(shift, 0));
        }
        if (copies.isEmpty() || whole.bounds().intersects(domain)) {
            copies.add(0, whole);
        }
        return copies;
    }

    /**
     * If a raster goes round the globe and the domain reaches past its ends, returns it spanning exactly 360 degrees.
     * Any other raster is returned as it is.
     */
    private static Raster closed(Raster raster, Rectangle domain) {
        Lattice lattice = raster.lattice();
        Rectangle bounds = lattice.bounds();
        int period = period(lattice.columns(), lattice.dx());
        if (period == 0 || !reachesPast(domain, bounds) || bounds.width() >= TURN) {
            return raster;
        }
        Rectangle turn = new Rectangle(bounds.west(), bounds.west() + TURN, bounds.south(), bounds.north());
        return raster.pick(
                new Lattice(turn, period + 1, lattice.rows(), TURN / period, lattice.dy()),
                IntStream.rangeClosed(0, period)
                        .map(column -> column % lattice.columns())
                        .toArray(),
                IntStream.range(0, lattice.rows()).toArray());
    }
}
