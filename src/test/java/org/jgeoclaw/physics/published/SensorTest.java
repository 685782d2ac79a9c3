package org.jgeoclaw.physics.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.jgeoclaw.physics.dispersive.Treatment;
import org.junit.jupiter.api.Test;

class SensorTest {
    @Test
    void itFallsFromOneToZeroAsAStepGrows() {
        assertEquals(1, sensor(-100.4, -99.6));
        assertEquals(0.5, sensor(-101.75, -98.25), 1e-12);
        assertEquals(0, sensor(-104, -96));
        assertEquals(1, sensor(0, 0));
    }

    private static double sensor(double left, double right) {
        return NormalSolver.smoothness(Treatment.Sensor.ON, left, right);
    }
}
