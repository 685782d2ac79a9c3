package org.jgeoclaw.tools.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.io.results.CellReader;
import org.jgeoclaw.io.results.FrameFile;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Rounded;
import org.jgeoclaw.io.results.Row;
import org.jgeoclaw.tools.compare.Criteria;
import org.jgeoclaw.tools.compare.Difference;
import org.jgeoclaw.tools.compare.Figure;
import org.jgeoclaw.tools.compare.Finding;
import org.jgeoclaw.tools.compare.Scales;
import org.jgeoclaw.tools.compare.Sides;
import org.jgeoclaw.tools.compare.Verdict;

/**
 * A summary of a frame, with statistics of each field on each level. Its size does not grow with the frame's. The
 * coordinates of the cell centres count as fields, so that their statistics show where a level lies.
 */
record Digest(Item item, Rounded time, List<Entry> entries) {
    /**
     * The statistics of one field on one level.
     *
     * @param statistics in the order of {@link Moments#NAMES}
     */
    record Entry(int level, String field, long cells, double scale, double rounding, List<Double> statistics) {}

    static Digest of(Item item, FrameFile frame) {
        List<String> columns = new ArrayList<>(frame.columns());
        columns.addAll(List.of(Names.X, Names.Y).subList(0, frame.dimensions()));
        Scales scales = new Scales(item.kind(), columns);
        List<List<Moments>> levels = frame.levels().stream()
                .map(level -> gather(frame, level, scales))
                .toList();
        List<Entry> entries = new ArrayList<>();
        for (int level = 0; level < levels.size(); level++) {
            for (int n = 0; n < columns.size(); n++) {
                Moments moments = levels.get(level).get(n);
                String field = columns.get(n);
                entries.add(new Entry(
                        level + 1, field, moments.count(), scales.of(field), moments.rounding(), moments.values()));
            }
        }
        return new Digest(item, frame.time(), entries);
    }

    private static List<Moments> gather(FrameFile frame, FrameFile.Layer level, Scales scales) {
        int fields = frame.columns().size();
        Row row = new Row(fields + frame.dimensions());
        List<Moments> moments = Stream.generate(Moments::new).limit(row.size()).toList();
        FrameFile.Layer coarsest = frame.levels().get(0);
        double columns = extent(coarsest, Axis.X) * ratio(coarsest.dx(), level.dx());
        double rows = extent(coarsest, Axis.Y) * ratio(coarsest.dy(), level.dy());
        try (CellReader cells = frame.open(level)) {
            while (cells.next()) {
                for (int n = 0; n < fields; n++) {
                    row.set(n, cells.row().value(n), cells.row().rounding(n));
                }
                row.set(fields, level.x(cells.i()), 0);
                if (frame.dimensions() == 2) {
                    row.set(fields + 1, level.y(cells.j()), 0);
                }
                scales.add(row);
                double x = (2.0 * cells.i() + 1) / columns - 1;
                double y = (2.0 * cells.j() + 1) / rows - 1;
                for (int n = 0; n < row.size(); n++) {
                    moments.get(n).add(row.value(n), row.rounding(n), x, y);
                }
            }
        }
        return moments;
    }

    private static int extent(FrameFile.Layer level, Axis axis) {
        return level.patches().stream()
                .mapToInt(patch -> patch.box().end(axis))
                .max()
                .orElseThrow();
    }

    private static double ratio(Rounded coarse, Rounded fine) {
        return fine.value() == 0 ? 1 : Math.rint(coarse.value() / fine.value());
    }

    /**
     * Compares two digests. Unless the refinement must be the same, only the coarsest level is compared, since no other
     * is sure to cover the same cells on both sides.
     */
    List<Finding> compare(Digest other, Criteria criteria, Sides sides) {
        List<Finding> findings = new ArrayList<>();
        if (!criteria.sameTime(time, other.time)) {
            String times = sides.contrast(Figure.full(time.value()), Figure.full(other.time.value()));
            findings.add(new Finding(item, Names.TIME, Verdict.DIFFER, times));
        }
        int levels = criteria.needsSameRefinement() ? Integer.MAX_VALUE : 1;
        if (!cells(levels).equals(other.cells(levels))) {
            String counts = sides.contrast(cells(levels), other.cells(levels));
            findings.add(new Finding(item, Names.LEVEL, Verdict.DIFFER, "other numbers of cells: " + counts));
            levels = 1;
        }
        List<String> fields = Stream.concat(entries.stream(), other.entries.stream())
                .map(Entry::field)
                .distinct()
                .filter(criteria::includes)
                .toList();
        for (String field : fields) {
            List<Entry> own = entriesOf(field, levels);
            List<Entry> theirs = other.entriesOf(field, levels);
            findings.add(
                    own.size() != theirs.size() || own.isEmpty()
                            ? new Finding(item, field, Verdict.MISSING, sides.onlyIn(own.size() > theirs.size()))
                            : judge(own, theirs, new Difference(criteria, sides)));
        }
        return findings;
    }

    private Finding judge(List<Entry> own, List<Entry> theirs, Difference difference) {
        for (int level = 0; level < own.size(); level++) {
            Entry a = own.get(level);
            Entry b = theirs.get(level);
            for (int n = 0; n < Moments.NAMES.size(); n++) {
                String place = "the " + Moments.NAMES.get(n) + " of level " + a.level;
                difference.add(a.statistics.get(n), b.statistics.get(n), a.rounding + b.rounding, () -> place);
            }
        }
        return difference.judge(item, own.get(0).field, Math.min(own.get(0).scale, theirs.get(0).scale));
    }

    private List<Entry> entriesOf(String field, int levels) {
        return entries.stream()
                .filter(entry -> entry.field.equals(field) && entry.level <= levels)
                .toList();
    }

    private List<Long> cells(int levels) {
        return entriesOf(Names.X, levels).stream().map(Entry::cells).toList();
    }
}
