package org.jgeoclaw.io.datafiles.storm;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgeoclaw.io.text.Numbers;
import org.jgeoclaw.io.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * One of Oceanweather's text files, read from start to end. After a title, each record has a heading and then one field
 * (the pressure) or two (the wind), each of which starts on a new line and has its numbers in columns of ten characters.
 */
final class OwiFile implements AutoCloseable {
    private static final int WIDTH = 10;
    private static final int MOST_NODES = 100_000_000;

    private static final Pattern HEADING = Pattern.compile(
            "ilat=\\s*(\\d{1,6})\\s*ilong=\\s*(\\d{1,6})\\s*dx=(.+)dy=(.+)swlat=(.+)swlon=(.+)"
                    + "dt=\\s*(\\d{4})(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)?(?!\\d).*",
            Pattern.CASE_INSENSITIVE);

    /** The nodes of a record, the first of which is its south-west corner. */
    record Grid(int columns, int rows, double dx, double dy, double west, double south) {}

    /** A record's heading. {@code time} is in seconds since 1970. */
    record Heading(Grid grid, long time) {}

    final TextFile text;
    private boolean isAtStart = true;

    OwiFile(Path path) {
        text = TextFile.open(path);
    }

    /** The heading of the next record, or null at the end of the file. */
    @Nullable
    Heading heading() {
        String line = text.nextLine();
        if (isAtStart && line != null && !HEADING.matcher(line).matches()) {
            line = text.nextLine();
        }
        boolean isFirst = isAtStart;
        isAtStart = false;
        if (line == null) {
            return null;
        }
        Matcher parts = HEADING.matcher(line);
        if (!parts.matches()) {
            throw text.fault(
                    "an OWI record starts with iLat=, iLong=, DX=, DY=, SWLat=, SWLon= and DT=, but this line is "
                            + TextFile.quote(line)
                            + (isFirst ? "" : "; the file of pressure must be named before that of wind"));
        }
        Grid grid = new Grid(
                (int) number(parts, 2),
                (int) number(parts, 1),
                number(parts, 3),
                number(parts, 4),
                number(parts, 6),
                number(parts, 5));
        if (grid.columns < 2 || grid.rows < 2 || grid.dx <= 0 || grid.dy <= 0) {
            throw text.fault("iLat and iLong must be at least 2, and DX and DY must be positive");
        }
        if ((long) grid.columns * grid.rows > MOST_NODES) {
            throw text.fault("the grid has more nodes than the limit of " + MOST_NODES);
        }
        String date = parts.group(7) + "-" + parts.group(8) + "-" + parts.group(9) + " " + parts.group(10)
                + (parts.group(11) == null ? "" : ":" + parts.group(11));
        OptionalDouble time = CfTime.PROLEPTIC_GREGORIAN.seconds(date);
        return new Heading(grid, (long) time.orElseThrow(() -> text.fault("DT is " + date + ", which is not a date")));
    }

    private double number(Matcher parts, int group) {
        return number(String.valueOf(parts.group(group)).strip());
    }

    private double number(String word) {
        double value = Numbers.parse(word).orElse(Double.NaN);
        if (!Double.isFinite(value)) {
            throw text.fault(TextFile.quote(word) + " is not a finite number");
        }
        return value;
    }

    /** The next field. */
    double[] field(Grid grid) {
        double[] values = new double[grid.columns * grid.rows];
        int count = 0;
        while (count < values.length) {
            String line = text.nextLine();
            if (line == null || line.regionMatches(true, 0, "ilat", 0, 4)) {
                throw text.fault("a field ends after " + count + " of its " + values.length + " values"
                        + (line == null ? "; the file is cut short" : ""));
            }
            char[] chars = line.toCharArray();
            for (int start = 0, end; start < chars.length; start = end + 1) {
                int points = 0;
                for (end = start; end < chars.length && chars[end] > ' '; end++) {
                    points += chars[end] == '.' ? 1 : 0;
                }
                // Numbers that fill their columns run into each other. Only the first of them can be shorter.
                int length = points > 1 ? (end - start - 1) % WIDTH + 1 : end - start;
                for (int at = start; at < end; at += length, length = WIDTH) {
                    if (count == values.length) {
                        throw text.fault("a field has more than the " + count + " values that iLat and iLong give it");
                    }
                    double value = Numbers.parseShort(chars, at, at + length);
                    values[count++] = Double.isNaN(value) ? number(new String(chars, at, length)) : value;
                }
            }
        }
        return values;
    }

    @Override
    public void close() {
        text.close();
    }
}
