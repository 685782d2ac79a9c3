package org.jgeoclaw.physics.storm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.grid.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StormTest {
    private static final Air AIR = new Air(1.15, 101300);
    private static final Ground GLOBE =
            new Ground(new Surface.Sphere(6367.5e3), 0, y -> 1.458e-4 * Math.sin(Math.toRadians(y)));
    private static final Ground PLANE = new Ground(new Surface.Plane(), 0, y -> 0);

    private static Fix fix(double time, double x, double y) {
        return new Fix(time, x, y, 45, 30e3, 95300, 1e7);
    }

    private static Storm storm(WindModel model, Ground ground, Storm.Timing timing, Fix... fixes) {
        return new Storm(new Track(List.of(fixes), ground), model, Storm.Spin.BY_HEMISPHERE, timing, AIR, ground);
    }

    /** Any strength from a calm to a record, and any speed from rest to more than its wind's. */
    private static Storm randomStorm(WindModel model, long seed, int hemisphere, double east) {
        Random random = new Random(seed);
        Fix[] fixes = new Fix[3];
        double pace = random.nextInt(3);
        for (int n = 0; n < fixes.length; n++) {
            fixes[n] = new Fix(
                    2e4 * n,
                    east + pace * random.nextDouble(),
                    hemisphere * (20 + pace * random.nextDouble()),
                    1 + 85 * random.nextDouble(),
                    5e3 + 3e5 * random.nextDouble(),
                    88000 + 14000 * random.nextDouble(),
                    1e5 + 5e5 * random.nextDouble());
        }
        return storm(model, GLOBE, Storm.Timing.PLAIN, fixes);
    }

    @Test
    void hollandsStormHasItsTextbookValuesAtTheRadiusOfGreatestWind() {
        Vortex vortex = storm(WindModel.HOLLAND_1980, PLANE, Storm.Timing.PLAIN, fix(0, 0, 0), fix(1, 0, 0))
                .at(0);
        assertEquals(new Weather(0, 0, 95300), vortex.at(0, 0));
        Weather east = vortex.at(30e3, 0);
        assertEquals(0, east.u(), 1e-12);
        assertEquals(0.88 * 45, east.v(), 1e-12);
        assertEquals(95300 + 6000 / Math.E, east.pressure(), 1e-9);
    }

    @Property(tries = 90, seed = "1")
    void aSouthernStormIsTheMirrorOfANorthernOneInAnyLongitudes(@ForAll WindModel model, @ForAll long seed) {
        Random random = new Random(~seed);
        double time = 5e4 * random.nextDouble();
        Storm northern = randomStorm(model, seed, 1, 179.5);
        Vortex north = northern.at(time);
        Vortex south = randomStorm(model, seed, -1, -180.5).at(time);
        Fix eye = northern.eye(time).fix();
        for (double away : new double[] {0, 1e-9, 0.1, 1, 8}) {
            double x = eye.x() + away * random.nextGaussian();
            double y = Math.abs(eye.y() + away * random.nextGaussian());
            Weather a = north.at(x, y);
            Weather b = south.at(x, -y);
            assertTrue(Double.isFinite(a.u() + a.v()) && a.pressure() > 87999 && a.pressure() < 102101, a::toString);
            if (away >= 0.1) {
                assertArrayEquals(
                        new double[] {a.u(), a.v(), a.pressure()}, new double[] {b.u(), -b.v(), b.pressure()}, 1e-5);
            }
        }
    }

    @Test
    void aTrackCrossesTheDateLineAndGoesOnAfterItsEnd() {
        Track track = new Track(List.of(fix(0, 179, 0), fix(1e4, -179, 0)), GLOBE);
        assertEquals(180, track.at(5e3).fix().x(), 1e-12);
        assertEquals(Math.toRadians(2) * 6367.5e3 / 1e4, track.at(5e3).u(), 1e-9);
        assertEquals(183, track.at(2e4).fix().x(), 1e-9);
        Eye flat = new Track(List.of(fix(0, 0, 0), fix(100, 300, 400)), PLANE).at(300);
        assertEquals(new Eye(fix(300, 900, 1200), 3, 4, 0), flat);
    }

    @Test
    void theTimeScaleSlowsTheTrackAndTheRampsFadeTheStorm() {
        Fix[] fixes = {fix(0, 0, 0), fix(1000, 5000, 0)};
        Storm timed = storm(WindModel.HOLLAND_1980, PLANE, new Storm.Timing(2, 0, 400, 2000, 600), fixes);
        Storm plain = storm(WindModel.HOLLAND_1980, PLANE, Storm.Timing.PLAIN, fixes);
        for (double[] timeAndShare : new double[][] {{0, 0}, {200, 0.5}, {1000, 1}, {1800, 0.25}, {2000, 0}}) {
            Weather whole = plain.at(timeAndShare[0] / 2).at(4e4, 1e4);
            Weather faded = timed.at(timeAndShare[0]).at(4e4, 1e4);
            assertEquals(timeAndShare[1] * whole.v(), faded.v(), 1e-12);
            assertEquals(timeAndShare[1] * (whole.pressure() - 101300), faded.pressure() - 101300, 1e-9);
        }
    }

    @Test
    void theMergedProfileSolvesItsEquations() {
        double f = 5e-5;
        MergedProfile profile = new MergedProfile(fix(0, 0, 0), AIR, f, 1);
        assertEquals(45, profile.at(30e3, f).swirl(), 2e-3);
        assertEquals(-6000, profile.at(0, f).anomaly(), 1e-9);
        double end = 30e3;
        while (profile.at(end, f).swirl() > 0) {
            end += 10;
        }
        double step = 2e3;
        double density = Double.NaN;
        for (double r : new double[] {0.5 * end, 0.7 * end, 0.9 * end, 40e3}) {
            RadialProfile.Ring in = profile.at(r - step, f);
            RadialProfile.Ring out = profile.at(r + step, f);
            double v = profile.at(r, f).swirl();
            if (r > 40e3) {
                double growth = ((r + step) * out.swirl() - (r - step) * in.swirl()) / (2 * step) + f * r;
                assertEquals(1, growth * (end * end - r * r) / (r * v * r * v), 1e-3);
            }
            // In gradient balance, for whatever density gives the central pressure.
            double implied = (out.anomaly() - in.anomaly()) / (2 * step) / (v * v / r + f * v);
            density = Double.isNaN(density) ? implied : density;
            assertEquals(1, implied / density, 2e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "NONE,30,0,0", "GARRATT,10,0,1.42", "GARRATT,60,0,3.5", "POWELL,10,77,1.42", "POWELL,40,90,2.5",
                "POWELL,50,90,3",
        "POWELL,40,200,1.5", "POWELL,20,300,1.8", "POWELL,30,300,4.5", "POWELL,50,360,1", "POWELL,30,20,3.25",
                "POWELL,50,150,2"
    })
    void dragLawsHaveTheirValuesInThousandths(DragLaw law, double speed, double angle, double expected) {
        assertEquals(expected, 1000 * law.coefficient(speed, angle), 1e-12);
    }
}
