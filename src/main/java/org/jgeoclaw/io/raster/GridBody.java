package org.jgeoclaw.io.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Limits;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.io.text.Values;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;

/** The values that follow the header of a topo or dtopo file, however they are spread over lines. */
public final class GridBody {
    /** The memory that a raster takes besides its values, in bytes. */
    private static final int RASTER_BYTES = 64;

    private GridBody() {}

    /** Returns the lattice that a header describes, after checking that its size and extent are usable. */
    static Lattice lattice(TextFile text, double west, double south, int columns, int rows, double dx, double dy) {
        if ((long) columns * rows >= Values.LIMIT) {
            throw text.fault(
                    columns + " x " + rows + " points are more than the " + Values.LIMIT + " that one file may have");
        }
        Lattice lattice = Lattice.fromCorner(west, south, columns, rows, dx, dy);
        if (lattice.bounds().isEmpty()
                || !Double.isFinite(lattice.bounds().width() * lattice.bounds().height())) {
            throw text.fault("the header's corner and spacing give no usable extent");
        }
        return lattice;
    }

    /**
     * Reads {@code count} rasters, and then requires the end of the file.
     *
     * @param check turns each value as read into the one to keep
     */
    static List<Raster> read(TextFile text, Lattice lattice, int count, DoubleUnaryOperator check) {
        long expected = (long) count * lattice.size();
        Limits.requireMemory(
                count * (Double.BYTES * (double) lattice.size() + RASTER_BYTES),
                need -> text.fault(
                        "the header announces " + expected + " values, which " + need.replaceFirst("needs", "need")));
        long found = 0;
        List<Raster> rasters = new ArrayList<>();
        while (rasters.size() < count) {
            Values values = new Values(lattice.size());
            for (; values.size() < lattice.size(); found++) {
                if (!text.nextNumber()) {
                    throw miscount(text, found, expected);
                }
                values.add(check.applyAsDouble(text.number()));
            }
            rasters.add(new Raster(lattice, values.toArray()));
        }
        while (text.nextNumber()) {
            if (++found > 10 * expected + 1_000_000) {
                throw text.fault("the file has far more values than the " + expected + " that its header announces");
            }
        }
        if (found != expected) {
            throw miscount(text, found, expected);
        }
        return rasters;
    }

    /** A value that must be finite. */
    public static double finite(TextFile text, double value) {
        if (!Double.isFinite(value)) {
            throw text.fault(value + " is not a finite number");
        }
        return value;
    }

    private static InputException miscount(TextFile text, long found, long expected) {
        return text.fault("the file has " + found + " values where its header announces " + expected
                + (found > expected && text.hasCommaSince(1) ? " (a decimal comma splits a number in two)" : ""));
    }
}
