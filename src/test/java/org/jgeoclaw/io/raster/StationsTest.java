package org.jgeoclaw.io.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StationsTest {
    private static Stations wholeNumbers(int count) {
        return Stations.of(IntStream.range(0, count).asDoubleStream().toArray());
    }

    @Property(seed = "5", tries = 300)
    void aSelectionIsAlignedAndReachesAsFarAsItMay(
            @ForAll @IntRange(min = 30, max = 50) int from,
            @ForAll @IntRange(min = 6, max = 20) int length,
            @ForAll @IntRange(min = 1, max = 6) int stride,
            @ForAll @IntRange(min = -9, max = 9) int anchor,
            @ForAll @IntRange(max = 4) int buffer) {
        Stations kept = wholeNumbers(100).select(from, from + length, stride, anchor, buffer);
        int[] expected = IntStream.rangeClosed(from - buffer * stride, from + length + buffer * stride)
                .filter(n -> Math.floorMod(n - anchor, stride) == 0)
                .toArray();
        assertArrayEquals(expected, kept.indices());
    }

    @Property(seed = "6", tries = 200)
    void unrolledLongitudesAreEvenAndNameThePointsThatTheyRepeat(
            @ForAll @IntRange(min = -700, max = 300) int west,
            @ForAll @IntRange(min = 1, max = 400) int width,
            @ForAll @IntRange(max = 2) int repeated) {
        Stations all = wholeNumbers(360 + repeated).unrolled(360, west, west + width);
        assertTrue(all.least() <= west && all.greatest() >= west + width);
        for (int k = 0; k < all.count(); k++) {
            assertEquals(all.least() + k, all.places()[k]);
            assertEquals(0, Math.floorMod((int) all.places()[k] - all.indices()[k], 360));
        }
    }
}
