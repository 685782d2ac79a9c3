package org.jgeoclaw.io.raster.geotiff;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tags of one image in a TIFF file. */
record Tags(Directory image) {
    private static final int GDAL_METADATA = 42112;

    /** The numbers in a tag. The array is empty if the tag is absent. */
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

    /** What GDAL has recorded about the first band in a role, such as "scale". */
    Optional<String> item(String role) {
        Matcher item = Pattern.compile("<Item([^<>]*+)>([^<]*+)<").matcher(text(GDAL_METADATA));
        while (item.find()) {
            if (item.group(1).contains("role=\"" + role + "\"")
                    && !item.group(1).matches(".*sample=\"[1-9].*")) {
                return Optional.of(item.group(2).strip()).filter(value -> !value.isEmpty());
            }
        }
        return Optional.empty();
    }
}
