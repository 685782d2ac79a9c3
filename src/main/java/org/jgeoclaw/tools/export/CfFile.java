package org.jgeoclaw.tools.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jgeoclaw.io.write.OutputFiles;
import org.jgeoclaw.io.write.RunRecord;
import org.jspecify.annotations.Nullable;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFileWriter;
import ucar.nc2.Variable;

/** Writes a NetCDF file by the CF conventions. NaN is its missing value. */
public final class CfFile {
    private final NetcdfFileWriter file;
    private final Places places;
    private final String x;
    private final String y;

    /** The variables by name. The library's own lookup needs its HTTP client, which we do not ship. */
    private final Map<String, Variable> variables = new HashMap<>();

    /** The slowest-varying dimension, such as time. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Layers(Quantity coordinate, double[] values) {}

    private CfFile(NetcdfFileWriter file, Places places) {
        this.file = file;
        this.places = places;
        boolean line = places.y().length == 0;
        x = !places.facts().degrees() ? "x" : line ? "lat" : "lon";
        y = places.facts().degrees() ? "lat" : "y";
    }

    /** Writes a file, which appears only when it is complete. {@code contents} must {@link #put} every variable. */
    public static void write(
            Path path,
            Places places,
            @Nullable Layers layers,
            List<Quantity> quantities,
            Map<String, String> attributes,
            Consumer<CfFile> contents) {
        OutputFiles.replaceThrough(path, partial -> {
            NetcdfFileWriter writer = NetcdfFileWriter.createNew(
                    NetcdfFileWriter.Version.netcdf3, partial.toAbsolutePath().toString());
            writer.setLargeFile(true);
            CfFile file = new CfFile(writer, places);
            file.define(layers, quantities, attributes);
            writer.create();
            try {
                file.putCoordinates(layers);
                contents.accept(file);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            } finally {
                writer.close();
            }
        });
    }

    private void define(@Nullable Layers layers, List<Quantity> quantities, Map<String, String> attributes) {
        file.addGroupAttribute(null, new Attribute("Conventions", "CF-1.8"));
        file.addGroupAttribute(null, new Attribute("source", RunRecord.version()));
        new TreeMap<>(attributes).forEach((name, value) -> file.addGroupAttribute(null, new Attribute(name, value)));
        String slowest = "";
        if (layers != null) {
            file.addUnlimitedDimension(layers.coordinate.name());
            add(layers.coordinate, layers.coordinate.name());
            slowest = layers.coordinate.name() + " ";
        }
        if (places.scattered()) {
            file.addDimension(null, "point", places.count());
        }
        addCoordinate(x, "X", places.x().length);
        if (places.y().length > 0) {
            addCoordinate(y, "Y", places.y().length);
        }
        boolean globe = places.facts().degrees() && places.isGrid();
        if (globe) {
            Variable system = file.addVariable(null, "crs", DataType.INT, "");
            file.addVariableAttribute(system, new Attribute("grid_mapping_name", "latitude_longitude"));
            file.addVariableAttribute(system, new Attribute("semi_major_axis", 6378137.0));
            file.addVariableAttribute(system, new Attribute("inverse_flattening", 298.257223563));
        }
        String dimensions = places.scattered() ? "point" : places.isGrid() ? y + " " + x : x;
        for (Quantity quantity : quantities) {
            Variable variable = add(quantity, (quantity.layered() ? slowest : "") + dimensions);
            file.addVariableAttribute(variable, new Attribute("_FillValue", Double.NaN));
            if (globe || places.scattered()) {
                file.addVariableAttribute(
                        variable,
                        globe ? new Attribute("grid_mapping", "crs") : new Attribute("coordinates", x + " " + y));
            }
        }
    }

    private void addCoordinate(String name, String axis, int length) {
        if (!places.scattered()) {
            file.addDimension(null, name, length);
        }
        String standard = name.equals("lon")
                ? "longitude"
                : name.equals("lat") ? "latitude" : "projection_" + name + "_coordinate";
        String units = name.equals("lon")
                ? "degrees_east"
                : name.equals("lat") ? "degrees_north" : places.facts().metres() ? "m" : "";
        Variable variable = add(new Quantity(name, name, units, false), places.scattered() ? "point" : name);
        file.addVariableAttribute(variable, new Attribute("standard_name", standard));
        file.addVariableAttribute(variable, new Attribute("axis", name.equals("lat") ? "Y" : axis));
    }

    private Variable add(Quantity quantity, String dimensions) {
        Variable variable = file.addVariable(null, quantity.name(), DataType.DOUBLE, dimensions);
        variables.put(quantity.name(), variable);
        file.addVariableAttribute(variable, new Attribute("long_name", quantity.meaning()));
        if (!quantity.units().isEmpty()) {
            file.addVariableAttribute(variable, new Attribute("units", quantity.units()));
        }
        return variable;
    }

    private void putCoordinates(@Nullable Layers layers) {
        put(x, 0, places.x());
        if (places.y().length > 0) {
            put(y, 0, places.y());
        }
        for (int n = 0; layers != null && n < layers.values.length; n++) {
            put(layers.coordinate.name(), n, new double[] {layers.values[n]});
        }
    }

    /** Writes a variable, or one layer of it, in rows from the south. */
    public void put(String name, int layer, double[] values) {
        Variable variable = Objects.requireNonNull(variables.get(name));
        int[] shape = variable.getShape();
        int[] origin = new int[shape.length];
        if (variable.isUnlimited()) {
            shape[0] = 1;
            origin[0] = layer;
        }
        try {
            file.write(variable, origin, Array.factory(DataType.DOUBLE, shape, values));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InvalidRangeException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
