package org.jgeoclaw.io.datafiles.storm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jgeoclaw.io.datafiles.storm.Descriptor.Field;
import org.jgeoclaw.io.raster.netcdf.NetcdfSeries;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.io.text.Lengths;
import org.jgeoclaw.io.text.Setting;
import org.jspecify.annotations.Nullable;

/** A NetCDF file of wind and pressure. Units and times that the file states overrule what GeoClaw assumes. */
final class NetcdfWeather implements RecordFiles {
    private final Path path;
    private final NetcdfSeries.Axes axes;
    private final double ambient;
    private final double[] x;
    private final double[] y;
    private final double[] times;
    private final Map<Quantity, Field> fields = new EnumMap<>(Quantity.class);
    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable NetcdfSeries open;

    NetcdfWeather(Descriptor descriptor, GriddedStormFile.Run run) {
        path = descriptor.files.get(0).existingFile();
        axes = descriptor.axes();
        ambient = run.air().pressure();
        try (NetcdfSeries file = new NetcdfSeries(path)) {
            x = coordinates(file, axes.x(), run.isSphere());
            y = coordinates(file, axes.y(), run.isSphere());
            times = times(file, descriptor, run.timing().start());
            for (Quantity quantity : Quantity.values()) {
                Field field = descriptor.fields.get(quantity);
                if (field != null) {
                    fields.put(quantity, new Field(field.name(), factor(file, quantity, field)));
                } else if (run.uses(quantity)) {
                    warnings.add(descriptor.origin.file() + " names no variable for " + quantity.role
                            + ", which is therefore that of calm air");
                }
            }
        }
    }

    private double[] coordinates(NetcdfSeries file, String name, boolean isSphere) {
        String units = file.attribute(name, "units");
        Optional<Double> metres = units.isEmpty() ? Optional.empty() : Lengths.metres(units);
        if (isSphere
                && (metres.isPresent() || file.attribute(name, "standard_name").startsWith("grid_l"))) {
            throw file.fault(name + " is a coordinate of a projection or of a rotated pole, but the run is in longitude"
                    + " and latitude; interpolate the fields to those");
        }
        if (!isSphere && units.startsWith("deg")) {
            warnings.add(
                    path + " has " + name + " in degrees, which are taken as metres, since coordinate_system is 1");
        }
        return Arrays.stream(file.coordinates(name))
                .map(value -> value * metres.orElse(1.0))
                .toArray();
    }

    private double factor(NetcdfSeries file, Quantity quantity, Field field) {
        String name = field.name();
        if (quantity == Quantity.PRESSURE
                && (name.equalsIgnoreCase("sp")
                        || file.attribute(name, "standard_name").equals("surface_air_pressure"))) {
            warnings.add(path + " has the pressure at the ground in " + name + ", which is low over high land and so"
                    + " pulls water towards the coast; use the pressure at mean sea level");
        }
        String units = file.attribute(name, "units");
        return units.isEmpty()
                ? field.factor()
                : quantity.factor(units)
                        .orElseThrow(() -> file.fault(name + " has the units '" + units
                                + "', which are not known for the " + quantity.label + "; convert it to "
                                + (quantity == Quantity.PRESSURE ? "Pa" : "m/s")));
    }

    private double[] times(NetcdfSeries file, Descriptor descriptor, double start) {
        TimeAxis axis = TimeAxis.of(file, axes.time());
        double origin = descriptor.originIn(axis.calendar());
        double unit = axis.unit()
                .orElse(descriptor.info("time_scale").map(Setting::positive).orElse(1.0));
        double first = axis.first(unit, origin);
        Setting stated = descriptor.info("time_offset").orElse(null);
        if (stated != null) {
            if (axis.reference().isPresent() && Math.abs(stated.real() - first) > 1) {
                warnings.add(stated.warning("puts the first record at t = " + Figures.of(stated.real())
                        + ", although its date in " + path + " is at t = " + Figures.of(first)));
            }
            first = stated.real();
        } else if (origin == 0 && first > start && axis.reference().orElse(0) != 0) {
            // GeoClaw 5.14 ignores the file's reference date, so its users give this offset to count from that date.
            first = axis.values().get(0) * unit;
            warnings.add(descriptor.origin.warning(
                    "is the start of 1970, so as in GeoClaw 5.14, t = 0 is the date that the file's times count from"));
        }
        double[] seconds = new double[axis.values().size()];
        for (int n = 0; n < seconds.length; n++) {
            seconds[n] = TimeAxis.rounded(
                    first + (axis.values().get(n) - axis.values().get(0)) * unit);
        }
        return seconds;
    }

    @Override
    public double[] x() {
        return x.clone();
    }

    @Override
    public double[] y() {
        return y.clone();
    }

    @Override
    public OptionalDouble time(int index) {
        return index < times.length ? OptionalDouble.of(times[index]) : OptionalDouble.empty();
    }

    @Override
    public double[] read(int index, Quantity quantity, int[] columns, int[] rows) {
        Field field = fields.get(quantity);
        if (field == null) {
            double[] calm = new double[columns.length * rows.length];
            Arrays.fill(calm, quantity == Quantity.PRESSURE ? ambient : 0);
            return calm;
        }
        NetcdfSeries file = open == null ? new NetcdfSeries(path) : open;
        open = file;
        double[] values = file.read(field.name(), axes, index, columns, rows);
        Arrays.setAll(values, k -> values[k] * field.factor());
        file.doubts().forEach(doubt -> warnings.add(path + " " + doubt));
        return values;
    }

    @Override
    public Path path(Quantity quantity) {
        return path;
    }

    @Override
    public List<String> warnings() {
        return new ArrayList<>(warnings);
    }

    @Override
    public void close() {
        if (open != null) {
            open.close();
            open = null;
        }
    }
}
