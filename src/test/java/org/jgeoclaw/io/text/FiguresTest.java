package org.jgeoclaw.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({
        "111133.8, 111134",
        "0.25, 0.25",
        "-0.0, 0",
        "1200, 1200",
        "99999.7, 100000",
        "1.5e-9, 1.5e-9",
        "1e30, 1e+30"
    })
    void aNumberIsWrittenAsAPersonWould(double value, String text) {
        assertEquals(text, Figures.of(value, 5));
    }

    @Property(tries = 200, seed = "1")
    void itKeepsItsDigits(@ForAll float digits, @ForAll byte exponent) {
        double value = Math.scalb((double) digits, exponent);
        assertEquals(value, Double.parseDouble(Figures.of(value, 5)), 5e-5 * Math.abs(value));
    }
}
