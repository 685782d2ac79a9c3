package org.jgeoclaw.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(tries = 3000, seed = "1")
    void anyPrintedNumberIsReadAsJavaReadsIt(
            @ForAll long seed, @ForAll @IntRange(max = 18) int decimals, @ForAll boolean fixed) {
        Random random = new Random(seed);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
        String word = String.format(Locale.ROOT, "%." + decimals + (fixed ? "f" : "e"), value);
        assertEquals(Double.parseDouble(word), Numbers.parse(word).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "1.5D3,1500",
        "1d-2,0.01",
        "+.5,0.5",
        "5.,5",
        "1.0+2,100",
        "0.1-100,1e-101",
        "-inf,-Infinity",
        "1e+99,1e99"
    })
    void fortranSpellingsAreUnderstood(String word, double value) {
        assertEquals(value, Numbers.parse(word).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1e", "1e+", "e5", "1.2.3", "0x10", "1f", "1;5", "None", "1_000"})
    void otherWordsAreNotNumbers(String word) {
        assertFalse(Numbers.isNumber(word));
    }
}
