package org.jgeoclaw.io.datafiles.storm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jgeoclaw.io.datafiles.storm.OwiFile.Grid;
import org.jgeoclaw.io.datafiles.storm.OwiFile.Heading;
import org.jgeoclaw.io.text.Figures;
import org.jgeoclaw.io.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * An OWI file of pressure in hPa and one of wind in m/s, read in step. Going back to an earlier record rereads them
 * from the start.
 */
final class OwiPair implements RecordFiles {
    private static final double PA_IN_HPA = 100;

    private final Path pressurePath;
    private final Path windPath;
    private final double origin;
    private final boolean isDisplaced;
    private final Grid grid;
    private final List<Long> times = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private @Nullable OwiFile pressure;
    private @Nullable OwiFile wind;

    /** The index of the record that was read last, and its fields. */
    private int position = -1;

    private Map<Quantity, double[]> fields = Map.of();

    /** If {@code isDisplaced} is true, the nodes are misplaced just as GeoClaw 5.14 misplaces them. */
    OwiPair(Descriptor descriptor, boolean isDisplaced) {
        pressurePath = descriptor.files.get(0).existingFile();
        windPath = descriptor.files.get(1).existingFile();
        origin = descriptor.originIn(CfTime.PROLEPTIC_GREGORIAN);
        this.isDisplaced = isDisplaced;
        try (OwiFile file = new OwiFile(pressurePath)) {
            Heading first = file.heading();
            if (first == null) {
                throw new InputException(pressurePath, "has no records");
            }
            grid = first.grid();
        }
        if (descriptor.files.size() > 2) {
            warnings.add(
                    descriptor.fileCount.warning(
                            "is more than 2, but as in GeoClaw only the first pair of OWI files is used, without nested grids"));
        }
        if (isDisplaced) {
            warnings.add(descriptor.origin.file() + " is in the form of GeoClaw 5.14, so as in that release the OWI"
                    + " fields are put one cell north-east of their place"
                    + (grid.dx() == grid.dy()
                            ? ""
                            : ", and are badly distorted, since DX = " + Figures.of(grid.dx()) + " and DY = "
                                    + Figures.of(grid.dy()) + " are swapped")
                    + "; to put them right, set surge_data.storm_subtype = 'gridded' in setrun.py");
        }
    }

    @Override
    public double[] x() {
        return nodes(grid.west(), isDisplaced ? grid.dy() : grid.dx(), grid.columns());
    }

    @Override
    public double[] y() {
        return nodes(grid.south(), isDisplaced ? grid.dx() : grid.dy(), grid.rows());
    }

    private double[] nodes(double corner, double spacing, int count) {
        return IntStream.range(0, count)
                .mapToDouble(n -> corner + (isDisplaced ? n + 1 : n) * spacing)
                .toArray();
    }

    @Override
    public OptionalDouble time(int index) {
        return index < times.size() || moveTo(index)
                ? OptionalDouble.of(times.get(index) - origin)
                : OptionalDouble.empty();
    }

    @Override
    public double[] read(int index, Quantity quantity, int[] columns, int[] rows) {
        if (!moveTo(index)) {
            throw new InputException(pressurePath, "has lost records since the run began");
        }
        double[] field = Objects.requireNonNull(fields.get(quantity));
        double factor = quantity == Quantity.PRESSURE ? PA_IN_HPA : 1;
        double[] values = new double[columns.length * rows.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = factor * field[rows[k / columns.length] * grid.columns() + columns[k % columns.length]];
        }
        return values;
    }

    /** Reads up to a record. Returns false if the files end before it. */
    private boolean moveTo(int index) {
        if (index < position) {
            close();
        }
        if (pressure == null) {
            pressure = new OwiFile(pressurePath);
        }
        if (wind == null) {
            wind = new OwiFile(windPath);
        }
        while (position < index) {
            if (!advance(pressure, wind)) {
                return false;
            }
        }
        return true;
    }

    private boolean advance(OwiFile pressures, OwiFile winds) {
        Heading heading = pressures.heading();
        Heading other = winds.heading();
        if (heading == null && other == null) {
            return false;
        }
        if (heading == null || other == null) {
            throw new InputException(
                    heading == null ? pressurePath : windPath,
                    "ends after " + (position + 1) + " records, but " + (heading == null ? windPath : pressurePath)
                            + " has more");
        }
        if (!heading.grid().equals(grid) || !other.grid().equals(grid)) {
            throw (heading.grid().equals(grid) ? winds : pressures)
                    .text.fault(
                            "the grid differs from that of the first record of pressure; a grid that moves or changes"
                                    + " is not supported");
        }
        if (other.time() != heading.time()) {
            throw winds.text.fault("this record is for " + CfTime.spell(other.time()) + ", but that of " + pressurePath
                    + " is for " + CfTime.spell(heading.time()));
        }
        if (position >= 0 && heading.time() <= times.get(position)) {
            throw pressures.text.fault("DT must be later than that of the record before");
        }
        double[] hectopascals = pressures.field(grid);
        double[] u = winds.field(grid);
        if (winds.text.peekLine().regionMatches(true, 0, "ilat", 0, 4)) {
            throw winds.text.fault("this record has one field, but the wind has two; the file of pressure must be named"
                    + " before that of wind");
        }
        fields = Map.of(Quantity.WIND_U, u, Quantity.WIND_V, winds.field(grid), Quantity.PRESSURE, hectopascals);
        if (++position == times.size()) {
            times.add(heading.time());
        }
        return true;
    }

    @Override
    public Path path(Quantity quantity) {
        return quantity == Quantity.PRESSURE ? pressurePath : windPath;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        if (pressure != null) {
            pressure.close();
        }
        if (wind != null) {
            wind.close();
        }
        pressure = null;
        wind = null;
        position = -1;
        fields = Map.of();
    }
}
