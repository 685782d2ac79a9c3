package org.jgeoclaw.python.runtime.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The digits of a float, as CPython writes them. */
public final class FloatText {
    /** Two different decimals of this many digits never give the same normal double. */
    private static final int SAFE_DIGITS = 15;

    private FloatText() {}

    /** The shortest text that reads back as the same value. */
    public static String repr(double value) {
        return (isNegative(value) ? "-" : "") + magnitude(Math.abs(value), '\0', -1, false);
    }

    /** The shortest text that reads back as the same value, in single precision if {@code single} is true. */
    public static String repr(double value, boolean single) {
        if (!single || !Double.isFinite(value)) {
            return repr(value);
        }
        // The float's shortest decimal has so few digits that it is also the shortest for the nearest double, whose
        // formatting can therefore be reused.
        BigDecimal decimal = fewestDigits(Math.abs(value), 1, Float::parseFloat);
        return repr(Math.copySign(Double.parseDouble(decimal.toString()), value));
    }

    static boolean isNegative(double value) {
        return !Double.isNaN(value) && Math.copySign(1, value) < 0;
    }

    /**
     * Writes a value that is not negative.
     *
     * @param type 'e', 'f', 'g', or 0 for Python's default
     * @param precision negative for the type's default
     * @param alternate whether to keep the point and trailing zeros
     */
    static String magnitude(double value, char type, int precision, boolean alternate) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : "inf";
        }
        int digits = precision < 0 ? 6 : precision;
        if (type == 'f') {
            return fixed(new BigDecimal(value), digits, alternate);
        }
        if (type == 'e') {
            return scientific(rounded(value, digits + 1, RoundingMode.HALF_EVEN), digits, alternate);
        }
        boolean shortest = type == 0 && precision < 0;
        int significant = shortest ? 17 : Math.max(digits, 1);
        BigDecimal decimal = shortest ? shortest(value) : rounded(value, significant, RoundingMode.HALF_EVEN);
        int shown = alternate && !shortest
                ? significant
                : decimal.stripTrailingZeros().precision();
        int exponent = exponent(decimal);
        if (exponent < -4 || exponent >= (type == 0 ? significant - 1 : significant)) {
            return scientific(decimal, shown - 1, alternate);
        }
        return fixed(decimal, Math.max(shown - 1 - exponent, type == 0 ? 1 : 0), alternate);
    }

    private static BigDecimal rounded(double value, int digits, RoundingMode mode) {
        return new BigDecimal(value).round(new MathContext(digits, mode));
    }

    /**
     * The shortest decimal that reads back as a value. Before Java 19, {@link Double#toString} may give a digit too
     * many, or not the nearest last digit.
     */
    private static BigDecimal shortest(double value) {
        BigDecimal java = new BigDecimal(Double.toString(value)).stripTrailingZeros();
        boolean subnormal = value < Double.MIN_NORMAL;
        if (java.precision() <= SAFE_DIGITS && !subnormal) {
            return java;
        }
        return fewestDigits(value, subnormal ? 1 : SAFE_DIGITS, Double::parseDouble);
    }

    private static BigDecimal fewestDigits(double value, int least, ToDoubleFunction<String> reader) {
        for (int digits = least; ; digits++) {
            // Also try rounding up. The gap above a power of two is wider than the gap below, so the decimal above may
            // read back correctly when the nearest does not.
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal candidate = rounded(value, digits, mode);
                if (reader.applyAsDouble(candidate.toString()) == value) {
                    return candidate;
                }
            }
        }
    }

    private static int exponent(BigDecimal value) {
        return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
    }

    private static String fixed(BigDecimal value, int decimals, boolean point) {
        return value.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString() + (point && decimals == 0 ? "." : "");
    }

    private static String scientific(BigDecimal value, int decimals, boolean point) {
        int exponent = exponent(value);
        return fixed(value.scaleByPowerOfTen(-exponent), decimals, point)
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    /** Python 3's {@code round(value, decimals)}. */
    public static double round(double value, int decimals) {
        if (!Double.isFinite(value) || decimals > 400) {
            return value;
        }
        BigDecimal rounded = new BigDecimal(value).setScale(Math.max(decimals, -400), RoundingMode.HALF_EVEN);
        return Math.copySign(Double.parseDouble(rounded.toString()), value);
    }
}
