package org.jgeoclaw.python.runtime.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FloatTextTest {
    /** Multiplying spreads jqwik's mostly small numbers over all bit patterns. */
    private static double spread(long seed) {
        double value = Double.longBitsToDouble(seed * 0x9E3779B97F4A7C15L);
        Assume.that(Double.isFinite(value));
        return value;
    }

    private static void assertShortest(double value) {
        String text = FloatText.repr(value);
        assertEquals(value, Double.parseDouble(text));
        int fewer = new BigDecimal(text).stripTrailingZeros().precision() - 1;
        for (RoundingMode mode : fewer == 0 ? List.<RoundingMode>of() : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
            BigDecimal shorter = new BigDecimal(value).round(new MathContext(fewer, mode));
            assertNotEquals(value, Double.parseDouble(shorter.toString()), text);
        }
    }

    @Property(seed = "1", tries = 2000)
    void reprIsTheShortestThatReadsBack(@ForAll long seed) {
        assertShortest(spread(seed));
    }

    @Example
    void soItIsForPowersOfTwo() {
        for (int power = -1074; power < 1024; power++) {
            assertShortest(Math.scalb(1.0, power));
        }
    }

    @Property(seed = "2", tries = 1000)
    void aFormatIsWithinHalfOfItsLastDigit(@ForAll long seed, @ForAll @IntRange(max = 20) int precision) {
        double value = spread(seed);
        for (String type : List.of("e", "f", "g")) {
            BigDecimal shown =
                    new BigDecimal(FormatSpec.parse("#." + precision + type).format(value));
            BigDecimal error = shown.subtract(new BigDecimal(value)).abs();
            assertTrue(error.add(error).compareTo(shown.ulp()) <= 0, shown + " for " + value);
        }
    }

    @Example
    void theLayoutIsPythons() {
        assertEquals(
                List.of("1e+16", "1000000000000000.0", "0.0001", "1e-05", "-0.0", "5e-324"),
                List.of(1e16, 1e15, 1e-4, 1e-5, -0.0, Double.MIN_VALUE).stream()
                        .map(FloatText::repr)
                        .toList());
        assertEquals("2e+23", FloatText.repr(Double.parseDouble("2e23")));
        assertEquals("-0,001,234.50", FormatSpec.parse("013,.2f").format(-1234.5));
        assertEquals("0.0", FormatSpec.parse("z.1f").format(-0.01));
        assertEquals(2.67, FloatText.round(2.675, 2));
    }
}
