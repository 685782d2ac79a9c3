package org.jgeoclaw.tools.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Row;

/** Compares the two sides' rows of one item, pairing their columns by name. */
final class Fields {
    private final Item item;
    private final Criteria criteria;
    private final Sides sides;
    private final List<Pair> pairs = new ArrayList<>();
    private final List<Finding> unpaired = new ArrayList<>();
    private final Scales firstScales;
    private final Scales secondScales;

    private record Pair(String name, int first, int second, Difference difference) {}

    /** {@code keys} are the columns that say where a row is. They are left for the caller to compare. */
    Fields(Item item, List<String> first, List<String> second, Set<String> keys, Criteria criteria, Sides sides) {
        this.item = item;
        this.criteria = criteria;
        this.sides = sides;
        firstScales = new Scales(item.kind(), first);
        secondScales = new Scales(item.kind(), second);
        Stream.concat(first.stream(), second.stream())
                .distinct()
                .filter(name -> !keys.contains(name) && criteria.includes(name))
                .forEach(name -> {
                    if (first.contains(name) && second.contains(name)) {
                        pairs.add(new Pair(
                                name, first.indexOf(name), second.indexOf(name), new Difference(criteria, sides)));
                    } else {
                        unpaired.add(new Finding(item, name, Verdict.MISSING, sides.onlyIn(first.contains(name))));
                    }
                });
    }

    void add(Row first, Row second, Supplier<String> place) {
        firstScales.add(first);
        secondScales.add(second);
        for (Pair pair : pairs) {
            double rounding = first.rounding(pair.first) + second.rounding(pair.second);
            pair.difference.add(first.value(pair.first), second.value(pair.second), rounding, place);
        }
    }

    /** Checks a row that has no counterpart, whose values must still be finite. */
    void inspect(boolean isFirst, Row row, Supplier<String> place) {
        for (Pair pair : pairs) {
            pair.difference.inspect(isFirst, row.value(isFirst ? pair.first : pair.second), place);
        }
    }

    /**
     * Judges each field. The smaller of the two sides' scales is used, so that a side that has gone wrong cannot widen
     * its own tolerance.
     */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Pair pair : pairs) {
            double scale = Math.min(firstScales.of(pair.name), secondScales.of(pair.name));
            findings.add(pair.difference.judge(item, pair.name, scale));
        }
        findings.addAll(unpaired);
        return findings;
    }

    /** The finding on a count of cells or rows that are not on the same level on both sides. */
    Finding refinement(long unlike, long all, String things) {
        Verdict verdict = criteria.needsSameRefinement() ? Verdict.DIFFER : Verdict.NOT_JUDGED;
        return new Finding(item, Names.LEVEL, verdict, unlike + " of " + all + " " + things);
    }

    Finding whole(Verdict verdict, String note) {
        return new Finding(item, "", verdict, note);
    }

    Sides sides() {
        return sides;
    }

    Criteria criteria() {
        return criteria;
    }
}
