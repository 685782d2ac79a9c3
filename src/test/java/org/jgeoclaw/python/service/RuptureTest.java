package org.jgeoclaw.python.service;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.terrain.okada.Fault;
import org.jgeoclaw.terrain.okada.RectangularSubfault;
import org.jgeoclaw.terrain.okada.Subfault;
import org.jgeoclaw.terrain.okada.TriangularSubfault;

class RuptureTest {
    private static double between(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** Of unit slip. A quarter are vertical, and a quarter meet the surface. */
    private static Fault anyFault(Random random) {
        return new Fault(
                0,
                0,
                random.nextInt(4) == 0 ? 0 : between(random, 10, 1e5),
                360 * random.nextDouble(),
                random.nextInt(4) == 0 ? 90 : 0.5 + 89 * random.nextDouble(),
                360 * random.nextDouble(),
                1,
                between(random, 1e3, 3e5),
                between(random, 1e3, 1e5));
    }

    @Property(seed = "1", tries = 300)
    void theRearrangedFormulasAreOkadas(@ForAll long seed) {
        Random random = new Random(seed);
        Fault fault = anyFault(random);
        RectangularSubfault subfault = new RectangularSubfault(0, 0, fault);
        for (int n = 0; n < 200; n++) {
            double distance = Math.hypot(fault.length(), fault.width()) * between(random, 0.3, n % 2 == 0 ? 1.2 : 100);
            double angle = 2 * Math.PI * random.nextDouble();
            double x = n % 10 == 0 ? 0 : fault.length() / 2 + distance * Math.cos(angle);
            double y = distance * Math.sin(angle);
            assertEquals(fault.localUplift(x, y), subfault.localUplift(x, y), 1e-10, fault + " at " + x + ", " + y);
        }
    }

    /** On the equator, where the two shapes scale longitudes alike. */
    @Property(seed = "2", tries = 200)
    void twoTrianglesMakeARectangle(@ForAll long seed) {
        Random random = new Random(seed);
        Fault fault = anyFault(random);
        double[] a = corner(fault, -0.5, 0);
        double[] b = corner(fault, 0.5, 0);
        double[] c = corner(fault, 0.5, 1);
        double[] d = corner(fault, -0.5, 1);
        double[] x = random.doubles(20, -1, 1).toArray();
        double[] expected = row(new RectangularSubfault(0, 0, fault), x, 0);
        double[] first = row(triangle(fault, a, b, c), x, 0);
        double[] second = row(triangle(fault, a, d, c), x, 0);
        Arrays.setAll(first, n -> first[n] + second[n]);
        // What is left is the cosine of the centroids' latitudes.
        assertArrayEquals(expected, first, 1e-4, fault.toString());
    }

    private static double[] corner(Fault fault, double along, double up) {
        double strike = Math.toRadians(fault.strike());
        double dip = Math.toRadians(fault.dip());
        double run = up * fault.width() * Math.cos(dip);
        return new double[] {
            (along * fault.length() * Math.sin(strike) - run * Math.cos(strike)) / Subfault.EARTH.meridianScale(),
            (along * fault.length() * Math.cos(strike) + run * Math.sin(strike)) / Subfault.EARTH.meridianScale(),
            fault.depth() + (1 - up) * fault.width() * Math.sin(dip)
        };
    }

    private static Subfault triangle(Fault fault, double[]... corners) {
        double[] flat = Arrays.stream(corners).flatMapToDouble(Arrays::stream).toArray();
        return new TriangularSubfault(flat, fault.strike(), fault.dip(), fault.rake(), fault.slip());
    }

    private static double[] row(Subfault subfault, double[] x, double y) {
        double[] uplift = new double[x.length];
        subfault.uplift(x, y, uplift);
        return uplift;
    }

    @Property(seed = "3", tries = 150)
    void nodesGiveWhatEachPointWouldToAHundredMillionthOfTheSlip(@ForAll long seed) {
        Random random = new Random(seed);
        Fault fault = anyFault(random);
        double latitude = 140 * random.nextDouble() - 70;
        double[][] corners = {corner(fault, -0.5, 0), corner(fault, 0.5, 0), corner(fault, 0.2, 1)};
        for (double[] corner : corners) {
            corner[1] += latitude;
        }
        Subfault subfault = random.nextInt(4) == 0 && fault.dip() < 90
                ? triangle(fault, corners)
                : new RectangularSubfault(random.nextBoolean() ? 0 : 360, latitude, fault);
        double[] x = axis(random, 0, between(random, 0.01, 100));
        double[] y = axis(random, latitude, between(random, 0.01, 12));
        Rupture.Source source = new Rupture.Source(subfault, new double[] {0, 1});

        double[] uplift = Rupture.uplift(List.of(source), 2, x, y);
        assertArrayEquals(new double[x.length * y.length], Arrays.copyOf(uplift, x.length * y.length));
        for (int row = 0; row < y.length; row++) {
            int start = (y.length + row) * x.length;
            assertArrayEquals(row(subfault, x, y[row]), Arrays.copyOfRange(uplift, start, start + x.length), 1e-8);
        }
    }

    private static double[] axis(Random random, double near, double extent) {
        double[] points = new double[2 + random.nextInt(120)];
        double start = near - extent * (2 * random.nextDouble() - 0.5);
        Arrays.setAll(points, n -> start + extent * n / points.length);
        return points;
    }
}
