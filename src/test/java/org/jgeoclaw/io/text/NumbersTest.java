package org.jgeoclaw.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    /** The file is longer than a buffer, and ends in a word that is nearly a number. */
    @Property(tries = 30, seed = "2")
    void aLongFileGivesEachValueWithItsLine(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String[] gaps = {" ", " ", " ", "   ", " ".repeat(37), "\t", ",", "\n", "\r\n", "\r", " \n ", "\r \n", " # 1\n"
        };
        StringBuilder text = new StringBuilder();
        double[] values = new double[6000];
        long[] lines = new long[values.length + 1];
        lines[0] = 1;
        for (int n = 0; n < values.length; n++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(18) - 4);
            String word =
                    String.format(Locale.ROOT, "%." + random.nextInt(12) + "fffe".charAt(random.nextInt(4)), value);
            String gap = gaps[random.nextInt(gaps.length)];
            values[n] = Double.parseDouble(word);
            lines[n + 1] = lines[n] + (gap + ".").lines().count() - 1;
            text.append(word).append(gap);
        }
        String bad = List.of("-", ".", "-.", "1.2.3", "12x", "--1").get(random.nextInt(6));
        Path path = Files.createTempFile("numbers", ".txt");
        Files.writeString(path, text + bad + " 0".repeat(300));
        try (TextFile file = TextFile.open(path)) {
            for (int n = 0; n < values.length; n++) {
                assertTrue(file.nextNumber());
                assertEquals(values[n], file.number());
                assertEquals(lines[n], file.line());
            }
            String message =
                    assertThrows(InputException.class, file::nextNumber).getMessage();
            assertTrue(message.contains("'" + bad + "' is not a number"), message);
            assertEquals(lines[values.length], file.line());
        } finally {
            Files.delete(path);
        }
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
