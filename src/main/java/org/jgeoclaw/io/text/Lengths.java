package org.jgeoclaw.io.text;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Units of length, as grid files spell them in lower case. */
public final class Lengths {
    public static final double FOOT = 0.3048;
    public static final double US_SURVEY_FOOT = 1200.0 / 3937;

    private static final Map<String, Double> METRES = Map.of(
            "m|met(er|re)s?", 1.0,
            "km|kilomet(er|re)s?", 1e3,
            "dm|decimet(er|re)s?", 1e-1,
            "cm|centimet(er|re)s?", 1e-2,
            "mm|millimet(er|re)s?", 1e-3,
            "(international[_ ])?(ft|foot|feet)", FOOT,
            "us[_ -]?(survey[_ ])?(ft|foot|feet)|(ft|foot|feet)[_ ]?us", US_SURVEY_FOOT,
            "fathoms?", 1.8288);

    /** A factor may come before a unit, as in "0.01 m". */
    private static final String FACTOR = "(?:(?<factor>\\d*\\.?\\d+(?:e[-+]?\\d{1,2})?) ?)?";

    /** A datum or a direction may follow a unit, as in "meters above sea level" or "m (positive down)". */
    private static final String DATUM =
            "([,;]?[ _](above|below|relative|wrt|positive|up|down|depth|a?msl|[ab]sl|navd|ngvd|mh?hw|ml?lw).*| ?\\(.*)?";

    private Lengths() {}

    /** How many metres a unit is, or nothing if it is not a unit of length. */
    public static Optional<Double> metres(String units) {
        String bare = units.replaceAll("^[\\[(](.*)[])]$", "$1");
        for (Map.Entry<String, Double> unit : METRES.entrySet()) {
            Matcher match =
                    Pattern.compile(FACTOR + "(" + unit.getKey() + ")" + DATUM).matcher(bare);
            if (match.matches()) {
                String factor = match.group("factor");
                return Optional.of(unit.getValue() * (factor == null ? 1 : Double.parseDouble(factor)))
                        .filter(metres -> metres > 0);
            }
        }
        return Optional.empty();
    }
}
