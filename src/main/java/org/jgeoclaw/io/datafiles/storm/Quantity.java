package org.jgeoclaw.io.datafiles.storm;

import java.util.OptionalDouble;

/** The three fields of a gridded storm, in the order in which GeoClaw lists them. */
enum Quantity {
    WIND_U("wind_u", "wind towards the east"),
    WIND_V("wind_v", "wind towards the north"),
    PRESSURE("pressure", "pressure");

    /** Its name in a descriptor and in scripts. */
    final String role;

    final String label;

    Quantity(String role, String label) {
        this.role = role;
        this.label = label;
    }

    /**
     * The factor that converts the given units, in lower case, to m/s or Pa; empty if they are unknown for this
     * quantity.
     */
    OptionalDouble factor(String units) {
        String plain = units.replaceAll("[\\s_.*^]", "");
        if (this == PRESSURE) {
            return switch (plain) {
                case "pa", "pascal", "pascals", "n/m2", "nm-2" -> OptionalDouble.of(1);
                case "hpa", "hectopascal", "hectopascals", "mb", "mbar", "millibar", "millibars" ->
                    OptionalDouble.of(100);
                case "kpa", "kilopascal", "kilopascals" -> OptionalDouble.of(1e3);
                case "bar", "bars" -> OptionalDouble.of(1e5);
                case "atm" -> OptionalDouble.of(101_325);
                default -> OptionalDouble.empty();
            };
        }
        String speed = plain.replaceAll("met(er|re)s?", "m")
                .replace("kilom", "km")
                .replace("centim", "cm")
                .replace("per", "/")
                .replaceAll("sec(onds?)?", "s")
                .replaceAll("hours?|hr", "h");
        return switch (speed) {
            case "m/s", "ms-1", "mps" -> OptionalDouble.of(1);
            case "cm/s", "cms-1" -> OptionalDouble.of(0.01);
            case "km/h", "kmh-1", "kph" -> OptionalDouble.of(1 / 3.6);
            case "kt", "kts", "kn", "knot", "knots" -> OptionalDouble.of(1852.0 / 3600);
            case "mph", "mi/h", "miles/h" -> OptionalDouble.of(0.44704);
            default -> OptionalDouble.empty();
        };
    }
}
