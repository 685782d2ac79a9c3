package org.jgeoclaw.tools.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Row;
import org.jgeoclaw.io.results.TableFile;

/** Compares two fgmax grids point by point. */
final class MaximaComparison {
    private static final Set<String> KEYS = Set.of(Names.X, Names.Y, Names.LEVEL);

    private final TableFile first;
    private final TableFile second;
    private final Fields fields;

    /**
     * The number of coordinate columns. Both sides have the same kind of file, so this and the level's column are
     * shared.
     */
    private final int coordinates;

    private final int levelColumn;

    MaximaComparison(Item item, TableFile first, TableFile second, Criteria criteria, Sides sides) {
        this.first = first;
        this.second = second;
        fields = new Fields(item, first.columns(), second.columns(), KEYS, criteria, sides);
        coordinates = first.columns().contains(Names.Y) ? 2 : 1;
        levelColumn = first.columns().indexOf(Names.LEVEL);
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        long points = 0;
        long otherLevel = 0;
        try (TableFile.Rows rowsA = first.open();
                TableFile.Rows rowsB = second.open()) {
            Row a = rowsA.row();
            Row b = rowsB.row();
            while (true) {
                boolean moreA = rowsA.next();
                if (moreA != rowsB.next()) {
                    String beyond = "the points after the first " + points + " are ";
                    findings.add(fields.whole(
                            Verdict.MISSING, beyond + fields.sides().onlyIn(moreA)));
                    break;
                }
                if (!moreA) {
                    break;
                }
                points++;
                if (!inSamePlace(a, b)) {
                    String places = fields.sides().contrast(place(a), place(b));
                    return List.of(fields.whole(Verdict.DIFFER, "other points: number " + points + " is " + places));
                }
                otherLevel += levelColumn >= 0 && a.value(levelColumn) != b.value(levelColumn) ? 1 : 0;
                fields.add(a, b, () -> place(a));
            }
        }
        findings.addAll(fields.findings());
        if (otherLevel > 0) {
            findings.add(fields.refinement(otherLevel, points, "points are from other levels"));
        }
        return findings;
    }

    /**
     * Whether two rows are for the same point. The margin allows for a zero coordinate that is printed with its
     * rounding errors.
     */
    private boolean inSamePlace(Row a, Row b) {
        return IntStream.range(0, coordinates).allMatch(n -> a.get(n).matches(b.get(n), 1e-10));
    }

    private String place(Row row) {
        String x = Figure.full(row.value(0));
        return coordinates == 1 ? "x = " + x : "(" + x + ", " + Figure.full(row.value(1)) + ")";
    }
}
