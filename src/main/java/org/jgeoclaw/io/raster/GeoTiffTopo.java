package org.jgeoclaw.io.raster;

import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.raster.crs.ReferenceSystem.Coordinates;
import org.jgeoclaw.io.raster.geotiff.GeoTiff;
import org.jgeoclaw.io.text.Limits;
import org.jgeoclaw.io.text.Values;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Longitudes;
import org.jgeoclaw.terrain.Raster;

/** Reads the part of a GeoTIFF topo file (type 5) that the domain needs. */
public final class GeoTiffTopo {
    private GeoTiffTopo() {}

    /** Reads the elevations in metres, with the entry's sign and vertical shift applied. Missing values are NaN. */
    public static Raster read(GridEntry entry, Site site, List<String> warnings) {
        try (GeoTiff file = GeoTiff.open(entry.name().existingFile())) {
            Meaning meaning = new Meaning(entry, site, file.system(), file.units(), warnings);
            if (file.system().coordinates() == Coordinates.DEGREES && !meaning.isOnSphere()) {
                throw file.fault("is in degrees, but coordinate_system is 1; project it with gdalwarp");
            }
            Lattice all = scaled(
                    file.lattice(), meaning.horizontalScale(file.lattice().bounds()));
            double factor = meaning.verticalScale() * meaning.sign(meaning.reasonForDepths());
            file.doubts().forEach(meaning::warn);
            Box window = window(all, entry, site);
            String size = "has " + window.width() + " x " + window.height() + " points to read, ";
            if (window.area() >= Values.LIMIT) {
                throw file.fault(size + "more than the " + Values.LIMIT + " that one file may have");
            }
            Limits.requireMemory(
                    (double) Double.BYTES * (double) window.area(), need -> file.fault(size + "and " + need));
            double[] values = file.read(window);
            double lift = entry.edited().zShift();
            Arrays.setAll(values, k -> factor * values[k] + lift);
            Lattice part = Lattice.fromCorner(
                    all.x(window.i0()),
                    all.bounds().south() + (all.rows() - window.j1()) * all.dy(),
                    window.width(),
                    window.height(),
                    all.dx(),
                    all.dy());
            if (part.bounds().isEmpty()) {
                throw file.fault("has no usable corner and pixel size");
            }
            return new Raster(part, values);
        }
    }

    private static Lattice scaled(Lattice lattice, double scale) {
        Rectangle bounds = lattice.bounds();
        return Lattice.fromCorner(
                scale * bounds.west(),
                scale * bounds.south(),
                lattice.columns(),
                lattice.rows(),
                scale * lattice.dx(),
                scale * lattice.dy());
    }

    /**
     * The points to read, which are those under the domain and its ghost cells. Along an axis on which the file may
     * still be moved, all its points are read.
     */
    private static Box window(Lattice all, GridEntry entry, Site site) {
        Rectangle wanted = site.bounds()
                .grow(
                        site.ghostWidth() * site.mesh().dx(),
                        site.ghostWidth() * site.mesh().dy());
        if (site.mapped() || entry.edited().changesAnything()) {
            return new Box(0, 0, all.columns(), all.rows());
        }
        boolean turns = site.wraps()
                && !Longitudes.shifts(all.bounds().grow(all.dx(), 0), wanted).isEmpty();
        return new Box(
                turns ? 0 : all.columnBefore(wanted.west()),
                all.rowBefore(wanted.north()),
                turns ? all.columns() : all.columnBefore(wanted.east()) + 2,
                all.rowBefore(wanted.south()) + 2);
    }
}
