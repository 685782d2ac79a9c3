package org.jgeoclaw.io.raster.geotiff;

import java.util.List;
import java.util.Optional;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.TextFile;

/**
 * How a GeoTIFF file's stored numbers become values.
 *
 * @param noData the stored number that marks a missing value, if there is one
 */
record Packing(double scale, double offset, Optional<Double> noData) {
    private static final int GDAL_NODATA = 42113;

    /** As in GDAL, a floating-point number is the no-data value if it differs from it by less than this share. */
    private static final double NEARLY = 4 * 0x1p-23;

    /**
     * Finds the scale and the offset. GDAL keeps them in its own tag, in the vertical part of the georeferencing, or in
     * a side file.
     */
    static Packing find(TiffFile file, Tags tags, GeoKeys keys, Sidecar sidecar, List<String> doubts) {
        Optional<Double> noData = sidecar.get("NoDataValue")
                .or(() -> Optional.of(tags.text(GDAL_NODATA)).filter(text -> !text.isEmpty()))
                .map(text -> text.contains("#") ? Double.NaN : number(file, "no-data value", text)); // as in 1.#QNAN
        Packing inTag = of(file, tags.item("scale"), tags.item("offset"), noData);
        Packing beside = of(file, sidecar.get("Scale"), sidecar.get("Offset"), noData);
        Packing own = inTag.isPlain() ? vertical(tags, keys, noData, doubts) : inTag;
        if (!own.isPlain() && !beside.isPlain() && !own.describe().equals(beside.describe())) {
            doubts.add("has " + own.describe() + ", which are used, but its .aux.xml file has " + beside.describe()
                    + "; remove those that are wrong");
        }
        Packing packing = own.isPlain() ? beside : own;
        if (packing.scale == 0 || !Double.isFinite(packing.scale + packing.offset)) {
            throw file.fault("has " + packing.describe() + ", which give no elevations; set them with gdal_edit.py");
        }
        return packing;
    }

    private static Packing of(TiffFile file, Optional<String> scale, Optional<String> offset, Optional<Double> noData) {
        return new Packing(
                scale.map(text -> number(file, "scale", text)).orElse(1.0),
                offset.map(text -> number(file, "offset", text)).orElse(0.0),
                noData);
    }

    private static Packing vertical(Tags tags, GeoKeys keys, Optional<Double> noData, List<String> doubts) {
        Packing plain = new Packing(1, 0, noData);
        double[] scale = tags.numbers(Placement.PIXEL_SCALE);
        double[] tie = tags.numbers(Placement.TIE_POINTS);
        if (scale.length < 3 || tie.length < 6 || scale[2] == 0) {
            return plain;
        }
        Packing packing = new Packing(scale[2], tie[5] - tie[2] * scale[2], noData);
        if (!packing.isPlain() && (!keys.hasVerticalSystem() || keys.isOfFirstVersion())) {
            doubts.add("has " + packing.describe() + " in its georeferencing, which are "
                    + (keys.hasVerticalSystem()
                            ? "applied, although GDAL may not apply them in a file of GeoTIFF 1.0"
                            : "ignored, as in GDAL, because it names no vertical system")
                    + "; gdal_edit.py -scale and -offset would settle the matter");
        }
        return keys.hasVerticalSystem() ? packing : plain;
    }

    private static double number(TiffFile file, String what, String text) {
        return Numbers.parse(text)
                .orElseThrow(() -> file.fault("has the " + what + " " + TextFile.quote(text)
                        + ", which is not a number; set it with gdal_edit.py"));
    }

    private boolean isPlain() {
        return scale == 1 && offset == 0;
    }

    private String describe() {
        return "the scale " + (float) scale + " and the offset " + (float) offset;
    }

    /** The value of a stored number, or NaN if it is missing. */
    double unpack(double stored, boolean floating) {
        double marker = noData.isPresent() ? noData.get() : Double.NaN;
        boolean missing = stored == marker
                || (floating && Math.abs(stored - marker) < NEARLY * Math.abs(stored))
                || !(Math.abs(stored) < Numbers.MARKER_SIZE);
        return missing ? Double.NaN : stored * scale + offset;
    }
}
