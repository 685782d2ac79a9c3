package org.jgeoclaw.python.array;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Reals as Python 3 prints them. Java 17's own conversion sometimes gives a digit too many. */
public final class Digits {
    private static final List<RoundingMode> NEAREST_FIRST = List.of(RoundingMode.HALF_EVEN, RoundingMode.UP);

    private Digits() {}

    /** The fewest digits that read back as the same double, or as the same float. */
    public static String shortest(double value, boolean single) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal decimal = decimal(Math.abs(value), single).stripTrailingZeros();
        String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -4 && exponent < 16) {
            return sign + decimal.toPlainString() + (decimal.scale() > 0 ? "" : ".0");
        }
        return sign
                + decimal.scaleByPowerOfTen(-exponent).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static BigDecimal decimal(double value, boolean single) {
        BigDecimal exact = new BigDecimal(value);
        // Any decimal this short survives the round trip, so fewer digits show as trailing zeros.
        int safe = single ? (value < Float.MIN_NORMAL ? 1 : 6) : (value < Double.MIN_NORMAL ? 1 : 15);
        for (int digits = safe; ; digits++) {
            // At a power of two the gap above is the wider, so the farther neighbour may be the one that reads back.
            for (RoundingMode mode : NEAREST_FIRST) {
                BigDecimal rounded = exact.round(new MathContext(digits, mode));
                String text = rounded.toString();
                if ((single ? Float.parseFloat(text) : Double.parseDouble(text)) == value) {
                    return rounded;
                }
            }
        }
    }
}
