package org.jgeoclaw.tools.export;

import java.util.List;
import java.util.Map;
import org.jgeoclaw.io.results.Names;

/**
 * A variable of a NetCDF file.
 *
 * @param units empty if they are not known
 * @param layered whether it has a value for each time, or each threshold
 */
public record Quantity(String name, String meaning, String units, boolean layered) {
    private static final Map<String, List<String>> KNOWN = Map.ofEntries(
            Map.entry(Names.DEPTH, List.of("water depth", "m")),
            Map.entry("hu", List.of("discharge along x", "m2 s-1")),
            Map.entry("hv", List.of("discharge along y", "m2 s-1")),
            Map.entry(Names.SURFACE, List.of("elevation of the surface, of water or of dry land", "m")),
            Map.entry("h2", List.of("depth of the lower layer", "m")),
            Map.entry("hu2", List.of("discharge of the lower layer along x", "m2 s-1")),
            Map.entry("hv2", List.of("discharge of the lower layer along y", "m2 s-1")),
            Map.entry(Names.INTERFACE, List.of("elevation of the top of the lower layer, or of the bottom", "m")),
            Map.entry(Names.BOTTOM, List.of("elevation of the bottom", "m")),
            Map.entry(Names.LEVEL, List.of("level of refinement that the values are from", "1")),
            Map.entry("s", List.of("speed", "m s-1")),
            Map.entry("hs", List.of("depth times speed", "m2 s-1")),
            Map.entry("hss", List.of("momentum flux", "m3 s-2")),
            Map.entry("hmin", List.of("negated depth", "m")),
            Map.entry("arrival", List.of("arrival time", "s")));

    /** A column of a frame or of a gauge. */
    static Quantity of(String column, boolean layered) {
        List<String> known = KNOWN.getOrDefault(column, List.of(column, ""));
        return new Quantity(column, known.get(0), known.get(1), layered);
    }

    /** A column of an fgmax file. */
    static Quantity ofMaximum(String column) {
        Quantity plain = of(column.replace(Names.TIME_OF, ""), false);
        if (column.endsWith(Names.TIME_OF)) {
            return new Quantity(plain.name + "_max_time", "time of the greatest " + plain.meaning, "s", false);
        }
        return List.of(Names.BOTTOM, Names.LEVEL, "arrival").contains(column)
                ? plain
                : new Quantity(
                        column + "_max",
                        column.equals(Names.SURFACE)
                                ? "greatest elevation of the water's surface"
                                : "greatest " + plain.meaning,
                        plain.units,
                        false);
    }
}
