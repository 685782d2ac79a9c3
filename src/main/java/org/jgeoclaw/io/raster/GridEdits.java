package org.jgeoclaw.io.raster;

import java.util.stream.IntStream;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jspecify.annotations.Nullable;

/**
 * The cropping, coarsening and shifting that an entry of topo.data or dtopo.data can ask for in Clawpack's development
 * version. Coordinates are the domain's, which are the file's plus the shifts.
 *
 * @param crop null for all of the file
 * @param stride one point in this many is kept
 * @param buffer how many points are kept beyond each side of the crop
 * @param xAnchor the x that the kept points are aligned with; NaN for no alignment
 */
public record GridEdits(
        @Nullable Rectangle crop,
        int stride,
        int buffer,
        double xAnchor,
        double yAnchor,
        double xShift,
        double yShift,
        double zShift,
        boolean negated) {
    static final GridEdits NONE = new GridEdits(null, 1, 0, Double.NaN, Double.NaN, 0, 0, 0, false);

    /**
     * The share of a spacing by which a point may lie outside the crop, so that rounding in a header drops no point.
     */
    private static final double SLACK = 1e-6;

    static boolean comeNext(DataFile file) {
        return file.peek()
                .filter(line -> line.name().isEmpty() && line.words().size() == 4)
                .filter(line -> Numbers.isNumber(line.words().get(0)))
                .isPresent();
    }

    static GridEdits read(DataFile file) {
        Setting extent = file.next("crop_extent", 4);
        int stride = file.next("coarsen").atLeast(1);
        int buffer = file.next("buffer").atLeast(0);
        Setting align = file.next("align", 2);
        return new GridEdits(
                isUnset(extent) ? null : rectangle(extent),
                stride,
                buffer,
                isUnset(align) ? Double.NaN : align.real(0),
                isUnset(align) ? Double.NaN : align.real(1),
                file.next("x_shift").real(),
                file.next("y_shift").real(),
                file.next("z_shift").real(),
                file.next("negate_z").flag());
    }

    private static boolean isUnset(Setting setting) {
        return setting.reals().stream().allMatch(value -> value == 0);
    }

    static Rectangle rectangle(Setting extent) {
        extent.require(extent.words().size() == 4, "have four values");
        Rectangle area = new Rectangle(extent.real(0), extent.real(1), extent.real(2), extent.real(3));
        extent.require(!area.isEmpty(), "have x1 < x2 and y1 < y2");
        return area;
    }

    /** Whether any of the settings that select points is in use: crop, stride, buffer or alignment. */
    public boolean selects() {
        return crop != null || stride > 1 || buffer > 0 || !Double.isNaN(xAnchor);
    }

    public boolean changesAnything() {
        return selects() || xShift != 0 || yShift != 0 || zShift != 0 || negated;
    }

    public double sign() {
        return negated ? -1 : 1;
    }

    public double elevation(double value) {
        return sign() * value + zShift;
    }

    /** Crops, coarsens and shifts a raster. If too few points are left, the fault is reported against {@code entry}. */
    public Raster place(Raster raster, Setting entry) {
        return (crop == null && stride == 1 ? raster : select(raster, entry)).shift(xShift, yShift);
    }

    private Raster select(Raster raster, Setting entry) {
        Lattice all = raster.lattice();
        Rectangle area =
                (crop == null ? all.bounds() : crop.shift(-xShift, -yShift)).grow(SLACK * all.dx(), SLACK * all.dy());
        Stations columns = Stations.of(
                        IntStream.range(0, all.columns()).mapToDouble(all::x).toArray())
                .select(area.west(), area.east(), stride, xAnchor - xShift, buffer);
        // Coarsening counts rows from the south, although the file starts in the north.
        Stations rows = Stations.of(
                        IntStream.range(0, all.rows()).mapToDouble(all::y).toArray())
                .rising()
                .select(area.south(), area.north(), stride, yAnchor - yShift, buffer);
        requireArea(columns, rows, all.bounds().shift(xShift, yShift), entry);
        Lattice kept = Lattice.fromCorner(
                columns.least(),
                all.bounds().south() + (all.rows() - 1 - rows.indices()[0]) * all.dy(),
                columns.count(),
                rows.count(),
                stride * all.dx(),
                stride * all.dy());
        return raster.pick(kept, columns.indices(), rows.falling().indices());
    }

    static void requireArea(Stations columns, Stations rows, Rectangle all, Setting entry) {
        if (columns.count() < 2 || rows.count() < 2) {
            throw entry.fault("covers " + all + ", of which cropping and coarsening leave only " + columns.count()
                    + " x " + rows.count() + " points");
        }
    }
}
