package org.jgeoclaw.io.raster;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Limits;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.io.text.Values;
import org.jgeoclaw.parallel.Memory;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;

/** A file with one point a line, as x y z or t x y z, whose points form a lattice. Any order of the points will do. */
final class PointTable {
    /** How far, in spacings, a point may be from its place, since coordinates are often printed with few digits. */
    private static final double TOLERANCE = 0.25;

    private static final String TITLE =
            "(x|x_\\S*|lon\\S*|east\\S*) (y|y_\\S*|lat\\S*|north\\S*) (d?z|z_\\S*|elev\\S*|height|topo\\S*|eta)";
    private static final String HEADER_HINT = "; a file with a header is of type 2 or 3";

    private final Path path;
    private final Values[] columns;
    private final Values lines = new Values(Values.LIMIT);

    /**
     * Reads a file whose lines start with {@code width} numbers. If {@code holes} is true, the last of them may be NaN.
     */
    PointTable(Path path, int width, boolean holes) {
        this.path = path;
        columns = new Values[width];
        Arrays.setAll(columns, n -> new Values(Values.LIMIT));
        String layout = width == 3 ? "x y z" : "t x y z";
        try (TextFile text = TextFile.open(path)) {
            skipTitle(text, layout);
            boolean more = text.nextNumber();
            int firstCount = 0;
            while (more) {
                long line = text.line();
                int count = 0;
                for (; more && text.line() == line && count <= Limits.MOST_COLUMNS; more = text.nextNumber(), count++) {
                    if (count < width) {
                        boolean hole = holes && count == width - 1 && Double.isNaN(text.number());
                        columns[count].add(hole ? Double.NaN : GridBody.finite(text, text.number()));
                    }
                }
                firstCount = firstCount == 0 ? count : firstCount;
                // Further columns are passed over, as Fortran would, unless decimal commas may have made them.
                boolean doubtful = count > width && text.hasCommaSince(line);
                if (count < width || count != firstCount || doubtful || count > Limits.MOST_COLUMNS) {
                    throw new InputException(
                            path,
                            line,
                            "has " + count + " numbers where " + layout + " belong"
                                    + (doubtful ? " (a decimal comma splits a number in two)" : "")
                                    + (count == 1 && size() == 0 ? HEADER_HINT : ""));
                }
                lines.add((double) line);
            }
        } catch (OutOfMemoryError e) {
            Arrays.fill(columns, new Values(0));
            throw new InputException(path, "has too many points to hold: " + Memory.shortage());
        }
        if (lines.size() == 0) {
            throw new InputException(path, "has no points");
        }
    }

    /**
     * Skips a first line that names the columns. The line is refused unless it shows that they are in the right order.
     */
    private static void skipTitle(TextFile text, String layout) {
        String first = text.peekLine().toLowerCase(Locale.ROOT);
        List<String> words = Stream.of(
                        first.replaceAll("[(\\[].*?[)\\]]|#.*", "").split("[\\h,;\"']+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.size() == 2 && Numbers.isNumber(words.get(0)) != Numbers.isNumber(words.get(1))) {
            text.nextLine();
            throw text.fault(TextFile.quote(first) + " is not " + layout + HEADER_HINT);
        }
        if (!words.isEmpty() && words.stream().noneMatch(word -> word.matches("[-+.\u2212]*\\d.*"))) {
            text.nextLine();
            if (!String.join(" ", words).matches((layout.startsWith("t") ? "t\\S* " : "") + TITLE)) {
                throw text.fault("the title " + TextFile.quote(first) + " does not show that the columns are " + layout
                        + "; if they are, remove it or put # before it");
            }
        }
    }

    int size() {
        return lines.size();
    }

    double get(int point, int column) {
        return columns[column].get(point);
    }

    InputException fault(int point, String cause) {
        return new InputException(path, (long) lines.get(point), cause);
    }

    /** The raster of the points {@code from <= n < to}, from the last three columns. */
    Raster raster(int from, int to, double sign) {
        Values xs = columns[columns.length - 3];
        Values ys = columns[columns.length - 2];
        Lattice lattice = lattice(xs, ys, from, to);
        double[] values = new double[lattice.size()];
        BitSet seen = new BitSet(values.length);
        for (int n = from; n < to; n++) {
            double column = (xs.get(n) - lattice.bounds().west()) / lattice.dx();
            double row = (lattice.bounds().north() - ys.get(n)) / lattice.dy();
            int place = (int) Math.rint(row) * lattice.columns() + (int) Math.rint(column);
            if (Math.max(Math.abs(column - Math.rint(column)), Math.abs(row - Math.rint(row))) > TOLERANCE
                    || seen.get(place)) {
                throw fault(
                        n,
                        "this point does not fit an evenly spaced grid of " + lattice.columns() + " x "
                                + lattice.rows());
            }
            seen.set(place);
            values[place] = sign * columns[columns.length - 1].get(n);
        }
        return new Raster(lattice, values);
    }

    private Lattice lattice(Values xs, Values ys, int from, int to) {
        double west = Double.POSITIVE_INFINITY;
        double south = west;
        double east = Double.NEGATIVE_INFINITY;
        double north = east;
        int inFirstRow = 0;
        for (int n = from; n < to; n++) {
            west = Math.min(west, xs.get(n));
            east = Math.max(east, xs.get(n));
            south = Math.min(south, ys.get(n));
            north = Math.max(north, ys.get(n));
            inFirstRow += ys.get(n) == ys.get(from) ? 1 : 0;
        }
        Rectangle bounds = new Rectangle(west, east, south, north);
        int count = to - from;
        if (inFirstRow < 2
                || count % inFirstRow != 0
                || bounds.isEmpty()
                || !Double.isFinite(bounds.width() * bounds.height())) {
            throw fault(
                    to - 1,
                    count + " points, with " + inFirstRow + " in the first row, do not make a grid of at least 2 x 2");
        }
        return Lattice.spanning(bounds, inFirstRow, count / inFirstRow);
    }
}
