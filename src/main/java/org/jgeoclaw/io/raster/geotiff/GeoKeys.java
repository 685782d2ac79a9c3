package org.jgeoclaw.io.raster.geotiff;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jgeoclaw.io.raster.crs.ReferenceSystem;
import org.jgeoclaw.io.raster.crs.ReferenceSystem.Coordinates;
import org.jgeoclaw.io.raster.crs.Unit;
import org.jgeoclaw.io.raster.crs.Wkt;
import org.jgeoclaw.io.text.Lengths;

/**
 * The keys in which a GeoTIFF file names its reference system (OGC GeoTIFF 1.1).
 *
 * <p>A file may give a system by its EPSG code alone, without its units or its direction. Those then come from the
 * codes that are listed here, or from the name that the file cites, such as "NAVD88 depth (ftUS)".
 */
final class GeoKeys {
    private static final int DIRECTORY_TAG = 34735;
    private static final int NUMBERS_TAG = 34736;
    private static final int TEXT_TAG = 34737;

    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int CITATION = 1026;
    private static final int GEOGRAPHIC_SYSTEM = 2048;
    private static final int ANGULAR_UNITS = 2054;
    private static final int ANGULAR_UNIT_SIZE = 2055;
    private static final int MERIDIAN_LONGITUDE = 2061;
    private static final int PROJECTED_SYSTEM = 3072;
    private static final int PROJECTED_CITATION = 3073;
    private static final int PROJECTION_METHOD = 3075;
    private static final int LINEAR_UNITS = 3076;
    private static final int LINEAR_UNIT_SIZE = 3077;
    private static final int STANDARD_PARALLEL = 3078;
    private static final int FALSE_NORTHING = 3083;
    private static final int SCALE_AT_ORIGIN = 3092;
    private static final int VERTICAL_SYSTEM = 4096;
    private static final int VERTICAL_CITATION = 4097;
    private static final int VERTICAL_DATUM = 4098;
    private static final int VERTICAL_UNITS = 4099;

    private static final int PROJECTED_MODEL = 1;
    private static final int GEOGRAPHIC_MODEL = 2;
    private static final int MERCATOR_METHOD = 7;
    private static final int USER_DEFINED = 32767;
    private static final Set<Integer> DEGREES = Set.of(0, 9102, 9122);

    private static final Unit FOOT = new Unit("feet", Lengths.FOOT);
    private static final Unit US_FOOT = new Unit("us survey foot", Lengths.US_SURVEY_FOOT);
    private static final Map<Integer, Unit> UNITS = Map.of(
            9001, Unit.METRE,
            9002, FOOT,
            9003, US_FOOT,
            9014, new Unit("fathoms", 1.8288),
            9036, new Unit("kilometres", 1e3),
            1033, new Unit("centimetres", 1e-2),
            1025, new Unit("millimetres", 1e-3));

    private static final Set<Integer> DEPTHS = Set.of(
            5336, 5612, 5614, 5706, 5715, 5734, 5739, 5789, 5831, 5861, 5862, 5863, 5864, 5865, 5866, 5867, 5873, 6357,
            6358, 6359, 7976, 8051, 8053, 8358, 8378, 8897, 9287, 9288, 9672);
    private static final Set<Integer> VERTICAL_IN_FEET = Set.of(5614, 5754, 6130, 6131, 6132, 8050, 8051, 8228, 8897);
    private static final Set<Integer> VERTICAL_IN_US_FEET = Set.of(5702, 6358, 6359, 6360, 8052, 8053);

    /** Heights above EGM2008, EGM96, mean sea level, NAVD88, NGVD29 and the ellipsoid of WGS 84. */
    private static final Set<Integer> HEIGHTS_IN_METRES = Set.of(3855, 5773, 5714, 5703, 7968, 4979);

    private static final Set<Integer> WORLD_MERCATORS = Set.of(3395, 3785, 3832, 3857);

    private final TiffFile file;
    private final double[] directory;
    private final double[] numbers;
    private final String text;

    GeoKeys(TiffFile file, Tags tags) {
        this.file = file;
        directory = tags.numbers(DIRECTORY_TAG);
        numbers = tags.numbers(NUMBERS_TAG);
        text = tags.text(TEXT_TAG);
    }

    /** Whether the tie point is a pixel's centre, and not its corner. */
    boolean pixelIsPoint() {
        return code(RASTER_TYPE) == 2;
    }

    boolean hasVerticalSystem() {
        return code(VERTICAL_SYSTEM) + code(VERTICAL_DATUM) + code(VERTICAL_UNITS) > 0;
    }

    boolean isOfFirstVersion() {
        return directory.length > 2 && directory[2] == 0;
    }

    ReferenceSystem system() {
        int vertical = code(VERTICAL_SYSTEM);
        boolean depths = DEPTHS.contains(vertical) || verticalName().matches(".*\\bdepth\\b.*");
        Coordinates coordinates = coordinates();
        return new ReferenceSystem(
                        coordinates,
                        coordinates.areLengths() ? horizontalUnit() : Optional.empty(),
                        verticalUnit(),
                        depths)
                .or(Wkt.read(text(PROJECTED_CITATION).replaceFirst("^ESRI PE String = ", "")));
    }

    /**
     * Lists the assumptions made where only the EPSG registry has the answer. Each completes a sentence that starts
     * with the file's name.
     */
    List<String> assumptions(boolean verticalUnitIsKnown) {
        List<String> assumptions = new ArrayList<>();
        int vertical = code(VERTICAL_SYSTEM);
        if (vertical != 0 && verticalUnit().isEmpty() && !verticalUnitIsKnown) {
            assumptions.add("has the vertical system EPSG:" + vertical + ", which is taken as "
                    + (system().depths() ? "depths" : "heights") + " in metres; if its units are others, set them with"
                    + " gdal_edit.py -units");
        }
        if (code(PROJECTED_SYSTEM) != 0 && system().horizontalUnit().isEmpty()) {
            assumptions.add("has the projection EPSG:" + code(PROJECTED_SYSTEM) + ", which is taken to be in metres;"
                    + " gdal_translate -co GEOTIFF_VERSION=1.0 writes its units into the file");
        }
        return assumptions;
    }

    private Coordinates coordinates() {
        if (code(MODEL_TYPE) == GEOGRAPHIC_MODEL) {
            int system = code(GEOGRAPHIC_SYSTEM);
            // These codes are old systems that measure longitude from Paris, Rome, Jakarta and so on.
            boolean otherMeridian = (system >= 4801 && system <= 4821)
                    || (system >= 4901 && system <= 4904)
                    || number(MERIDIAN_LONGITUDE, 0) != 0;
            boolean degrees = DEGREES.contains(code(ANGULAR_UNITS))
                    || Math.abs(Math.toDegrees(number(ANGULAR_UNIT_SIZE, 0)) - 1) < 1e-6;
            return degrees && !otherMeridian ? Coordinates.DEGREES : Coordinates.OTHER_ANGLES;
        }
        if (code(MODEL_TYPE) != PROJECTED_MODEL && code(LINEAR_UNITS) == 0) {
            return Coordinates.UNKNOWN;
        }
        boolean trueAtEquator = code(PROJECTION_METHOD) == MERCATOR_METHOD
                && number(STANDARD_PARALLEL, 0) == 0
                && number(SCALE_AT_ORIGIN, 1) == 1
                && number(FALSE_NORTHING, 0) == 0;
        return trueAtEquator || WORLD_MERCATORS.contains(code(PROJECTED_SYSTEM))
                ? Coordinates.MERCATOR
                : Coordinates.ofProjection(horizontalName());
    }

    private Optional<Unit> horizontalUnit() {
        if (code(LINEAR_UNITS) == USER_DEFINED && number(LINEAR_UNIT_SIZE, 0) > 0) {
            double metres = number(LINEAR_UNIT_SIZE, 0);
            return Optional.of(new Unit("units of " + metres + " m", metres));
        }
        if (code(LINEAR_UNITS) != 0) {
            return Optional.of(unit(code(LINEAR_UNITS), "x and y", "reproject it with gdalwarp -t_srs"));
        }
        int system = code(PROJECTED_SYSTEM);
        String name = horizontalName();
        if (feet(name).isPresent()) {
            return feet(name);
        }
        // The State Plane zones of 1927 are in feet, although their names do not say so.
        if ((system >= 26729 && system <= 26799) || (system >= 32001 && system <= 32058)) {
            return Optional.of(US_FOOT);
        }
        boolean utm = system / 100 == 326 || system / 100 == 327 || name.contains("/ utm zone");
        return (utm && !name.contains("blm")) || WORLD_MERCATORS.contains(system)
                ? Optional.of(Unit.METRE)
                : Optional.empty();
    }

    private Optional<Unit> verticalUnit() {
        int system = code(VERTICAL_SYSTEM);
        if (VERTICAL_IN_US_FEET.contains(system) && code(VERTICAL_UNITS) == 0) {
            return Optional.of(US_FOOT);
        }
        if (code(VERTICAL_UNITS) != 0) {
            return Optional.of(unit(code(VERTICAL_UNITS), "its elevations", "convert them to metres"));
        }
        if (VERTICAL_IN_FEET.contains(system)) {
            return Optional.of(FOOT);
        }
        boolean inMetres = DEPTHS.contains(system)
                || HEIGHTS_IN_METRES.contains(system)
                || (system != 0 && system != USER_DEFINED && verticalName().matches(".* (height|depth)"));
        return feet(verticalName()).or(() -> inMetres ? Optional.of(Unit.METRE) : Optional.empty());
    }

    private Unit unit(int code, String what, String remedy) {
        Unit unit = UNITS.get(code);
        if (unit == null) {
            throw file.fault("has " + what + " in the unit EPSG:" + code + ", which jgeoclaw does not know; " + remedy);
        }
        return unit;
    }

    private static Optional<Unit> feet(String name) {
        return name.contains("(ftus)")
                ? Optional.of(US_FOOT)
                : name.contains("(ft)") ? Optional.of(FOOT) : Optional.empty();
    }

    /** A compound system is cited as "horizontal + vertical". */
    private String horizontalName() {
        String name = text(CITATION).isEmpty() ? text(PROJECTED_CITATION) : text(CITATION);
        return name.toLowerCase(Locale.ROOT).replaceFirst(" \\+ .*", "");
    }

    private String verticalName() {
        String whole = text(CITATION);
        String name = whole.contains(" + ") ? whole.substring(whole.lastIndexOf(" + ") + 3) : "";
        return (text(VERTICAL_CITATION).isEmpty() ? name : text(VERTICAL_CITATION)).toLowerCase(Locale.ROOT);
    }

    /**
     * Returns the index of a key's entry, or -1. An entry has the key, the tag that holds its value, a count, and then
     * either an offset in that tag or a code.
     */
    private int entry(int key, int tag) {
        for (int n = 4; n + 3 < directory.length; n += 4) {
            if (directory[n] == key && ((int) directory[n + 1] & 0xFFFF) == tag) {
                return n;
            }
        }
        return -1;
    }

    /** The code that a key holds, or 0 if the key is absent. */
    private int code(int key) {
        int entry = entry(key, 0);
        return entry < 0 ? 0 : (int) directory[entry + 3] & 0xFFFF;
    }

    private double number(int key, double otherwise) {
        int entry = entry(key, NUMBERS_TAG);
        return entry < 0 || directory[entry + 3] >= numbers.length ? otherwise : numbers[(int) directory[entry + 3]];
    }

    /** The text that a key holds. In the tag, each text ends with a vertical bar. */
    private String text(int key) {
        int entry = entry(key, TEXT_TAG);
        int start = entry < 0 ? text.length() : (int) Math.min(text.length(), directory[entry + 3]);
        int end = text.indexOf('|', start);
        return text.substring(start, end < 0 ? text.length() : end);
    }
}
