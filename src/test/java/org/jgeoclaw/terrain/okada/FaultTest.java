package org.jgeoclaw.terrain.okada;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.jgeoclaw.grid.Surface;
import org.junit.jupiter.api.Test;

class FaultTest {
    private static Fault buried(double dip, double rake) {
        return new Fault(0, 0, 4 - 2 * Math.sin(Math.toRadians(dip)), 0, dip, rake, 1, 3, 2);
    }

    /** Case 2 of the checklist in Okada's Table 2. */
    @Test
    void upliftHasOkadasOwnValues() {
        assertEquals(-2.747e-3, buried(70, 0).localUplift(2, 3), 5e-7);
        assertEquals(-3.564e-2, buried(70, 90).localUplift(2, 3), 5e-6);
    }

    @Test
    void aVerticalFaultIsTheLimitOfSteepOnes() {
        for (double rake : new double[] {0, 90}) {
            assertEquals(
                    buried(89.999, rake).localUplift(2, 3), buried(90, rake).localUplift(2, 3), 2e-6);
        }
    }

    @Test
    void aThrustLiftsItsHangingWallInEitherLongitudeConvention() {
        Fault thrust = new Fault(-72, -35, 5e3, 0, 20, 90, 10, 200e3, 80e3);
        Surface.Sphere earth = new Surface.Sphere(6367.5e3);
        assertTrue(thrust.uplift(-71.9, -35, earth) > 3);
        assertTrue(thrust.uplift(-70.9, -35, earth) < -0.5);
        assertEquals(thrust.uplift(-71.9, -35, earth), thrust.uplift(288.1, -35, earth), 1e-9);
    }
}
