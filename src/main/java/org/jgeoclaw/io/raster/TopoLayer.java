package org.jgeoclaw.io.raster;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;

/**
 * One raster of a topo file, in which missing values are still NaN. Only the points that the domain uses are checked,
 * since a hole outside the domain, or under a preferred file, does no harm.
 *
 * @param hasPixels whether the file's points are the centres of pixels, so that it reaches half a spacing beyond them
 */
public record TopoLayer(GridEntry entry, Raster raster, boolean hasPixels) {
    /** When topo_missing has this value, there is no substitute, and missing values are an error. */
    private static final double NO_SUBSTITUTE = 99999;

    /** No place on Earth is this high or deep. */
    private static final double EXTREME = 12_000;

    /** Through rounding, an area may reach past a point by this share of a spacing without needing the next point. */
    private static final double SLACK = 1e-6;

    /** A set of the raster's points, such as its holes. */
    private final class Tally {
        final BitSet points = new BitSet();

        String first() {
            Lattice lattice = raster.lattice();
            int k = points.nextSetBit(0);
            return String.format(
                    Locale.ROOT,
                    "the first at (%.8g, %.8g)",
                    lattice.x(k % lattice.columns()),
                    lattice.y(k / lattice.columns()));
        }
    }

    /** Checks the raster, and returns it with its holes filled. {@code parts} are the areas in which it is used. */
    public Raster complete(List<Rectangle> parts, double substitute, List<String> warnings) {
        Lattice lattice = raster.lattice();
        Tally holes = new Tally();
        Tally extremes = new Tally();
        for (Rectangle part : parts) {
            Rectangle inner = part.grow(-SLACK * lattice.dx(), -SLACK * lattice.dy());
            int firstColumn = lattice.columnBefore(inner.west());
            int lastColumn = lattice.columnBefore(inner.east()) + 1;
            int lastRow = lattice.rowBefore(inner.south()) + 1;
            for (int row = lattice.rowBefore(inner.north()); row <= lastRow && !inner.isEmpty(); row++) {
                for (int column = firstColumn; column <= lastColumn; column++) {
                    double value = raster.value(column, row);
                    if (!(Math.abs(value) <= EXTREME)) {
                        (Double.isNaN(value) ? holes : extremes).points.set(row * lattice.columns() + column);
                    }
                }
            }
        }
        if (!extremes.points.isEmpty()) {
            warnings.add(entry.name()
                    .warning(name() + " has " + extremes.points.cardinality() + " elevations beyond 12 km, "
                            + extremes.first()
                            + "; they may be in other units, or be a marker that it does not declare"));
        }
        if (!holes.points.isEmpty()) {
            String text = "has " + holes.points.cardinality() + " missing values in the domain, " + holes.first();
            if (substitute == NO_SUBSTITUTE) {
                throw new InputException(
                        entry.name().existingFile(), text + "; fill them, or set topo_missing to the elevation to use");
            }
            warnings.add(entry.name().warning(name() + " " + text + "; they were set to topo_missing = " + substitute));
        }
        return substitute == NO_SUBSTITUTE ? raster.filled(Double.NaN) : filled(substitute);
    }

    /** The raster with topo_missing in its holes, if that is set. */
    public Raster filled(double substitute) {
        double sign =
                Math.signum((double) entry.type().integer()) * entry.edited().sign();
        return substitute == NO_SUBSTITUTE ? raster : raster.filled(sign * substitute);
    }

    /** Whether these points of a NetCDF file were read only so that a neighbour can be joined to them. */
    public boolean isOnlyMargin(Site site) {
        return Math.abs(entry.type().integer()) == 4
                && !site.mapped()
                && entry.edited().crop() == null
                && entry.described("crop_bounds").isEmpty()
                && !raster.bounds().intersects(site.bounds());
    }

    public boolean isGeoTiff() {
        return entry.isGeoTiff();
    }

    public String name() {
        return String.valueOf(entry.name().existingFile().getFileName());
    }

    /**
     * A line for the summary. {@code share} is the fraction of the domain that uses this raster, or NaN if that is
     * unknown.
     */
    public String describe(double share) {
        Lattice lattice = raster.lattice();
        return name() + ", " + lattice.columns() + " x " + lattice.rows() + " points on " + lattice.bounds()
                + (Double.isNaN(share)
                        ? ""
                        : share == 0
                                ? ", used nowhere"
                                : String.format(Locale.ROOT, ", for %.3g %% of the domain", 100 * share));
    }
}
