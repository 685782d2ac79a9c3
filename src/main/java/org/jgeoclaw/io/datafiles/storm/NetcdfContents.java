package org.jgeoclaw.io.datafiles.storm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jgeoclaw.io.raster.netcdf.NetcdfSeries;
import org.jgeoclaw.io.text.InputException;

/**
 * What a script needs to know about a NetCDF file of wind and pressure in order to write its descriptor. The lists
 * follow the order x, y, time, the wind's two components and the pressure, and skip those that they do not apply to.
 *
 * @param names the names of the six variables
 * @param units their units, in lower case; empty where the file does not give them
 * @param factors the factors that convert the three fields to m/s and Pa; 1 where there are no units
 * @param order the fields' dimensions, the slowest first, each as "x", "y" or "time"
 * @param timeUnit the seconds in a unit of the file's times
 * @param firstTime the seconds from the date of t = 0 to the first record
 * @param isDated whether the file says which date its times count from
 */
public record NetcdfContents(
        List<String> names,
        List<String> units,
        List<Double> factors,
        List<String> order,
        double greatestX,
        boolean yRises,
        double timeUnit,
        double firstTime,
        boolean isDated) {

    /** A variable to look for, with clues that are tried in order until one matches. */
    private record Sought(String key, List<String> clues) {
        Sought(String key, String clues) {
            this(key, List.of(clues.split(" ", -1)));
        }
    }

    /** A clue is a name, or an attribute with its value. The pressure at sea level comes before that at the ground. */
    private static final List<Sought> SOUGHT = List.of(
            new Sought("x", "longitude lon x standard_name=longitude axis=x units=degrees_east"),
            new Sought("y", "latitude lat y standard_name=latitude axis=y units=degrees_north"),
            new Sought("t", "valid_time time t standard_name=time axis=t"),
            new Sought("wind_u", "wind_u wind_x u10 10u u uas uwnd standard_name=eastward_wind standard_name=x_wind"),
            new Sought("wind_v", "wind_v wind_y v10 10v v vas vwnd standard_name=northward_wind standard_name=y_wind"),
            new Sought(
                    "pressure",
                    "pressure msl psl slp mslp prmsl standard_name=air_pressure_at_mean_sea_level"
                            + " standard_name=air_pressure_at_sea_level sp psfc standard_name=surface_air_pressure"));

    /**
     * Describes a file.
     *
     * @param given the names of the six variables, each of which is empty if the variable is to be found by its clues
     * @param origin the date of t = 0
     */
    public static NetcdfContents of(Path path, List<String> given, String origin) {
        try (NetcdfSeries file = new NetcdfSeries(path)) {
            List<String> names = new ArrayList<>(given);
            for (int n = names.size() - 1; n >= 0; n--) {
                List<String> dimensions = n < 3 ? file.dimensions(names.get(3)) : List.of();
                Predicate<String> suits = n < 3
                        ? name -> file.dimensions(name).size() == 1 && dimensions.containsAll(file.dimensions(name))
                        : name -> file.dimensions(name).size() >= 3;
                if (names.get(n).isEmpty()) {
                    names.set(n, find(file, SOUGHT.get(n), suits, n < 3 ? "dim_mapping" : "var_mapping"));
                }
            }
            List<String> units =
                    names.stream().map(name -> file.attribute(name, "units")).toList();
            List<Double> factors = new ArrayList<>();
            for (Quantity quantity : Quantity.values()) {
                factors.add(quantity.factor(units.get(3 + factors.size())).orElse(1));
            }
            List<String> order = new ArrayList<>();
            for (String dimension : file.dimensions(names.get(3))) {
                for (int n = 0; n < 3; n++) {
                    if (file.dimensions(names.get(n)).contains(dimension)) {
                        order.add(List.of("x", "y", "time").get(n));
                    }
                }
            }
            double[] x = file.coordinates(names.get(0));
            double[] y = file.coordinates(names.get(1));
            TimeAxis time = TimeAxis.of(file, names.get(2));
            double unit = time.unit().orElse(1);
            double date = time.calendar()
                    .seconds(origin)
                    .orElseThrow(() -> file.fault("has a calendar in which " + origin + " is not a date"));
            return new NetcdfContents(
                    names,
                    units,
                    factors,
                    order,
                    Math.max(x[0], x[x.length - 1]),
                    y[0] < y[y.length - 1],
                    unit,
                    time.first(unit, date),
                    time.reference().isPresent());
        }
    }

    private static String find(NetcdfSeries file, Sought sought, Predicate<String> suits, String argument) {
        for (String clue : sought.clues) {
            String[] parts = clue.split("=", 2);
            Optional<String> found = file.names().stream()
                    .filter(suits)
                    .filter(name -> parts.length == 1
                            ? name.toLowerCase(Locale.ROOT).equals(clue)
                            : file.attribute(name, parts[0]).equals(parts[1]))
                    .findFirst();
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw lacking(file, sought, argument);
    }

    private static InputException lacking(NetcdfSeries file, Sought sought, String argument) {
        return file.fault("has no variable that is plainly " + sought.key + " on a fixed grid of x, y and time; name"
                + " one in " + argument + "={'" + sought.key + "': ...}. It has " + String.join(", ", file.names()));
    }
}
