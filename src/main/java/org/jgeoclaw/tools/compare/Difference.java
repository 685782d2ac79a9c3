package org.jgeoclaw.tools.compare;

import java.util.function.Supplier;
import org.jgeoclaw.io.results.Item;
import org.jgeoclaw.io.results.TableFile;

/** Gathers the differences between the two sides' values of one field. */
public final class Difference {
    private final Criteria criteria;
    private final Sides sides;
    private long count;
    private double largest;
    private double squares;
    private double largestExcess;
    private double excessSquares;
    private String where = "";
    private final Faults notFinite = new Faults();
    private final Faults unset = new Faults();

    /** Values that cannot be compared: how many, and the first. */
    private static final class Faults {
        private long count;
        private String first = "";

        void add(String side, Supplier<String> place) {
            if (count++ == 0) {
                first = "in " + side + " at " + place.get();
            }
        }

        String describe(String what) {
            return count == 1 ? "1 value " + what + ", " + first : count + " values " + what + ", the first " + first;
        }
    }

    public Difference(Criteria criteria, Sides sides) {
        this.criteria = criteria;
        this.sides = sides;
    }

    /** Adds a pair of values. {@code rounding} is the sum of their two rounding errors. */
    public void add(double first, double second, double rounding, Supplier<String> place) {
        boolean firstIsFinite = inspect(true, first, place);
        if (!inspect(false, second, place) || !firstIsFinite) {
            return;
        }
        if (TableFile.isUnset(first) || TableFile.isUnset(second)) {
            if (TableFile.isUnset(first) != TableFile.isUnset(second)) {
                unset.add(sides.name(TableFile.isUnset(first)), place);
            }
            return;
        }
        double difference = Math.abs(first - second);
        double excess = criteria.exact() ? difference : Math.max(0, difference - rounding);
        count++;
        squares += difference * difference;
        excessSquares += excess * excess;
        largestExcess = Math.max(largestExcess, excess);
        if (difference > largest) {
            largest = difference;
            where = place.get();
        }
    }

    /** Looks at a value that may have no counterpart, and returns whether it is finite. */
    boolean inspect(boolean isFirst, double value, Supplier<String> place) {
        if (!Double.isFinite(value)) {
            notFinite.add(sides.name(isFirst), place);
        }
        return Double.isFinite(value);
    }

    public Finding judge(Item item, String field, double scale) {
        double allowed = criteria.tolerance(item.kind()).allowed(scale);
        boolean byLargest = criteria.exact() || criteria.norm() == Criteria.Norm.MAX;
        double excess = byLargest ? largestExcess : Math.sqrt(excessSquares / count);
        Finding.Figures figures = count == 0
                ? null
                : new Finding.Figures(count, largest, Math.sqrt(squares / count), scale, excess, allowed, where);
        if (notFinite.count > 0) {
            return new Finding(item, field, Verdict.NOT_FINITE, figures, notFinite.describe("not finite"));
        }
        if (unset.count > 0) {
            return new Finding(item, field, Verdict.MISSING, figures, unset.describe("never set"));
        }
        if (figures == null) {
            return new Finding(item, field, Verdict.EMPTY, "");
        }
        if (excess <= allowed) {
            boolean byRounding = (byLargest ? largest : figures.rms()) > allowed;
            return new Finding(item, field, Verdict.AGREE, figures, byRounding ? "within the files' rounding" : "");
        }
        return new Finding(item, field, criteria.judges(field) ? Verdict.DIFFER : Verdict.NOT_JUDGED, figures, "");
    }
}
