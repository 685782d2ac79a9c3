package org.jgeoclaw.io.write;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Rounds doubles to decimal digits, correctly and far more quickly than {@link BigDecimal} does. */
final class Decimal {
    /** The most digits that {@link #scaled} may return. */
    static final int MOST_DIGITS = 17;

    /** The largest power of ten, in size, that {@link #scaled} takes. */
    static final int GREATEST_POWER = 160;

    /** The powers of ten, computed as they are needed. Threads may race here, but they store equal values. */
    private static final @Nullable Power[] POWERS = new Power[2 * GREATEST_POWER + 1];

    /** A power of ten as the sum of two doubles. */
    private record Power(double high, double low) {}

    private Decimal() {}

    /** A positive value times a power of ten, rounded to the nearest whole number, or to the even one at a tie. */
    static long scaled(double value, int power) {
        Power ten = power(power);
        double high = value * ten.high;
        double low = Math.fma(value, ten.high, -high) + value * ten.low;
        double whole = Math.floor(high);
        double rest = (high - whole) + low;
        double rounded = Math.rint(rest);
        if (Math.abs(Math.abs(rest - rounded) - 0.5) < 1e-9) {
            return new BigDecimal(value)
                    .scaleByPowerOfTen(power)
                    .setScale(0, RoundingMode.HALF_EVEN)
                    .longValueExact();
        }
        return (long) whole + (long) rounded;
    }

    private static Power power(int exponent) {
        Power power = POWERS[exponent + GREATEST_POWER];
        if (power == null) {
            BigDecimal exact = BigDecimal.ONE.scaleByPowerOfTen(exponent);
            double high = exact.doubleValue();
            power = new Power(high, exact.subtract(new BigDecimal(high)).doubleValue());
            POWERS[exponent + GREATEST_POWER] = power;
        }
        return power;
    }
}
