package org.jgeoclaw.io.raster.geotiff;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jgeoclaw.io.text.Companions;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.TextFile;

/** The centre of a GeoTIFF file's first pixel, and the steps to the next column and row, which may be negative. */
record Placement(double x, double y, double dx, double dy) {
    static final int PIXEL_SCALE = 33550;
    static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;

    private static final String ROTATED = "is rotated, or placed by control points; regrid it with gdalwarp";

    /**
     * Finds the placement. As in GDAL, the .aux.xml file is tried first, then the file's own tags, and then a world
     * file.
     */
    static Placement find(Path path, TiffFile file, Tags tags, GeoKeys keys, Sidecar sidecar, List<String> doubts) {
        Optional<String> recorded = sidecar.get("GeoTransform");
        if (recorded.isPresent()) {
            double[] terms = Arrays.stream(recorded.get().split(",", -1))
                    .mapToDouble(word -> Numbers.parse(word.strip()).orElse(Double.NaN))
                    .toArray();
            if (terms.length != 6) {
                throw file.fault("has an .aux.xml file whose GeoTransform is not six numbers; mend it, or remove it");
            }
            requireUpright(file, terms[2], terms[4]);
            return new Placement(terms[0] + terms[1] / 2, terms[3] + terms[5] / 2, terms[1], terms[5]);
        }
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINTS);
        double[] matrix = tags.numbers(TRANSFORMATION);
        double centre = keys.pixelIsPoint() ? 0 : 0.5;
        if (scale.length >= 2 && tie.length >= 6) {
            if (scale[1] < 0) {
                doubts.add("has a negative pixel height in ModelPixelScale; as in GDAL, its first row is still taken"
                        + " as the northernmost");
            }
            double dy = -Math.abs(scale[1]);
            return new Placement(tie[3] + (centre - tie[0]) * scale[0], tie[4] + (centre - tie[1]) * dy, scale[0], dy);
        }
        if (matrix.length == 16) {
            requireUpright(file, matrix[1], matrix[4]);
            return new Placement(matrix[3] + centre * matrix[0], matrix[7] + centre * matrix[5], matrix[0], matrix[5]);
        }
        return Companions.worldFile(path)
                .map(world -> fromWorldFile(world, file))
                .orElseThrow(() -> file.fault(
                        tie.length > 0
                                ? ROTATED
                                : "does not say where it is, and has no .tfw file beside it; give it its corners with"
                                        + " gdal_translate -a_ullr"));
    }

    private static Placement fromWorldFile(Path world, TiffFile file) {
        double[] terms = new double[6];
        try (TextFile text = TextFile.open(world)) {
            int count = 0;
            for (; text.nextNumber(); count++) {
                if (count == terms.length) {
                    throw text.fault("a world file has only six numbers (a decimal comma splits a number in two)");
                }
                terms[count] = text.number();
            }
            if (count < terms.length) {
                throw text.fault("a world file has six numbers, but this one has " + count);
            }
        }
        requireUpright(file, terms[1], terms[2]);
        return new Placement(terms[4], terms[5], terms[0], terms[3]);
    }

    private static void requireUpright(TiffFile file, double xShear, double yShear) {
        if (xShear != 0 || yShear != 0) {
            throw file.fault(ROTATED);
        }
    }
}
