package org.jgeoclaw.io.raster.netcdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jgeoclaw.io.text.Lengths;
import org.jspecify.annotations.Nullable;

/**
 * The variables of a file that make up a grid.
 *
 * @param rivals the other variables that have values at the same points
 */
record GridVariables(Variable x, Variable y, Variable values, List<String> rivals) {
    private static final Pattern ELEVATION =
            Pattern.compile("(?i)z|elev(ation)?|topo(graphy)?|bathy(metry)?|height|altitude|depth|band1|bed");

    /** The CF standard names of the height or the depth of the ground. */
    private static final Pattern STANDARD_ELEVATION = Pattern.compile(
            "(surface_|bedrock_)?altitude|(height|depth|sea_floor_depth)(_(above|below)_\\w+)?|elevation");

    /** The names and attributes by which the coordinate along one axis is recognised. */
    private record Direction(String axis, Pattern names, Pattern units, Pattern standardNames) {
        static Direction of(String axis, String names, String compass, String standardName) {
            return new Direction(
                    axis,
                    Pattern.compile("(?i)" + axis + "|" + names),
                    Pattern.compile("degrees?[_ ]?" + compass),
                    Pattern.compile(standardName + "|projection_" + axis + "_coordinate"));
        }

        boolean fits(Variable variable) {
            return names.matcher(variable.shortName()).matches()
                    || variable.text("axis").equals(axis)
                    || units.matcher(variable.units()).matches()
                    || standardNames.matcher(variable.text("standard_name")).matches();
        }
    }

    private static final Direction EAST = Direction.of("x", "lon|long|longitude|easting", "e(ast)?", "longitude");
    private static final Direction NORTH = Direction.of("y", "lat|latitude|northing", "n(orth)?", "latitude");

    /** Finds the grid in a file. {@code layered} says whether the values may have a third dimension longer than 1. */
    static GridVariables find(NetcdfInput file, NetcdfGrid.Names names, boolean layered) {
        List<Variable> all = file.variables().stream()
                .filter(variable -> variable.type().isNumeric())
                .toList();
        List<GridVariables> grids = new ArrayList<>();
        for (Variable values : all) {
            Variable x = coordinate(values, all, names.x(), EAST);
            Variable y = coordinate(values, all, names.y(), NORTH);
            if (x != null
                    && y != null
                    && !x.dimensions().equals(y.dimensions())
                    && (names.values().isEmpty() || isNamed(values, names.values()))) {
                GridVariables grid = new GridVariables(x, y, values, List.of());
                if (grid.layers() == 1 || (layered && values.shape().size() == 3)) {
                    grids.add(grid);
                }
            }
        }
        if (grids.isEmpty()) {
            throw file.fault("has no variable" + (names.values().isEmpty() ? "" : " " + names.values())
                    + " over one-dimensional coordinates of longitude and latitude, or x and y"
                    + (layered ? ", and time" : "") + "; it has "
                    + all.stream()
                            .map(v -> v.name() + "(" + String.join(", ", v.dimensions()) + ")")
                            .toList()
                    + "; gdalwarp or xarray can write the values on such a grid");
        }
        // Among equals the last is taken, as in GeoClaw.
        GridVariables chosen = grids.stream()
                .reduce((earlier, later) -> likeness(earlier.values) > likeness(later.values) ? earlier : later)
                .orElseThrow();
        List<String> rivals = grids.stream()
                .map(grid -> grid.values.name())
                .filter(name -> !name.equals(chosen.values.name()))
                .toList();
        return new GridVariables(chosen.x, chosen.y, chosen.values, rivals);
    }

    /** A score for how likely a variable is to hold elevations, rather than, say, their sources or their errors. */
    private static int likeness(Variable values) {
        return (STANDARD_ELEVATION.matcher(values.text("standard_name")).matches() ? 2 : 0)
                + (ELEVATION.matcher(values.shortName()).matches() ? 4 : 0)
                + (Lengths.metres(values.units()).isPresent()
                                && !ELEVATION.matcher(values.shortName()).matches()
                        ? 1
                        : 0);
    }

    private static boolean isNamed(Variable variable, String name) {
        return variable.shortName().equals(name) || variable.name().equals(name.replaceFirst("^/", ""));
    }

    private static @Nullable Variable coordinate(
            Variable values, List<Variable> all, String name, Direction direction) {
        return all.stream()
                .filter(v -> v.dimensions().size() == 1
                        && !v.dimensions().get(0).isEmpty()
                        && values.dimensions().containsAll(v.dimensions()))
                .filter(v -> name.isEmpty() ? direction.fits(v) : isNamed(v, name))
                // Prefer the dimension's own coordinate. If a map has both x and longitudes, the grid is evenly spaced
                // in x.
                .max(Comparator.comparing(v -> v.dimensions().contains(v.name())))
                .orElse(null);
    }

    /** Which of the values' dimensions a coordinate runs along. */
    int dimensionOf(Variable coordinate) {
        return values.dimensions().indexOf(coordinate.dimensions().get(0));
    }

    /** How many values there are at each point. */
    long layers() {
        long layers = 1;
        for (int n = 0; n < values.shape().size(); n++) {
            layers *= n == dimensionOf(x) || n == dimensionOf(y)
                    ? 1
                    : values.shape().get(n);
        }
        return layers;
    }
}
