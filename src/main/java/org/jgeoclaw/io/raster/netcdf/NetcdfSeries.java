package org.jgeoclaw.io.raster.netcdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jgeoclaw.io.text.InputException;

/** Variables over x, y and time in a NetCDF file, which are known by name and read one time at a time. */
public final class NetcdfSeries implements AutoCloseable {
    /** Older ERA5 files keep final and provisional values apart along this dimension. Each time has only one kind. */
    private static final String VERSIONS = "expver";

    private static final int LONGEST_AXIS = 10_000_000;

    private final NetcdfInput file;
    private final List<Variable> variables;
    private final Set<String> doubts = new LinkedHashSet<>();

    /** The names of the three coordinates. */
    public record Axes(String x, String y, String time) {}

    public NetcdfSeries(Path path) {
        file = new NetcdfInput(path);
        try {
            variables = file.variables().stream()
                    .filter(variable -> variable.type().isNumeric())
                    .toList();
        } catch (InputException e) {
            file.close();
            throw e;
        }
    }

    public InputException fault(String cause) {
        return file.fault(cause);
    }

    /** The names of all the variables that hold numbers. */
    public List<String> names() {
        return variables.stream().map(Variable::name).toList();
    }

    public List<String> dimensions(String name) {
        return find(name).dimensions();
    }

    /** An attribute in lower case. It is empty if the variable lacks it. */
    public String attribute(String name, String attribute) {
        return attribute.equals("units") ? find(name).units() : find(name).text(attribute);
    }

    /**
     * What the user should know about the values read so far. Each completes a sentence that starts with the file's
     * name.
     */
    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    private Variable find(String name) {
        return variables.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                // GeoClaw's Python puts names into lower case.
                .or(() -> variables.stream()
                        .filter(variable -> variable.name().equalsIgnoreCase(name))
                        .findFirst())
                .orElseThrow(() -> fault("has no variable " + name + "; it has " + String.join(", ", names())));
    }

    private Variable coordinate(String name) {
        Variable coordinate = find(name);
        if (coordinate.shape().size() != 1) {
            throw fault(name + " has " + coordinate.shape().size() + " dimensions, but a coordinate must have one;"
                    + " interpolate a curvilinear or moving grid to a fixed one of longitude and latitude, or x and y");
        }
        return coordinate;
    }

    /** The unpacked values of a coordinate. Missing ones are NaN. */
    public double[] coordinates(String name) {
        Variable coordinate = coordinate(name);
        int count = coordinate.shape().get(0);
        if (count < 1 || count > LONGEST_AXIS) {
            throw fault(name + " has " + count + " values, but must have from 1 to " + LONGEST_AXIS);
        }
        return Arrays.stream(file.read(coordinate, new int[] {0}, new int[] {count}))
                .map(new Decoding(file, coordinate, List.of(), doubts))
                .toArray();
    }

    /** The unpacked values at one time and at some indices of x and y, row by row. Missing ones are NaN. */
    public double[] read(String name, Axes axes, int time, int[] columns, int[] rows) {
        Variable variable = find(name);
        int x = dimension(variable, axes.x());
        int y = dimension(variable, axes.y());
        int t = dimension(variable, axes.time());
        if (x == y || x == t || y == t) {
            throw fault(axes.x() + ", " + axes.y() + " and " + axes.time() + " must each have a dimension of its own");
        }
        int[] origin = new int[variable.shape().size()];
        int[] shape = new int[origin.length];
        Arrays.fill(shape, 1);
        origin[t] = time;
        origin[y] = Arrays.stream(rows).min().orElseThrow();
        shape[y] = Arrays.stream(rows).max().orElseThrow() - origin[y] + 1;
        int versions = variable.dimensions().indexOf(VERSIONS);
        for (int n = 0; n < origin.length; n++) {
            if (n != x && n != y && n != t && n != versions && variable.shape().get(n) != 1) {
                throw fault(name + " has " + variable.shape().get(n) + " values along "
                        + variable.dimensions().get(n) + " at each place and time; choose one with ncks or xarray");
            }
        }
        Decoding decoding = new Decoding(file, variable, List.of(), doubts);
        double[] values = new double[Math.multiplyExact(columns.length, rows.length)];
        Arrays.fill(values, Double.NaN);
        for (int version = 0; version < (versions < 0 ? 1 : variable.shape().get(versions)); version++) {
            if (versions >= 0) {
                origin[versions] = version;
            }
            int start = 0;
            for (int end : endsOfRuns(columns)) {
                origin[x] = Math.min(columns[start], columns[end - 1]);
                shape[x] = end - start;
                double[] block = file.read(variable, origin, shape);
                int xStep = x > y ? 1 : shape[y];
                int yStep = x > y ? shape[x] : 1;
                for (int r = 0; r < rows.length; r++) {
                    for (int c = start, k = r * columns.length + start; c < end; c++, k++) {
                        if (Double.isNaN(values[k])) {
                            values[k] = decoding.applyAsDouble(
                                    block[(rows[r] - origin[y]) * yStep + (columns[c] - origin[x]) * xStep]);
                        }
                    }
                }
                start = end;
            }
        }
        return values;
    }

    private int dimension(Variable variable, String axis) {
        int index = variable.dimensions().indexOf(coordinate(axis).dimensions().get(0));
        if (index < 0) {
            throw fault(variable.name() + " does not vary with " + axis + "; its dimensions are "
                    + String.join(", ", variable.dimensions()));
        }
        return index;
    }

    /** Cuts a list of indices into runs of neighbours, which end at the seam of a global grid. */
    private static List<Integer> endsOfRuns(int[] indices) {
        List<Integer> ends = new ArrayList<>();
        for (int start = 0, end = 1; end <= indices.length; end++) {
            if (end == indices.length || Math.abs(indices[end] - indices[start]) != end - start) {
                ends.add(end);
                start = end;
            }
        }
        return ends;
    }

    @Override
    public void close() {
        file.close();
    }
}
