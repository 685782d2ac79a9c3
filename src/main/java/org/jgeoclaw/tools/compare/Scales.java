package org.jgeoclaw.tools.compare;

import java.util.List;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Row;
import org.jgeoclaw.io.results.TableFile;
import org.jgeoclaw.simulation.monitor.Times;

/**
 * The size of the signal in each column of one item. Relative tolerances are fractions of these sizes.
 *
 * <p>The scale of a depth is the height of the wave, not the depth itself, since a thousandth of an ocean's depth would
 * hide a whole tsunami.
 */
public final class Scales {
    /** GeoClaw's usual dry tolerance. The surface of shallower cells is that of the land. */
    private static final double WET = 1e-3;

    private final List<String> columns;
    private final boolean maxima;
    private final int depth;
    private final int bottom;
    private final int surface;
    private final Range waterSurface = new Range();
    private final List<Range> ranges;

    private static final class Range {
        private double least = Double.POSITIVE_INFINITY;
        private double most = Double.NEGATIVE_INFINITY;

        void add(double value) {
            if (Double.isFinite(value) && !TableFile.isUnset(value)) {
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }

        double width() {
            return Math.max(0, most - least);
        }

        double size() {
            return Math.max(0, Math.max(most, -least));
        }
    }

    public Scales(Kind kind, List<String> columns) {
        this.columns = columns;
        maxima = kind == Kind.FGMAX;
        depth = columns.indexOf(Names.DEPTH);
        bottom = columns.indexOf(Names.BOTTOM);
        surface = columns.indexOf(Names.SURFACE);
        ranges = columns.stream().map(unused -> new Range()).toList();
    }

    public void add(Row row) {
        for (int column = 0; column < row.size(); column++) {
            ranges.get(column).add(row.value(column));
        }
        if (knowsSurface()) {
            double eta = surface >= 0 ? row.value(surface) : row.value(depth) + row.value(bottom);
            double h = depth >= 0 ? row.value(depth) : bottom >= 0 ? eta - row.value(bottom) : WET;
            if (h >= WET) {
                waterSurface.add(eta);
            }
        }
    }

    private boolean knowsSurface() {
        return surface >= 0 || (depth >= 0 && bottom >= 0);
    }

    public double of(String column) {
        if (Names.isUnknown(column)) {
            // Any unnamed column may be a depth, so all of them get the smallest range as their scale.
            return ranges.stream()
                    .mapToDouble(Range::width)
                    .filter(width -> width > 0)
                    .min()
                    .orElse(0);
        }
        return switch (column) {
            case Names.DEPTH, Names.SURFACE, Names.BOTTOM, "hmin" -> wave(column);
            // Both momenta share one scale, since a component across the flow holds only rounding errors.
            case "hu", "hv" -> Math.max(range("hu").size(), range("hv").size());
            case Names.X, Names.Y ->
                Math.max(range(Names.X).width(), range(Names.Y).width());
            default ->
                Names.isAuxiliary(column) || holdsDistantTimes(column)
                        ? range(column).width()
                        : range(column).size();
        };
    }

    /**
     * Whether a column holds times far from zero, such as seconds since 1970. A fraction of such a time would hide any
     * difference between two arrivals, so the range is used as the scale.
     */
    private boolean holdsDistantTimes(String column) {
        Range times = range(column);
        return (column.equals("arrival") || column.endsWith(Names.TIME_OF)) && Times.isDistant(times.least);
    }

    private double wave(String column) {
        if (!knowsSurface()) {
            return range(column).width();
        }
        return maxima ? waterSurface.size() : waterSurface.width();
    }

    private Range range(String column) {
        return columns.contains(column) ? ranges.get(columns.indexOf(column)) : new Range();
    }
}
