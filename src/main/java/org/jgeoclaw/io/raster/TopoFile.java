package org.jgeoclaw.io.raster;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jgeoclaw.io.raster.geotiff.Sidecar;
import org.jgeoclaw.io.text.Companions;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Lengths;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.terrain.Raster;

/** Reads topography files. */
public final class TopoFile {
    private TopoFile() {}

    /** Reads lines of x y z. {@code sign} is -1 for depths that are positive downwards. */
    public static Raster readPoints(Path path, double sign) {
        return readPoints(path, sign, false);
    }

    /** Reads lines of x y z. If {@code holes} is true, a missing z may be given as NaN. */
    public static Raster readPoints(Path path, double sign, boolean holes) {
        PointTable table = new PointTable(path, 3, holes);
        return table.raster(0, table.size(), sign);
    }

    /** Reads a force_dry mask. As in GeoClaw, its origin is taken as it stands, whatever name the header gives it. */
    public static Raster readMask(Path path) {
        try (TextFile text = TextFile.open(path)) {
            return GridBody.read(text, TopoHeader.read(text, false).lattice(), 1, value -> GridBody.finite(text, value))
                    .get(0);
        }
    }

    /** Whether the header of a file of type 2 or 3 says that its values are those of pixels. */
    public static boolean hasPixels(Path path) {
        try (TextFile text = TextFile.open(path)) {
            return TopoHeader.read(text).hasPixels();
        }
    }

    /**
     * Warns if a text file's .aux.xml file has a scale, an offset or units, which are ignored. GDAL writes packed
     * numbers to a text file as they are, and records how to unpack them only in that side file.
     */
    public static void warnOfSidecar(GridEntry entry, List<String> warnings) {
        Path path = entry.name().existingFile();
        if (Companions.metadata(path).isEmpty()) {
            return;
        }
        Sidecar sidecar;
        try {
            sidecar = new Sidecar(path);
        } catch (InputException e) {
            return; // Nothing in it would have been used.
        }
        String units = sidecar.get("UnitType").orElse("m").toLowerCase(Locale.ROOT);
        if (Numbers.parse(sidecar.get("Scale").orElse("1")).orElse(1) != 1
                || Numbers.parse(sidecar.get("Offset").orElse("0")).orElse(0) != 0
                || Lengths.metres(units).orElse(1.0) != 1) {
            warnings.add(entry.name().fileLabel() + " has a scale, an offset or units in its .aux.xml file; as in"
                    + " GeoClaw, they are ignored for a text file, so convert it to GeoTIFF with gdal_translate");
        }
    }

    /**
     * Reads a header and values. Missing values become NaN. The others are multiplied by {@code sign}, and then
     * {@code lift} is added.
     */
    public static Raster readGrid(Path path, double sign, double lift) {
        try (TextFile text = TextFile.open(path)) {
            TopoHeader header = TopoHeader.read(text);
            double noData = header.noData();
            boolean huge = Math.abs(noData) > Numbers.MARKER_SIZE;
            return GridBody.read(
                            text,
                            header.lattice(),
                            1,
                            value -> value == noData || Double.isNaN(value) || (huge && value / noData > 0.99)
                                    ? Double.NaN
                                    : sign * GridBody.finite(text, value) + lift)
                    .get(0);
        }
    }
}
