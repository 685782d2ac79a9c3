package org.jgeoclaw.waves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AiryWaveTest {
    @Property(tries = 50, seed = "1")
    void oneWaveStandsWithItsOwnFrequency(
            @ForAll @IntRange(min = 1, max = 15) int waves,
            @ForAll @IntRange(min = 32, max = 41) int points,
            @ForAll @DoubleRange(min = -30, max = 30) double x,
            @ForAll @DoubleRange(min = 0, max = 20) double time) {
        double k = 2 * Math.PI * waves / 50;
        double expected = Math.sin(k * x + 1) * Math.cos(Math.sqrt(9.81 * k * Math.tanh(3 * k)) * time);
        assertEquals(
                expected,
                AiryWave.fromSurface(9.81, 3, s -> Math.sin(k * s + 1), -20, 30, points)
                        .surface(x, time),
                1e-12);
        assertEquals(
                expected / Math.cosh(3 * k),
                AiryWave.fromUplift(9.81, 3, s -> Math.sin(k * s + 1), -20, 30, points)
                        .surface(x, time),
                1e-12);
    }

    @Test
    void aCellGainsWhatFlowsIntoIt() {
        AiryWave wave = AiryWave.fromSurface(9.81, 2, x -> Math.exp(-Math.pow(x - 1, 2)), -40, 40, 512);
        double gain = (wave.meanSurface(2, 5, 1.0001) - wave.meanSurface(2, 5, 0.9999)) * 3 / 0.0002;
        assertEquals(wave.discharge(2, 1) - wave.discharge(5, 1), gain, 1e-6);
    }

    @Test
    void anEmptyIntervalIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> AiryWave.fromSurface(9.81, 1, x -> 0, 1, 1, 8));
    }
}
