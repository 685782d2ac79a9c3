package org.jgeoclaw.io.raster.netcdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.io.raster.crs.ReferenceSystem;
import org.jgeoclaw.io.text.InputException;

/** Values over two coordinates in a NetCDF file. Only the values that are asked for are read. */
public final class NetcdfGrid implements AutoCloseable {
    /** Blocks are at most this long each way: small enough to hold, and large beside a file's compressed chunks. */
    private static final int BLOCK = 4096;

    private static final int LONGEST_AXIS = 10_000_000;

    private final NetcdfInput file;
    private final GridVariables grid;
    private final Set<String> doubts = new LinkedHashSet<>();

    /** The names of the variables to read. If a name is empty, the variable is found by the conventions. */
    public record Names(String x, String y, String values) {}

    /**
     * A stretch of a list of file indices, from position {@code start} to just before {@code end}, with its least and
     * greatest index.
     */
    private record Run(int start, int end, int least, int greatest) {
        int length() {
            return greatest - least + 1;
        }
    }

    private NetcdfGrid(NetcdfInput file, GridVariables grid) {
        this.file = file;
        this.grid = grid;
    }

    /** Opens a grid. {@code layered} says whether there may be several values at each point. */
    public static NetcdfGrid open(Path path, Names names, boolean layered) {
        NetcdfInput file = new NetcdfInput(path);
        try {
            return new NetcdfGrid(file, GridVariables.find(file, names, layered));
        } catch (InputException e) {
            file.close();
            throw e;
        }
    }

    public InputException fault(String cause) {
        return file.fault(cause);
    }

    public String name() {
        return grid.values().name();
    }

    /** The other variables that might have been read. */
    public List<String> rivals() {
        return grid.rivals();
    }

    /** An attribute of the values in lower case; empty if they lack it. */
    public String attribute(String name) {
        return grid.values().text(name);
    }

    /** The units of the values, in lower case, or empty if the file does not give them. */
    public String units() {
        return grid.values().units();
    }

    public ReferenceSystem system() {
        return GridMapping.system(grid, file.variables());
    }

    /**
     * What the user should know about the values read so far. Each completes a sentence that starts with the file's
     * name.
     */
    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    public int layers() {
        return Math.toIntExact(grid.layers());
    }

    public String name(Axis axis) {
        return coordinate(axis).name();
    }

    /** The units of a coordinate, in lower case, or empty if the file does not give them. */
    public String units(Axis axis) {
        return coordinate(axis).units();
    }

    /** The greatest error that rounding to a coordinate's stored type may have put in a value. */
    public double rounding(Axis axis, double value) {
        Variable.Type type = coordinate(axis).type();
        return !type.integral() && type.bits() == Float.SIZE ? Math.ulp((float) value) : 0;
    }

    public double[] coordinates(Axis axis) {
        Variable coordinate = coordinate(axis);
        int count = coordinate.shape().get(0);
        if (count < 2) {
            throw fault(coordinate.name() + " must have at least 2 values, but has " + count);
        }
        if (count > LONGEST_AXIS) {
            throw fault(coordinate.name() + " has " + count + " values, more than the limit of " + LONGEST_AXIS);
        }
        return Arrays.stream(file.read(coordinate, new int[] {0}, new int[] {count}))
                .map(new Decoding(file, coordinate, List.of(), doubts))
                .toArray();
    }

    private Variable coordinate(Axis axis) {
        return axis == Axis.X ? grid.x() : grid.y();
    }

    /**
     * The unpacked values at some indices of x and y, row by row. Missing ones are NaN.
     *
     * @param alsoMissing stored values that are missing, whatever the file says
     */
    public double[] read(int[] columns, int[] rows, int layer, List<Double> alsoMissing) {
        Decoding decoding = new Decoding(file, grid.values(), alsoMissing, doubts);
        boolean xIsFaster = grid.dimensionOf(grid.x()) > grid.dimensionOf(grid.y());
        double[] values = new double[Math.multiplyExact(columns.length, rows.length)];
        for (Run down : runs(rows)) {
            for (Run across : runs(columns)) {
                double[] block = block(across, down, layer);
                int xStep = xIsFaster ? 1 : down.length();
                int yStep = xIsFaster ? across.length() : 1;
                for (int r = down.start; r < down.end; r++) {
                    for (int c = across.start; c < across.end; c++) {
                        int from = (rows[r] - down.least) * yStep + (columns[c] - across.least) * xStep;
                        values[r * columns.length + c] = decoding.applyAsDouble(block[from]);
                    }
                }
            }
        }
        return values;
    }

    private double[] block(Run across, Run down, int layer) {
        int rank = grid.values().shape().size();
        int[] origin = new int[rank];
        int[] shape = new int[rank];
        for (int n = 0; n < rank; n++) {
            Run run = n == grid.dimensionOf(grid.x()) ? across : n == grid.dimensionOf(grid.y()) ? down : null;
            origin[n] = run == null ? layer : run.least;
            shape[n] = run == null ? 1 : run.length();
        }
        return file.read(grid.values(), origin, shape);
    }

    /** Cuts a list of indices where it jumps back, as at the seam, and where a block would be too long. */
    private static List<Run> runs(int[] indices) {
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= indices.length; end++) {
            if (end == indices.length
                    || Math.abs(indices[end] - indices[start]) >= BLOCK
                    || (end - start > 1 && indices[end] - indices[end - 1] != indices[start + 1] - indices[start])) {
                runs.add(new Run(
                        start,
                        end,
                        Math.min(indices[start], indices[end - 1]),
                        Math.max(indices[start], indices[end - 1])));
                start = end;
            }
        }
        return runs;
    }

    @Override
    public void close() {
        file.close();
    }
}
