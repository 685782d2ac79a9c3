package org.jgeoclaw.io.write;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgeoclaw.scenario.OutputPlan.NumberFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BytesTest {
    private static String text(double value, NumberFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Bytes(1).real(value, format).writeTo(out);
        return out.toString(StandardCharsets.US_ASCII);
    }

    @ParameterizedTest
    @CsvSource({
        "0,EXPONENT,15,7,'  0.0000000E+00'",
        "-0.0,EXPONENT,15,7,'  0.0000000E+00'",
        "-12.5,EXPONENT,15,7,' -0.1250000E+02'",
        "0.99999996,EXPONENT,15,7,'  0.1000000E+01'",
        "0.125,EXPONENT,10,2,'  0.12E+00'",
        "0.1,EXPONENT,26,16,'    0.1000000000000000E+00'",
        "1e200,EXPONENT,15,7,' 0.1000000E+201'",
        "12.5,DOUBLE_EXPONENT,12,3,'   0.125D+02'",
        "12.5,SCIENTIFIC,12,3,'   1.250E+01'",
        "-12.5,FIXED,9,3,'  -12.500'",
        "-12.5,FIXED,4,3,' -12.500'"
    })
    void numbersLookAsFortransDo(double value, NumberFormat.Style style, int width, int decimals, String expected)
            throws IOException {
        assertEquals(expected, text(value, new NumberFormat(style, width, decimals)));
    }

    @Property(tries = 20_000, seed = "1")
    void theQuickPathRoundsAsExactArithmeticDoes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 17) int decimals)
            throws IOException {
        Random random = new Random(seed);
        double power = Math.pow(10, random.nextInt(180) - 90);
        double value =
                switch (random.nextInt(4)) {
                    case 0 -> Math.nextDown(power);
                    case 1 -> random.nextInt(4096) / 1024.0; // exact ties
                    default -> random.nextGaussian() * power;
                };
        NumberFormat format = Bytes.exponentFormat(26, decimals);
        assertEquals(Bytes.spell(value, format), text(value, format).strip());
    }
}
