package org.jgeoclaw.io.raster.netcdf;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What a file says about one of its arrays.
 *
 * @param name its path from the root group, such as "survey/depth"
 * @param dimensions their paths, the slowest first
 * @param attributes each is a string, or a list of numbers in the type that the file has them in
 */
record Variable(String name, List<String> dimensions, List<Integer> shape, Type type, Map<String, Object> attributes) {
    /**
     * A variable's type of number. A container may return integers as signed or as unsigned, whatever the file
     * declares.
     */
    record Type(boolean integral, int bits, boolean unsigned) {
        /** Stands for every type that is not a number. Only the attributes of such a variable are of use. */
        static final Type OTHER = new Type(false, 0, false);

        boolean isNumeric() {
            return bits > 0;
        }
    }

    String shortName() {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    /** The name under which the file has an attribute, which may differ from the usual one in case or underscores. */
    Optional<String> spelling(String attribute) {
        return attributes.containsKey(attribute)
                ? Optional.of(attribute)
                : attributes.keySet().stream()
                        .filter(key -> key.replaceAll("[_ ]", "").equalsIgnoreCase(attribute.replace("_", "")))
                        .sorted()
                        .findFirst();
    }

    Optional<Object> attribute(String attribute) {
        return spelling(attribute).map(attributes::get);
    }

    /** An attribute in lower case. It is empty if the attribute is absent or is not text. */
    String text(String attribute) {
        return attribute(attribute).orElse("") instanceof String text
                ? text.replace('\0', ' ').strip().toLowerCase(Locale.ROOT)
                : "";
    }

    String units() {
        return text("units").isEmpty() ? text("unit") : text("units");
    }
}
