package org.jgeoclaw.io.write;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PrintfTest {
    private static String format(String format, double value) {
        StringBuilder text = new StringBuilder();
        new Printf(format).append(text, value);
        return text.toString();
    }

    @Test
    void layoutsAreThoseOfC() {
        assertEquals("-0.000", format("%.3f", -1e-9));
        assertEquals("0", format("%1i", -0.9));
        assertEquals("1.00e+01", format("%.2e", 9.996));
        assertEquals("-01.5E-300;", format("%010.1E;", -1.5e-300));
        assertEquals("2     ", format("%-6.0f", 2.5));
        assertEquals(
                "100000 1e+06 0.0001 0",
                format("%g ", 1e5) + format("%g ", 1e6) + format("%g ", 1e-4) + format("%g", 0));
        assertEquals("  nan", format("%5.1f", Double.NaN));
    }

    @Property(seed = "4", tries = 2000)
    void digitsAreCorrectlyRounded(@ForAll long seed, @ForAll @IntRange(max = 20) int decimals) {
        Random random = new Random(seed);
        double value = (random.nextBoolean() ? random.nextGaussian() : 1) * Math.pow(10, random.nextInt(60) - 30);
        BigDecimal exact = new BigDecimal(value);
        assertEquals(
                exact.setScale(decimals, RoundingMode.HALF_EVEN), new BigDecimal(format("%." + decimals + "f", value)));
        BigDecimal rounded = exact.round(new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
        String scientific = format("%." + decimals + "e", value);
        assertEquals(0, rounded.compareTo(new BigDecimal(scientific)), scientific);
        assertEquals(decimals + 1, new BigDecimal(scientific).precision(), scientific);
        assertEquals(value, Double.parseDouble(format("%r", value)));
    }
}
