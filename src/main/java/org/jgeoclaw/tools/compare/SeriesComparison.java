package org.jgeoclaw.tools.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Rounded;
import org.jgeoclaw.io.results.Row;
import org.jgeoclaw.io.results.TableFile;
import org.jspecify.annotations.Nullable;

/**
 * Compares two series in time. Rows of the same time are paired. Any other row, of either side, is compared with the
 * other side's values interpolated to its time.
 */
final class SeriesComparison {
    /**
     * With different time steps, two series can start or end up to one step apart. The margin allows for steps that
     * grow.
     */
    private static final double STEPS_OF_OVERHANG = 1.5;

    private final TableFile firstTable;
    private final TableFile secondTable;
    private final Fields fields;
    private long paired;
    private long interpolated;
    private long otherLevel;

    SeriesComparison(Item item, TableFile first, TableFile second, Criteria criteria, Sides sides) {
        firstTable = first;
        secondTable = second;
        fields = new Fields(item, first.columns(), second.columns(), Set.of(Names.LEVEL, Names.TIME), criteria, sides);
    }

    /** One side's series, with its current row and the one before. */
    private static final class Series {
        private final TableFile.Rows rows;
        private final int timeColumn;
        private final int levelColumn;
        private final Row previous;
        private final Row between;
        private boolean hasRow;
        private long passed;
        private double start;
        private double longestStep;

        /** How many of the other side's rows lie outside this series' times, and below, how far outside they reach. */
        private long uncovered;

        private double overhang;

        Series(TableFile table, TableFile.Rows rows) {
            this.rows = rows;
            timeColumn = table.columns().indexOf(Names.TIME);
            levelColumn = table.columns().indexOf(Names.LEVEL);
            previous = new Row(table.columns().size());
            between = new Row(table.columns().size());
            hasRow = rows.next();
            start = time();
        }

        double time() {
            return rows.row().value(timeColumn);
        }

        double previousTime() {
            return previous.value(timeColumn);
        }

        void advance() {
            previous.copy(rows.row());
            passed++;
            hasRow = rows.next();
            if (hasRow) {
                longestStep = Math.max(longestStep, time() - previousTime());
            }
        }

        /**
         * Interpolates the series to a time before its current row. Returns null if the series does not cover that
         * time.
         */
        @Nullable
        Row at(double time) {
            if (!hasRow || passed == 0 || time < previousTime()) {
                uncovered++;
                double nearest = passed == 0 ? start : previousTime();
                overhang = Math.max(overhang, Math.abs(time - nearest));
                return null;
            }
            Row next = rows.row();
            double share = (time - previousTime()) / (time() - previousTime());
            for (int n = 0; n < between.size(); n++) {
                between.set(
                        n,
                        previous.value(n) + share * (next.value(n) - previous.value(n)),
                        Math.max(previous.rounding(n), next.rounding(n)));
            }
            return between;
        }

        String span() {
            return passed == 0
                    ? "no rows"
                    : passed + " rows from t = " + Figure.full(start) + " to " + Figure.full(previousTime());
        }
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        Sides sides = fields.sides();
        if (!inSamePlace()) {
            findings.add(fields.whole(
                    Verdict.DIFFER, "other places: " + sides.contrast(place(firstTable), place(secondTable))));
        }
        try (TableFile.Rows firstRows = firstTable.open();
                TableFile.Rows secondRows = secondTable.open()) {
            Series a = new Series(firstTable, firstRows);
            Series b = new Series(secondTable, secondRows);
            while (a.hasRow || b.hasRow) {
                for (Series side : List.of(a, b)) {
                    if (side.hasRow && !Double.isFinite(side.time())) {
                        String row = "the time of row " + (side.passed + 1) + " in " + sides.name(side.equals(a));
                        return List.of(fields.whole(Verdict.NOT_FINITE, row));
                    }
                }
                step(a, b);
            }
            String spans = sides.contrast(a.span(), b.span());
            if (endsTooSoon(a) || endsTooSoon(b)) {
                findings.add(fields.whole(Verdict.MISSING, spans));
            } else if (interpolated > 0) {
                Verdict verdict = fields.criteria().exact() ? Verdict.DIFFER : Verdict.NOT_JUDGED;
                findings.add(fields.whole(verdict, "other times, so values are interpolated: " + spans));
            }
        }
        findings.addAll(fields.findings());
        if (otherLevel > 0) {
            findings.add(fields.refinement(otherLevel, paired, "rows are from other levels"));
        }
        return findings;
    }

    private void step(Series a, Series b) {
        Row rowA = a.rows.row();
        Row rowB = b.rows.row();
        if (a.hasRow && b.hasRow && fields.criteria().sameTime(rowA.get(a.timeColumn), rowB.get(b.timeColumn))) {
            paired++;
            otherLevel += a.levelColumn >= 0 && rowA.value(a.levelColumn) != rowB.value(b.levelColumn) ? 1 : 0;
            fields.add(rowA, rowB, () -> "t = " + Figure.full(a.time()));
            a.advance();
            b.advance();
            return;
        }
        boolean isFirst = a.hasRow && (!b.hasRow || a.time() < b.time());
        Series earlier = isFirst ? a : b;
        Supplier<String> place = () -> "t = " + Figure.full(earlier.time());
        Row other = (isFirst ? b : a).at(earlier.time());
        if (other == null) {
            fields.inspect(isFirst, earlier.rows.row(), place);
        } else {
            interpolated++;
            fields.add(isFirst ? rowA : other, isFirst ? other : rowB, place);
        }
        earlier.advance();
    }

    /** Whether a series fails to cover the other's times. If both took the same steps, even one row too few counts. */
    private boolean endsTooSoon(Series side) {
        return side.uncovered > 0 && (interpolated == 0 || side.overhang > STEPS_OF_OVERHANG * side.longestStep);
    }

    private boolean inSamePlace() {
        List<Rounded> a = firstTable.place();
        List<Rounded> b = secondTable.place();
        return a.size() == b.size()
                && IntStream.range(0, a.size()).allMatch(n -> a.get(n).matches(b.get(n), 0));
    }

    private static String place(TableFile table) {
        return table.place().stream()
                .map(coordinate -> Figure.full(coordinate.value()))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
