package org.jgeoclaw.io.results;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.terrain.Lattice;

/** The columns of an fgmax file, with NaN at points that were never checked. */
public record MaximaTable(Map<String, double[]> columns) {
    public double[] column(String name) {
        return Objects.requireNonNull(columns.get(name));
    }

    /** The greatest surface elevation at each point, or NaN where the water was never deeper than the tolerance. */
    public double[] surface(double dryTolerance) {
        double[] depth = column(Names.DEPTH);
        double[] bottom = column(Names.BOTTOM);
        return IntStream.range(0, depth.length)
                .mapToDouble(n -> depth[n] > dryTolerance ? depth[n] + bottom[n] : Double.NaN)
                .toArray();
    }

    /** The lattice on which all the points lie, if there is one. They need not fill it. */
    public Optional<Lattice> lattice() {
        double[] x = column(Names.X);
        double[] y = column(Names.Y);
        Rectangle bounds = bounds();
        int columnCount = stations(x, bounds.west(), bounds.width());
        int rowCount = stations(y, bounds.south(), bounds.height());
        // Reject a slanting line, whose points would otherwise pass for the diagonal of a lattice.
        boolean fits = Math.min(columnCount, rowCount) > 1
                && Math.min(columnCount, rowCount) < x.length
                && (double) columnCount * rowCount < Math.min(2e8, 500.0 * x.length);
        return fits ? Optional.of(Lattice.spanning(bounds, columnCount, rowCount)) : Optional.empty();
    }

    public Rectangle bounds() {
        DoubleSummaryStatistics x = Arrays.stream(column(Names.X)).summaryStatistics();
        DoubleSummaryStatistics y = Arrays.stream(column(Names.Y)).summaryStatistics();
        return new Rectangle(x.getMin(), x.getMax(), y.getMin(), y.getMax());
    }

    /** The number of evenly spaced positions on which all the coordinates lie, or 0 if they fit no even spacing. */
    private static int stations(double[] coordinates, double first, double length) {
        double[] sorted = Arrays.stream(coordinates).sorted().toArray();
        double gap = length;
        for (int n = 1; n < sorted.length; n++) {
            gap = sorted[n] - sorted[n - 1] > 1e-7 * length ? Math.min(gap, sorted[n] - sorted[n - 1]) : gap;
        }
        double steps = Math.rint(length / gap);
        for (double coordinate : sorted) {
            double place = (coordinate - first) / length * steps;
            if (!(Math.abs(place - Math.rint(place)) < 1e-2)) {
                return 0;
            }
        }
        return (int) steps + 1;
    }

    /** For each point, the index of the nearest lattice point, counting row by row from the south. */
    public int[] placesOn(Lattice lattice) {
        double[] x = column(Names.X);
        double[] y = column(Names.Y);
        return IntStream.range(0, x.length)
                .map(n -> (int) Math.rint((y[n] - lattice.bounds().south()) / lattice.dy()) * lattice.columns()
                        + (int) Math.rint((x[n] - lattice.bounds().west()) / lattice.dx()))
                .toArray();
    }
}
