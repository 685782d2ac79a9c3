package org.jgeoclaw.io.raster.netcdf;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a file says about one of its arrays of numbers.
 *
 * @param dimensions their names, the slowest first
 * @param attributes each is a string, or a list of numbers in the type that the file has them in
 */
record Variable(String name, List<String> dimensions, List<Integer> shape, Type type, Map<String, Object> attributes) {
    /** Integers are read as signed, whatever the file declares. */
    record Type(boolean integral, int bits, boolean unsigned) {}

    /** An attribute in lower case; empty if it is absent or not text. */
    String text(String attribute) {
        return attributes.get(attribute) instanceof String text ? text.strip().toLowerCase(Locale.ROOT) : "";
    }

    /** None if the attribute is absent or not numeric. */
    List<Number> numbers(String attribute) {
        return attributes.get(attribute) instanceof List<?> values
                ? values.stream().map(Number.class::cast).toList()
                : List.of();
    }
}
