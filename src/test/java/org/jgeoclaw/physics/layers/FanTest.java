package org.jgeoclaw.physics.layers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.model.Water;

class FanTest {
    private static final double G = 9.81;
    private static final double RATIO = 0.9;

    private static Fan fan() {
        return new Fan(new TwoLayers(
                new Water(G, 0, 1e-3, Double.POSITIVE_INFINITY),
                new TwoLayers.Layer(RATIO, 0, 1),
                new TwoLayers.Layer(1, -1, 1),
                Eigenspace.EXACT,
                Eigenspace.LINEARISED,
                1,
                true));
    }

    /** Its shear is well within the range in which the equations are hyperbolic. */
    private static Column column(Random random) {
        double u = random.nextDouble(-2, 2);
        return new Column(
                random.nextDouble(1, 500),
                u,
                random.nextDouble(-2, 2),
                random.nextDouble(1, 500),
                u + random.nextDouble(-0.5, 0.5),
                random.nextDouble(-2, 2));
    }

    @Property(seed = "1", tries = 200)
    void theWavesAddUpToTheJump(@ForAll long seed, @ForAll Eigenspace eigenspace) {
        Random random = new Random(seed);
        Fan fan = fan();
        fan.open(eigenspace, column(random), column(random));
        Arrays.setAll(fan.jump, field -> random.nextGaussian());
        assertTrue(fan.split());
        for (int field = 0; field < Fan.FIELDS; field++) {
            double sum = 0;
            for (int wave = 0; wave < Fan.WAVES; wave++) {
                sum += fan.part(wave, field);
            }
            assertEquals(fan.jump[field], sum, 1e-9);
        }
    }

    @Property(seed = "2", tries = 200)
    void exactWavesAreEigenvectorsOfTheEquations(@ForAll long seed) {
        Random random = new Random(seed);
        Column c = column(random);
        Fan fan = fan();
        fan.open(Eigenspace.EXACT, c, c);
        Arrays.setAll(fan.jump, field -> random.nextGaussian());
        assertTrue(fan.split());
        for (int wave = 0; wave < Fan.WAVES; wave++) {
            double h1 = fan.part(wave, 0);
            double h2 = fan.part(wave, 3);
            double upper = 2 * c.u1() * fan.part(wave, 1) - c.u1() * c.u1() * h1 + G * c.h1() * (h1 + h2);
            double lower = 2 * c.u2() * fan.part(wave, 4) - c.u2() * c.u2() * h2 + G * c.h2() * (RATIO * h1 + h2);
            assertEquals(upper, fan.speed(wave) * fan.part(wave, 1), 1e-7);
            assertEquals(lower, fan.speed(wave) * fan.part(wave, 4), 1e-7);
        }
    }
}
