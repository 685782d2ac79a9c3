package org.jgeoclaw.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people to read: without trailing zeros, and with an exponent only if they are extreme. */
public final class Figures {
    private Figures() {}

    /** Formats a number with enough digits for a time or a coordinate. */
    public static String of(double value) {
        return of(value, 8);
    }

    /** Formats a number to the given significant digits, or with all its digits before the point if those are more. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-5 || size >= 1e10)) {
            return rounded.toString().replace('E', 'e');
        }
        return (rounded.scale() < 0 ? exact.setScale(0, RoundingMode.HALF_UP) : rounded).toPlainString();
    }
}
