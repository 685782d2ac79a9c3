package org.jgeoclaw.tools.compare;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.Results;
import org.jgeoclaw.io.results.TableFile;
import org.jgeoclaw.io.text.InputException;

/** All that was found on comparing two sets of results. */
public record Comparison(List<Finding> findings) {
    /**
     * Compares two output directories.
     *
     * @throws InputException if a file cannot be read
     */
    public static Comparison of(Results first, Results second, Criteria criteria, Sides sides) {
        return new Comparison(items(first, second)
                        .filter(item -> criteria.includes(item.kind()))
                        .flatMap(item -> compare(item, first, second, criteria, sides).stream())
                        .toList())
                .covering(criteria);
    }

    /** The items that either directory has, in order. */
    public static Stream<Item> items(Results first, Results second) {
        return Stream.concat(first.items().stream(), second.items().stream())
                .distinct()
                .sorted();
    }

    public static List<Finding> compare(Item item, Results first, Results second, Criteria criteria, Sides sides) {
        boolean inFirst = first.items().contains(item);
        if (inFirst != second.items().contains(item)) {
            return List.of(new Finding(item, "", Verdict.MISSING, sides.onlyIn(inFirst)));
        }
        if (item.kind().hasPatches()) {
            return new FrameComparison(item, first.frame(item), second.frame(item), criteria, sides).findings();
        }
        TableFile a = first.table(item);
        TableFile b = second.table(item);
        return item.kind() == Kind.FGMAX
                ? new MaximaComparison(item, a, b, criteria, sides).findings()
                : new SeriesComparison(item, a, b, criteria, sides).findings();
    }

    /** Whether the results agree, which requires that something was compared and that nothing failed. */
    public boolean agrees() {
        return valuesInAgreement() > 0
                && findings.stream().noneMatch(finding -> finding.verdict().fails());
    }

    private long valuesInAgreement() {
        return findings.stream()
                .filter(finding -> finding.verdict() == Verdict.AGREE)
                .mapToLong(finding -> Objects.requireNonNull(finding.figures()).values())
                .sum();
    }

    /**
     * Refuses a requested kind or field that neither side has, since a misspelt name would otherwise pass for
     * agreement.
     */
    public Comparison covering(Criteria criteria) {
        Set<String> fields = criteria.fields();
        for (Kind kind : criteria.kinds()) {
            if (findings.stream().noneMatch(finding -> finding.item().kind() == kind)) {
                throw new InputException("neither side has any " + kind.label() + " to compare"
                        + (fields.isEmpty() ? "" : " in those fields"));
            }
        }
        for (String field : fields) {
            // An item that failed as a whole might have had this field, so it counts as a match.
            if (findings.stream()
                    .noneMatch(finding -> finding.field().isEmpty()
                            ? finding.verdict().fails()
                            : finding.field().equals(field))) {
                throw new InputException("neither side has a field '" + field + "' to compare");
            }
        }
        return this;
    }

    /** A one-line verdict, which contains the word "agree" only if the results do. */
    public String conclusion() {
        long items = findings.stream().map(Finding::item).distinct().count();
        if (agrees()) {
            return "agree: " + valuesInAgreement() + " values in " + items + (items == 1 ? " item" : " items");
        }
        long failed = findings.stream()
                .filter(finding -> finding.verdict().fails())
                .map(Finding::item)
                .distinct()
                .count();
        return failed == 0 ? "NOTHING COMPARED: there are no values" : "DIFFER: " + failed + " of " + items + " items";
    }
}
