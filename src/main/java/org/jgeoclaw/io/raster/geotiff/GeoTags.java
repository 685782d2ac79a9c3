package org.jgeoclaw.io.raster.geotiff;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the tags of a GeoTIFF's first image say (OGC GeoTIFF 1.1, and GDAL's two tags of its own). */
record GeoTags(Directory image) {
    static final int NEW_SUBFILE_TYPE = 254;
    static final int WIDTH = 256;
    static final int LENGTH = 257;
    static final int BITS_PER_SAMPLE = 258;
    static final int COMPRESSION = 259;
    static final int STRIP_OFFSETS = 273;
    static final int ORIENTATION = 274;
    static final int SAMPLES_PER_PIXEL = 277;
    static final int STRIP_BYTE_COUNTS = 279;
    static final int TILE_OFFSETS = 324;
    static final int TILE_BYTE_COUNTS = 325;
    static final int SAMPLE_FORMAT = 339;
    static final int PIXEL_SCALE = 33550;
    static final int TIE_POINTS = 33922;
    static final int TRANSFORMATION = 34264;
    static final int GDAL_NODATA = 42113;
    private static final int KEY_DIRECTORY = 34735;
    private static final int GDAL_METADATA = 42112;

    // The keys.
    static final int MODEL_TYPE = 1024;
    static final int RASTER_TYPE = 1025;
    static final int ANGULAR_UNITS = 2054;
    static final int PROJECTED_SYSTEM = 3072;
    static final int LINEAR_UNITS = 3076;
    static final int VERTICAL_SYSTEM = 4096;
    static final int VERTICAL_UNITS = 4099;

    /** None, if the tag is absent. */
    double[] numbers(int tag) {
        Entry entry = image.getEntryById(tag);
        Object value = entry == null ? new double[0] : entry.getValue();
        if (value instanceof Number number) {
            return new double[] {number.doubleValue()};
        }
        double[] numbers = new double[Array.getLength(value)];
        Arrays.setAll(numbers, n -> ((Number) Array.get(value, n)).doubleValue());
        return numbers;
    }

    int integer(int tag, int otherwise) {
        double[] numbers = numbers(tag);
        return numbers.length == 0 ? otherwise : (int) numbers[0];
    }

    String text(int tag) {
        Entry entry = image.getEntryById(tag);
        return entry == null ? "" : entry.getValueAsString().strip();
    }

    /** A key whose value is a code. */
    int key(int key, int otherwise) {
        double[] keys = numbers(KEY_DIRECTORY);
        for (int n = 4; n + 3 < keys.length; n += 4) {
            if (keys[n] == key && keys[n + 1] == 0) {
                return (int) keys[n + 3] & 0xFFFF;
            }
        }
        return otherwise;
    }

    /** The item with a role, such as the scale, among those that GDAL keeps of a band. */
    Optional<String> item(String role) {
        Matcher item = Pattern.compile("role=\"" + role + "\"[^>]*+>([^<]*+)<").matcher(text(GDAL_METADATA));
        return item.find() ? Optional.of(item.group(1).strip()) : Optional.empty();
    }
}
