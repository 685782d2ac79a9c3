package org.jgeoclaw.python.service;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jgeoclaw.terrain.Fault;

/** The uplift of a grid by many subfaults, at several times. Each row sums them in order, so threads change no bit. */
final class Rupture {
    /**
     * The numbers of one subfault: its count of corners, strike, dip, rake and slip. Then, for a triangle, its corners;
     * for a rectangle, the longitude and latitude of the middle of its bottom edge, the depth of its top edge, its
     * length and its width, and four unused.
     */
    private static final int RECORD = 14;

    private final double[] x;
    private final double[] y;
    private final Subfault[] subfaults;
    private final double[] fractions;
    private final int times;
    private final double[] uplift;

    private Rupture(Message request) {
        times = Integer.parseInt(request.word(1));
        x = request.array(0);
        y = request.array(1);
        subfaults = new Subfault[request.array(2).length / RECORD];
        for (int n = 0; n < subfaults.length; n++) {
            subfaults[n] = subfault(Arrays.copyOfRange(request.array(2), n * RECORD, (n + 1) * RECORD));
        }
        fractions = request.array(3);
        uplift = Grids.allocate(times, y.length, x.length);
    }

    /**
     * Takes the count of times; x; y; the subfaults; and for each of those, the fraction of its slip at each time.
     * Gives the uplift by time, row and column.
     */
    static Message uplift(Message request) {
        Rupture rupture = new Rupture(request);
        IntStream.range(0, rupture.y.length).parallel().forEach(rupture::sumRow);
        for (int n = 0; n < rupture.uplift.length; n++) {
            if (!Double.isFinite(rupture.uplift[n])) {
                throw new IllegalArgumentException("the uplift has no value at longitude "
                        + rupture.x[n % rupture.x.length] + ", latitude " + rupture.y[n / rupture.x.length % rupture.y.length]
                        + "; if a subfault meets the surface there, move the grid a little");
            }
        }
        return Message.reply(rupture.uplift);
    }

    private static Subfault subfault(double[] v) {
        return v[0] == 3
                ? new TriangularSubfault(Arrays.copyOfRange(v, 5, RECORD), v[1], v[2], v[3], v[4])
                : new RectangularSubfault(v[5], v[6], new Fault(0, 0, v[7], v[1], v[2], v[3], v[4], v[8], v[9]));
    }

    private void sumRow(int row) {
        double[] single = new double[x.length];
        for (int n = 0; n < subfaults.length; n++) {
            subfaults[n].uplift(x, y[row], single);
            for (int time = 0; time < times; time++) {
                if (fractions[n * times + time] != 0) {
                    add(fractions[n * times + time], single, (time * y.length + row) * x.length);
                }
            }
        }
    }

    private void add(double fraction, double[] single, int start) {
        for (int column = 0; column < single.length; column++) {
            uplift[start + column] += fraction * single[column];
        }
    }
}
