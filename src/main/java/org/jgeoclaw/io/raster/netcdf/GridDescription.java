package org.jgeoclaw.io.raster.netcdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a script needs to know about a grid in a NetCDF file, besides its coordinates and values.
 *
 * @param order what each dimension of the values stands for, the slowest first: "x", "y" or "time"
 * @param attributes the attributes of the values, as text. Of a list of numbers, only the first is kept
 * @param timeName empty if the grid has no coordinate of time
 */
public record GridDescription(
        List<String> order, Map<String, String> attributes, String timeName, String timeUnits, List<Double> times) {
    /** Describes the grid in a file. The arguments are as for {@link NetcdfGrid#open}. */
    public static GridDescription of(Path path, NetcdfGrid.Names names, boolean layered) {
        try (NetcdfInput file = new NetcdfInput(path)) {
            GridVariables grid = GridVariables.find(file, names, layered);
            List<String> order = new ArrayList<>();
            List<String> others = new ArrayList<>();
            for (String dimension : grid.values().dimensions()) {
                if (grid.x().dimensions().contains(dimension)) {
                    order.add("x");
                } else if (grid.y().dimensions().contains(dimension)) {
                    order.add("y");
                } else {
                    order.add("time");
                    others.add(dimension);
                }
            }
            Map<String, String> attributes = attributes(grid.values());
            for (Variable time : file.variables()) {
                if (layered
                        && time.type().isNumeric()
                        && others.size() == 1
                        && time.dimensions().equals(others)
                        && (others.contains(time.name()) || time.shortName().matches("(?i)t|times?"))) {
                    double[] stored = file.read(
                            time, new int[] {0}, new int[] {time.shape().get(0)});
                    List<Double> times = Arrays.stream(stored)
                            .map(new Decoding(file, time, List.of(), new HashSet<>()))
                            .boxed()
                            .toList();
                    return new GridDescription(order, attributes, time.name(), time.text("units"), times);
                }
            }
            return new GridDescription(order, attributes, "", "", List.of());
        }
    }

    private static Map<String, String> attributes(Variable variable) {
        Map<String, String> texts = new TreeMap<>();
        variable.attributes().forEach((name, value) -> {
            if (value instanceof String text) {
                texts.put(name, text);
            } else if (value instanceof List<?> numbers && !numbers.isEmpty()) {
                texts.put(name, Double.toString(((Number) numbers.get(0)).doubleValue()));
            }
        });
        return texts;
    }
}
