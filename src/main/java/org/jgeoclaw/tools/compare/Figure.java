package org.jgeoclaw.tools.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jgeoclaw.simulation.monitor.Times;

/** Numbers as findings show them. */
public final class Figure {
    private static final MathContext FULL = new MathContext(11);

    /** The precision for distant times. Seconds since 1970 take ten digits before the point. */
    private static final MathContext DISTANT = new MathContext(14);

    private Figure() {}

    /** Formats a time or a coordinate. */
    public static String full(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(Times.isDistant(value) ? DISTANT : FULL)
                .stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e15 ? rounded.toPlainString() : rounded.toString();
    }

    /** Formats a difference, or a limit on one, to two digits. */
    static String brief(double value) {
        return value == 0 ? "0" : String.format(Locale.ROOT, "%.1e", value);
    }
}
