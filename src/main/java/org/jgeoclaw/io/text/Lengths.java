package org.jgeoclaw.io.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Units of length, as grid files spell them in lower case. */
public final class Lengths {
    public static final String UNKNOWN = ", which is no unit of length that jgeoclaw knows";

    private static final Map<String, Double> METRES = Map.of(
            "|m|met(er|re)s?", 1.0,
            "km|kilomet(er|re)s?", 1e3,
            "dm|decimet(er|re)s?", 1e-1,
            "cm|centimet(er|re)s?", 1e-2,
            "mm|millimet(er|re)s?", 1e-3,
            "(international[_ ])?(ft|foot|feet)", 0.3048,
            "us[_ -]?(survey[_ ])?(ft|foot|feet)|(ft|foot)_?us", 1200.0 / 3937,
            "fathoms?", 1.8288);

    /** What may follow a unit, as in "meters above sea level" or "m (MSL)". */
    private static final String DATUM = "(,? (above|relative|wrt|\\(|a?msl|asl|navd|mhw|mllw).*)?";

    private Lengths() {}

    public static Optional<Double> metres(String units) {
        return METRES.entrySet().stream()
                .filter(unit -> units.matches("(" + unit.getKey() + ")" + DATUM))
                .map(Map.Entry::getValue)
                .findAny();
    }

    /** As {@link #metres}, with a warning about the file that an entry names if its values have to change. */
    public static Optional<Double> toMetres(String units, Setting entry, List<String> warnings) {
        Optional<Double> scale = metres(units);
        if (scale.orElse(1.0) != 1) {
            warnings.add(entry.warning("is converted from " + units + " to metres, which GeoClaw 5.14 does not do"));
        }
        return scale;
    }
}
