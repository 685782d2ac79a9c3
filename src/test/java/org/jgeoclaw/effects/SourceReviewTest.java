package org.jgeoclaw.effects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.jgeoclaw.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceReviewTest {
    private static final String CHILE = "--longitude=-72.668 --latitude=-35.826 --depth=35e3 --strike=16 --dip=14"
            + " --rake=104 --slip=15 --length=450e3 --width=100e3 --extent=-77,-67,-40,-30 --spacing=0.1";

    @TempDir
    Path directory;

    private Invocation okada(String options) {
        Object[] words = ("okada FILE " + options).split(" ", -1);
        words[1] = directory.resolve("quake.dtt3").toString();
        return Invocation.of(words).succeeds();
    }

    /** The moment is 4e10 x 450e3 x 100e3 x 15 = 2.7e22 N m. */
    @Test
    void theMagnitudeAndTheUpliftArePrinted() {
        Invocation made = okada(CHILE);
        assertEquals("", made.err());
        assertTrue(made.out().matches(".*Mw 8.92, .* up to 5.2\\d? m, .* up to 2.4\\d? m\\R"), made.out());
        assertEquals("", okada(CHILE.replace("-72.668", "287.332")).err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            450e3 --width=100e3|450 --width=100|a fault of 450 by 100 m, which is too small
            450e3|450e6|larger than any
            35e3|35|--depth puts the fault's top 35 m below
            slip=15|slip=1500|not centimetres
            slip=15|slip=0|has no effect
            -72.668 --latitude=-35.826|-35.826 --latitude=-72.668|may be swapped
            -40,-30|-36.5,-30|cuts the displacement off
            spacing=0.1|spacing=1.25|--spacing puts the points
            """)
    void aSlipOfThePenIsPointedOut(String right, String wrong, String warning) {
        String err = okada(CHILE.replace(right, wrong)).err();
        assertTrue(err.startsWith("warning: ") && err.contains(warning), err);
    }
}
