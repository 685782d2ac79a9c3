package org.jgeoclaw.tools.compare;

import java.util.Map;
import java.util.Set;
import org.jgeoclaw.io.results.Kind;
import org.jgeoclaw.io.results.Names;
import org.jgeoclaw.io.results.Rounded;

/**
 * What is compared, and how closely.
 *
 * @param tolerances the tolerance for each kind of result
 * @param kinds the only kinds that are compared; empty for all
 * @param fields the only columns that are compared; empty for all
 * @param exact whether nothing may differ, not even a last digit
 * @param sameRefinement whether the same cells must be refined, and gauges and maxima be taken on the same levels
 */
public record Criteria(
        Map<Kind, Tolerance> tolerances,
        Set<Kind> kinds,
        Set<String> fields,
        Norm norm,
        boolean exact,
        boolean sameRefinement) {
    public static final Criteria EXACT = new Criteria(Map.of(), Set.of(), Set.of(), Norm.MAX, true, true);

    /** The size of the differences that must be within tolerance. */
    public enum Norm {
        MAX,
        RMS
    }

    public boolean includes(Kind kind) {
        return kinds.isEmpty() || kinds.contains(kind);
    }

    public boolean includes(String field) {
        return fields.isEmpty() || fields.contains(field);
    }

    public Tolerance tolerance(Kind kind) {
        return exact ? new Tolerance(0, 0) : tolerances.getOrDefault(kind, Tolerance.DEFAULT);
    }

    public boolean needsSameRefinement() {
        return exact || sameRefinement;
    }

    /**
     * Whether a difference in a field can fail the comparison. The time of a maximum can do so only on request, since
     * rounding errors can move the time of a flat maximum by any amount.
     */
    boolean judges(String field) {
        return exact || !fields.isEmpty() || !field.endsWith(Names.TIME_OF);
    }

    /**
     * Whether two times match. A time is a sum of many steps, so it has rounding errors beyond those of its file. The
     * margin for them is capped, since they do not grow with t0.
     */
    public boolean sameTime(Rounded a, Rounded b) {
        return exact ? a.value() == b.value() : a.matches(b, Math.min(1e-3, 1e-9 * Math.abs(a.value())));
    }
}
