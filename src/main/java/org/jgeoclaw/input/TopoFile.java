package org.jgeoclaw.input;

import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.terrain.Raster;

/** Reads topography files. */
final class TopoFile {
    /** The value of topo_missing with which missing values are an error. */
    static final double NO_SUBSTITUTE = 99999;

    private TopoFile() {}

    /** Reads lines of x y z. {@code sign} is -1 for depths that are positive downwards. */
    static Raster readPoints(Path path, double sign) {
        PointTable table = new PointTable(path, 3);
        return table.raster(0, table.size(), sign);
    }

    /** Reads a force_dry mask. As in GeoClaw, its origin is taken as it stands, whatever name the header gives it. */
    static Raster readMask(Path path) {
        try (TextFile text = TextFile.open(path)) {
            return GridBody.read(text, TopoHeader.read(text, false).lattice(), 1, value -> GridBody.finite(text, value))
                    .get(0);
        }
    }

    /** Reads a header and values. Missing ones become {@code substitute}, which takes the sign like any other. */
    static Raster readGrid(Path path, double sign, double substitute, List<String> warnings) {
        return readGrid(path, sign, 0, substitute, warnings);
    }

    /** {@code lift} is added to the values that are not missing, after the sign. */
    static Raster readGrid(Path path, double sign, double lift, double substitute, List<String> warnings) {
        try (TextFile text = TextFile.open(path)) {
            TopoHeader header = TopoHeader.read(text);
            long[] missing = {0, 0}; // how many, and the line of the first
            Raster raster = GridBody.read(text, header.lattice(), 1, value -> {
                        if (value != header.noData() && !Double.isNaN(value)) {
                            return sign * GridBody.finite(text, value) + lift;
                        }
                        missing[1] = missing[0]++ == 0 ? text.line() : missing[1];
                        return sign * substitute;
                    })
                    .get(0);
            if (missing[0] > 0 && substitute == NO_SUBSTITUTE) {
                throw new InputException(
                        path,
                        missing[1],
                        "the first of " + missing[0]
                                + " missing values; fill them, or set topo_missing to the elevation to use");
            }
            if (missing[0] > 0) {
                warnings.add(path.getFileName() + ": " + missing[0] + " missing values were set to topo_missing = "
                        + substitute);
            }
            return raster;
        }
    }
}
