package org.jgeoclaw.python.service;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.io.datafiles.storm.NetcdfContents;
import org.jgeoclaw.io.raster.netcdf.GridDescription;
import org.jgeoclaw.io.raster.netcdf.NetcdfGrid;
import org.jgeoclaw.io.write.OutputFiles;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFileWriter;
import ucar.nc2.Variable;

/**
 * NetCDF files for scripts. A request to read a topo or dtopo file starts with its path, the name of the variable (empty to have it
 * found as a run finds it), and "layered" for a dtopo file or an empty word for a topo file.
 */
final class NetcdfFiles {
    private static final List<String> MARKS = List.of("_FillValue", "no_data_value");

    private NetcdfFiles() {}

    /**
     * Gives the names of the values, of x, of y and of time; the units of time; the order of the dimensions; the other
     * variables that might have been meant; and then the values' attributes, each as a name and a text. The arrays are
     * x, y and the times, as the file has them.
     */
    static Message describe(Message request) {
        try (NetcdfGrid grid = open(request)) {
            GridDescription description = GridDescription.of(request.path(1), names(request), isLayered(request));
            List<String> words = new ArrayList<>(List.of(
                    Message.SUCCESS,
                    grid.name(),
                    grid.name(Axis.X),
                    grid.name(Axis.Y),
                    description.timeName(),
                    description.timeUnits(),
                    String.join(",", description.order()),
                    String.join(" or ", grid.rivals())));
            description.attributes().forEach((name, text) -> words.addAll(List.of(name, text)));
            double[] times =
                    description.times().stream().mapToDouble(time -> time).toArray();
            return new Message(words, List.of(grid.coordinates(Axis.X), grid.coordinates(Axis.Y), times));
        }
    }

    /** Takes the indices of the columns and of the rows. Gives the values there in each layer, with NaN if missing. */
    static Message read(Message request) {
        int[] columns = indices(request.array(0));
        int[] rows = indices(request.array(1));
        try (NetcdfGrid grid = open(request)) {
            double[] values = Grids.allocate(grid.layers(), rows.length, columns.length);
            for (int layer = 0; layer < grid.layers(); layer++) {
                double[] slice = grid.read(columns, rows, layer, List.of());
                System.arraycopy(slice, 0, values, layer * slice.length, slice.length);
            }
            return Message.reply(values);
        }
    }

    /**
     * Takes a path, the date of t = 0, and the six names of {@link NetcdfContents}. Gives those names, their units and
     * the order of the dimensions. The arrays are the three factors, and then that record's other numbers in order.
     */
    static Message describeWeather(Message request) {
        NetcdfContents contents =
                NetcdfContents.of(request.path(1), request.words().subList(3, 9), request.word(2));
        List<String> words = new ArrayList<>(List.of(Message.SUCCESS));
        words.addAll(contents.names());
        words.addAll(contents.units());
        words.add(String.join(",", contents.order()));
        double[] factors =
                contents.factors().stream().mapToDouble(factor -> factor).toArray();
        double[] numbers = {
            contents.greatestX(),
            contents.yRises() ? 1 : 0,
            contents.timeUnit(),
            contents.firstTime(),
            contents.isDated() ? 1 : 0
        };
        return new Message(words, List.of(factors, numbers));
    }

    private static NetcdfGrid open(Message request) {
        return NetcdfGrid.open(request.path(1), names(request), isLayered(request));
    }

    private static NetcdfGrid.Names names(Message request) {
        return new NetcdfGrid.Names("", "", request.word(2));
    }

    private static boolean isLayered(Message request) {
        return !request.word(3).isEmpty();
    }

    private static int[] indices(double[] numbers) {
        return Arrays.stream(numbers).mapToInt(number -> (int) number).toArray();
    }

    /**
     * Writes a classic file. The arrays are the coordinates, the slowest first, and then the values over all of them.
     * The words are a path, "float32" or "float64" for the values, a name for each array, and then three for each
     * attribute: its variable (empty for the file itself), its name and its text. The marks of missing values are
     * stored as numbers.
     */
    static Message write(Message request) {
        OutputFiles.replaceThrough(request.path(1), partial -> write(partial, request));
        return Message.reply();
    }

    private static void write(Path path, Message request) throws IOException {
        NetcdfFileWriter file = NetcdfFileWriter.createNew(
                NetcdfFileWriter.Version.netcdf3, path.toAbsolutePath().toString());
        file.setLargeFile(true);
        int rank = request.arrays().size() - 1;
        List<String> names = request.words().subList(3, 4 + rank);
        DataType type = request.word(2).equals("float32") ? DataType.FLOAT : DataType.DOUBLE;
        List<Variable> variables = new ArrayList<>();
        for (int n = 0; n < rank; n++) {
            file.addDimension(null, names.get(n), request.array(n).length);
            variables.add(file.addVariable(null, names.get(n), DataType.DOUBLE, names.get(n)));
        }
        variables.add(file.addVariable(null, names.get(rank), type, String.join(" ", names.subList(0, rank))));
        for (int at = 4 + rank; at < request.words().size(); at += 3) {
            Attribute attribute = attribute(request.word(at + 1), request.word(at + 2), type);
            if (request.word(at).isEmpty()) {
                file.addGroupAttribute(null, attribute);
            } else {
                file.addVariableAttribute(variables.get(names.indexOf(request.word(at))), attribute);
            }
        }
        file.create();
        try {
            for (int n = 0; n <= rank; n++) {
                Variable variable = variables.get(n);
                file.write(variable, Array.factory(DataType.DOUBLE, variable.getShape(), request.array(n)));
            }
        } catch (InvalidRangeException e) {
            throw new IllegalArgumentException("the values do not fit their coordinates", e);
        } finally {
            file.close();
        }
    }

    private static Attribute attribute(String name, String text, DataType type) {
        if (!MARKS.contains(name)) {
            return new Attribute(name, text);
        }
        return type == DataType.FLOAT
                ? new Attribute(name, Float.valueOf(text))
                : new Attribute(name, Double.valueOf(text));
    }
}
