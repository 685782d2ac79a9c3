package org.jgeoclaw.tools.compare;

import org.jgeoclaw.io.results.Item;
import org.jspecify.annotations.Nullable;

/**
 * The outcome for one field of an item.
 *
 * @param field empty if the finding is about the whole item
 * @param figures null if no values were compared
 */
public record Finding(
        Item item, String field, Verdict verdict, @Nullable Figures figures, String note) {
    /**
     * The sizes of the differences.
     *
     * @param excess the norm of the differences after the files' rounding is subtracted. It must not exceed
     *     {@code allowed}
     * @param where the place of the largest difference
     */
    public record Figures(
            long values, double largest, double rms, double scale, double excess, double allowed, String where) {}

    public Finding(Item item, String field, Verdict verdict, String note) {
        this(item, field, verdict, null, note);
    }

    /** How near the field is to failing: its largest difference divided by the allowed difference. */
    double strain() {
        return figures == null || figures.largest == 0 ? 0 : figures.largest / figures.allowed;
    }
}
