package org.jgeoclaw.tools.export;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgeoclaw.io.datafiles.OutputFacts;
import org.jgeoclaw.io.results.MaximaTable;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.terrain.Lattice;

/**
 * Where the values of a NetCDF file are: on a grid, along a line, or at scattered points.
 *
 * @param y empty on a line
 * @param scattered whether x and y hold the coordinates of each point, rather than of the columns and rows
 */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
public record Places(double[] x, double[] y, boolean scattered, OutputFacts facts) {
    /**
     * The places for a table's values, and the index of each of its points among them. The places are the table's
     * lattice, if it has one.
     */
    public record Layout(Places places, int[] indices) {
        public double[] arrange(double[] values) {
            double[] arranged = new double[places.count()];
            Arrays.fill(arranged, Double.NaN);
            for (int n = 0; n < values.length; n++) {
                arranged[indices[n]] = values[n];
            }
            return arranged;
        }
    }

    public static Layout of(MaximaTable table, OutputFacts facts) {
        double[] x = table.column(Names.X);
        boolean line = !table.columns().containsKey(Names.Y);
        Optional<Lattice> found = line ? Optional.empty() : table.lattice();
        if (found.isEmpty()) {
            return new Layout(
                    new Places(x, line ? new double[0] : table.column(Names.Y), !line, facts),
                    IntStream.range(0, x.length).toArray());
        }
        Lattice lattice = found.get();
        return new Layout(
                new Places(
                        IntStream.range(0, lattice.columns())
                                .mapToDouble(lattice::x)
                                .toArray(),
                        IntStream.range(0, lattice.rows())
                                .mapToDouble(j -> lattice.bounds().south() + j * lattice.dy())
                                .toArray(),
                        false,
                        facts),
                table.placesOn(lattice));
    }

    boolean isGrid() {
        return !scattered && y.length > 0;
    }

    int count() {
        return isGrid() ? x.length * y.length : x.length;
    }
}
