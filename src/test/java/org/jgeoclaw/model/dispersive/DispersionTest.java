package org.jgeoclaw.model.dispersive;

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
    void theSensorFallsFromOneToZeroAsAStepGrows() {
        assertEquals(1, sensor(-100.4, -99.6));
        assertEquals(0.5, sensor(-101.75, -98.25), 1e-12);
        assertEquals(0, sensor(-104, -96));
        assertEquals(1, sensor(0, 0));
    }

    private static double sensor(double left, double right) {
        return NormalSolver.sensor(Treatment.PUBLISHED, right - left, left, right);
    }
}
