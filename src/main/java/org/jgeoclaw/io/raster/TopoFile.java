package org.jgeoclaw.io.raster;

import java.nio.file.Path;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.terrain.Raster;

/** Reads topography files. */
public final class TopoFile {
    /** No elevation is this large. It is a marker, although the header may spell it with other digits. */
    static final double MARKER_SIZE = 1e30;

    private TopoFile() {}

    /** Reads lines of x y z. {@code sign} is -1 for depths that are positive downwards. */
    public static Raster readPoints(Path path, double sign) {
        return readPoints(path, sign, false);
    }

    /** If there may be {@code holes}, they are NaN. */
    public static Raster readPoints(Path path, double sign, boolean holes) {
        PointTable table = new PointTable(path, 3, holes);
        return table.raster(0, table.size(), sign);
    }

    /** Reads a force_dry mask. As in GeoClaw, its origin is taken as it stands, whatever name the header gives it. */
    public static Raster readMask(Path path) {
        try (TextFile text = TextFile.open(path)) {
            return GridBody.read(text, TopoHeader.read(text, false).lattice(), 1, value -> GridBody.finite(text, value))
                    .get(0);
        }
    }

    /** Reads a header and values. Missing ones are NaN; {@code lift} is added to the others, after the sign. */
    public static Raster readGrid(Path path, double sign, double lift) {
        try (TextFile text = TextFile.open(path)) {
            TopoHeader header = TopoHeader.read(text);
            double noData = header.noData();
            boolean huge = Math.abs(noData) > MARKER_SIZE;
            return GridBody.read(
                            text,
                            header.lattice(),
                            1,
                            value -> value == noData || Double.isNaN(value) || (huge && value / noData > 0.99)
                                    ? Double.NaN
                                    : sign * GridBody.finite(text, value) + lift)
                    .get(0);
        }
    }
}
