package org.jgeoclaw.io.datafiles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.io.text.DataFile;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Setting;
import org.jgeoclaw.io.text.TextFile;
import org.jgeoclaw.terrain.Profile;

/** Reads the files of cell edges, topography and deformation of a one-dimensional application. */
final class LineFiles {
    /**
     * A profile may stop short of the domain's end by this share of the last cell, since both are printed with few
     * digits.
     */
    private static final double ROUNDING = 1e-4;

    private LineFiles() {}

    /** A deformation, as a profile of uplift at each of some times. */
    record Motion(List<Double> times, List<Profile> lifts) {
        static final Motion NONE = new Motion(List.of(), List.of());
    }

    private record Row(long line, List<Double> values) {}

    /** Reads a file that has a count, and then that many lines, each starting with a cell edge. */
    static double[] readEdges(Path path, int cells) {
        List<Row> rows = counted(path, 1);
        if (rows.size() != cells + 1) {
            throw new InputException(
                    path, "has " + rows.size() + " edges, but num_cells = " + cells + " needs " + (cells + 1));
        }
        for (int n = 1; n < rows.size(); n++) {
            if (rows.get(n).values.get(0) <= rows.get(n - 1).values.get(0)) {
                throw new InputException(path, rows.get(n).line, "the edges must increase");
            }
        }
        return column(rows, 0);
    }

    /** Reads a file that has a count, and then that many lines of x and z. */
    static Profile readTopography(Path path, Line line) {
        return profile(path, counted(path, 2), 0, line);
    }

    /** Reads a file whose lines each hold t, x and dz. */
    static Motion readDeformation(Path path, Line line) {
        List<Row> rows;
        try (TextFile text = TextFile.open(path)) {
            rows = rows(text, 3);
        }
        List<Double> times = new ArrayList<>();
        List<Profile> lifts = new ArrayList<>();
        for (int start = 0, end = 0; start < rows.size(); start = end) {
            double time = rows.get(start).values.get(0);
            while (end < rows.size() && rows.get(end).values.get(0) == time) {
                end++;
            }
            if (!times.isEmpty() && time < times.get(times.size() - 1)) {
                throw new InputException(path, rows.get(start).line, "the times must increase");
            }
            times.add(time);
            lifts.add(profile(path, rows.subList(start, end), 1, line));
        }
        return new Motion(times, lifts);
    }

    private static Profile profile(Path path, List<Row> rows, int xColumn, Line line) {
        double[] x = column(rows, xColumn);
        for (int n = 1; n < x.length; n++) {
            if (x[n] < x[n - 1]) {
                throw new InputException(path, rows.get(n).line, "x must not decrease");
            }
        }
        double lower = line.edge(Line.GHOSTS);
        double upper = line.edge(line.end());
        if (x[0] > lower + ROUNDING * (line.edge(Line.GHOSTS + 1) - lower)
                || x[x.length - 1] < upper - ROUNDING * (upper - line.edge(line.end() - 1))) {
            throw new InputException(
                    path,
                    rows.get(0).line,
                    "the points from here cover [" + x[0] + ", " + x[x.length - 1] + "], but the cells [" + lower + ", "
                            + upper + "]");
        }
        return new Profile(x, column(rows, xColumn + 1));
    }

    private static double[] column(List<Row> rows, int column) {
        return rows.stream().mapToDouble(row -> row.values.get(column)).toArray();
    }

    private static List<Row> counted(Path path, int width) {
        try (TextFile text = TextFile.open(path)) {
            String first = text.nextLine();
            if (first == null) {
                throw text.fault("the file is empty");
            }
            int count = values(text, first, "the number of points", 1).atLeast(2);
            List<Row> rows = rows(text, width);
            if (rows.size() != count) {
                throw text.fault("the file has " + rows.size() + " points where its first line announces " + count);
            }
            return rows;
        }
    }

    private static List<Row> rows(TextFile text, int width) {
        List<Row> rows = new ArrayList<>();
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            if (DataFile.countDoubtfulCommas(line) > 0
                    && DataFile.split(text, line).words().size() > width) {
                throw text.fault(TextFile.quote(line) + " seems to have a decimal comma; use a point");
            }
            rows.add(new Row(text.line(), values(text, line, "a value", width).reals()));
        }
        if (rows.isEmpty()) {
            throw text.fault("the file has no points");
        }
        return rows;
    }

    private static Setting values(TextFile text, String line, String name, int count) {
        List<String> words = DataFile.split(text, line).words();
        if (words.size() < count) {
            throw text.fault("has " + words.size() + " numbers where " + count + " belong");
        }
        return new Setting(text.path(), text.line(), name, words.subList(0, count));
    }
}
