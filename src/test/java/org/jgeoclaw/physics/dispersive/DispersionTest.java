package org.jgeoclaw.physics.dispersive;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.RuledRectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispersionTest {
    @ParameterizedTest
    @CsvSource({"LINEAR,0.25", "TANH,0.0066928509", "CUBIC,0.15625", "LATE,0.0002417148", "EARLY,0.8238008476"})
    void theWeightRisesAlongItsRamp(Dispersion.Ramp ramp, double aQuarterOfTheWay) {
        Dispersion dispersion = new Dispersion(3, 10, 30, ramp, List.of());
        assertEquals(0, dispersion.weight(9.99, 0, 0));
        assertEquals(aQuarterOfTheWay, dispersion.weight(15, 0, 0), 1e-9);
        assertEquals(1, dispersion.weight(30, 0, 0));
    }

    @Test
    void aForcedRegionIsShallowWaterAtAnyDepth() {
        Dispersion dispersion =
                new Dispersion(3, 1, 1, Dispersion.Ramp.LINEAR, List.of(RuledRectangle.of(new Rectangle(0, 2, 0, 2))));
        assertEquals(0, dispersion.weight(1000, 1, 1));
        assertEquals(1, dispersion.weight(1000, 3, 1));
    }

    @Test
    void aFittedAlphaFallsWithTheWidthOfACellUntilThatIsSwe() {
        Dispersion given = Dispersion.deeperThan(20, 2);
        Dispersion fitted =
                given.with(0, new Treatment(Variant.CONSISTENT, Treatment.Sensor.ON, false, false, true, true));
        assertEquals(2, fitted.alphaAt(4000, 100));
        assertEquals(1, fitted.alphaAt(4000, 6000), 1e-15);
        assertEquals(0, fitted.alphaAt(4000, 41000));
        assertEquals(2, given.alphaAt(4000, 41000));
    }
}
