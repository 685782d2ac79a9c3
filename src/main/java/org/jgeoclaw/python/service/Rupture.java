package org.jgeoclaw.python.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.RecursiveAction;
import org.jgeoclaw.terrain.okada.Fault;
import org.jgeoclaw.terrain.okada.RectangularSubfault;
import org.jgeoclaw.terrain.okada.Subfault;
import org.jgeoclaw.terrain.okada.TriangularSubfault;

/**
 * The uplift of a grid by many subfaults, at several times.
 *
 * <p>The grid is halved again and again. Over a box that is well clear of a subfault, the uplift is so smooth that its
 * values at Chebyshev nodes determine it to within 1e-8 of the slip. Such subfaults are therefore summed only at the
 * nodes, and only the nearer ones are passed on to the halves. Boxes and sums have a fixed order, so the result is the
 * same to the last bit with any number of threads.
 */
final class Rupture {
    /**
     * How many numbers describe one subfault. They start with its count of corners, strike, dip, rake and slip. For a
     * triangle, its corners follow. For a rectangle, there follow the longitude and latitude of the middle of its
     * bottom edge, the depth of its top edge, its length, its width, and four unused numbers.
     */
    private static final int RECORD = 14;

    /**
     * A subfault is clear of a box if it is this many half-sides away. The error then falls 3.3-fold with each node.
     */
    private static final double CLEARANCE = 1.5;

    /** The greatest half-side, in degrees, of a box that is flat enough for that estimate. */
    private static final double FLAT = 10;

    /** A box with fewer points than this is summed directly, since interpolating from nodes would gain too little. */
    private static final int FEWEST_POINTS = 3 * Span.NODES * Span.NODES / 2;

    /** A subfault, with the fraction of its slip that has happened by each time. */
    static final class Source {
        private final Subfault subfault;
        private final Subfault.Reach reach;
        private final double[] fractions;

        Source(Subfault subfault, double[] fractions) {
            this.subfault = subfault;
            this.fractions = fractions;
            reach = subfault.reach();
        }
    }

    private final int times;
    private final int rows;
    private final int columns;
    private final double[] uplift;

    private Rupture(int times, int rows, int columns) {
        this.times = times;
        this.rows = rows;
        this.columns = columns;
        uplift = Grids.allocate(times, rows, columns);
    }

    /**
     * Takes the number of times, and arrays of x, y, the subfaults and their fractions of slip. Gives the uplift by
     * time, row and column.
     */
    static Message uplift(Message request) {
        int times = Integer.parseInt(request.word(1));
        List<Source> sources = new ArrayList<>();
        for (int n = 0; n < request.array(2).length / RECORD; n++) {
            Subfault subfault = subfault(Arrays.copyOfRange(request.array(2), n * RECORD, (n + 1) * RECORD));
            double[] fractions = Arrays.copyOfRange(request.array(3), n * times, (n + 1) * times);
            sources.add(new Source(subfault, fractions));
        }
        return Message.reply(uplift(sources, times, request.array(0), request.array(1)));
    }

    static double[] uplift(List<Source> sources, int times, double[] x, double[] y) {
        Rupture rupture = new Rupture(times, y.length, x.length);
        rupture.new Box(new Span(0, x), new Span(0, y), sources).invoke();
        for (int n = 0; n < rupture.uplift.length; n++) {
            if (!Double.isFinite(rupture.uplift[n])) {
                throw new IllegalArgumentException("the uplift has no value at longitude " + x[n % x.length]
                        + ", latitude " + y[n / x.length % y.length]
                        + "; if a subfault meets the surface there, move the grid a little");
            }
        }
        return rupture.uplift;
    }

    private static Subfault subfault(double[] v) {
        return v[0] == 3
                ? new TriangularSubfault(Arrays.copyOfRange(v, 5, RECORD), v[1], v[2], v[3], v[4])
                : new RectangularSubfault(v[5], v[6], new Fault(0, 0, v[7], v[1], v[2], v[3], v[4], v[8], v[9]));
    }

    /** Sums the uplift of some subfaults at the given points, by time, row and column. */
    private double[][][] sum(List<Source> sources, double[] x, double[] y) {
        double[][][] sums = new double[times][y.length][x.length];
        double[] single = new double[x.length];
        for (Source source : sources) {
            for (int row = 0; row < y.length; row++) {
                source.subfault.uplift(x, y[row], single);
                for (int time = 0; time < times; time++) {
                    add(source.fractions[time], single, sums[time][row], 0);
                }
            }
        }
        return sums;
    }

    private static void add(double factor, double[] terms, double[] sums, int start) {
        for (int n = 0; factor != 0 && n < terms.length; n++) {
            sums[start + n] += factor * terms[n];
        }
    }

    @SuppressWarnings("serial")
    private final class Box extends RecursiveAction {
        private final Span x;
        private final Span y;
        private final List<Source> sources;

        Box(Span x, Span y, List<Source> sources) {
            this.x = x;
            this.y = y;
            this.sources = sources;
        }

        @Override
        protected void compute() {
            if (x.points().length * y.points().length < FEWEST_POINTS) {
                addAtPoints();
                return;
            }
            List<Source> clear = new ArrayList<>();
            List<Source> near = new ArrayList<>();
            for (Source source : sources) {
                (isClear(source.reach) ? clear : near).add(source);
            }
            if (!clear.isEmpty()) {
                addFromNodes(clear);
            }
            if (near.isEmpty()) {
                return;
            }
            double width = x.half() * Math.cos(Math.toRadians(y.middle()));
            if (y.isShort() || (!x.isShort() && width > y.half())) {
                invokeAll(new Box(x.part(false), y, near), new Box(x.part(true), y, near));
            } else {
                invokeAll(new Box(x, y.part(false), near), new Box(x, y.part(true), near));
            }
        }

        private boolean isClear(Subfault.Reach reach) {
            double east = Math.abs(Subfault.east(x.middle(), reach.longitude()));
            if (east + x.half() >= 180 || Math.max(x.half(), y.half()) > FLAT || x.isCrowded() || y.isCrowded()) {
                return false;
            }
            // To be safe, measure distances with the shortest degree of longitude nearby, and the box's sides with the
            // longest.
            double poleward = Math.max(Math.abs(y.middle()) + y.half(), Math.abs(reach.latitude()));
            double equatorward = Math.min(Math.abs(y.middle()) - y.half(), Math.abs(reach.latitude()));
            double dx = Math.max(0, east - x.half()) * Subfault.EARTH.parallelScale(Math.min(90, poleward));
            double dy =
                    Math.max(0, Math.abs(y.middle() - reach.latitude()) - y.half()) * Subfault.EARTH.meridianScale();
            double gap = Math.max(0, Math.sqrt(dx * dx + dy * dy) - reach.radius());
            // Far east or west of a subfault, a step north also changes the distance east.
            double shear = Math.toRadians(east + x.half());
            double half = Math.max(
                    x.isShort() ? 0 : x.half() * Subfault.EARTH.parallelScale(Math.max(0, equatorward)),
                    y.isShort() ? 0 : y.half() * Subfault.EARTH.meridianScale() * Math.sqrt(1 + shear * shear));
            return Double.isFinite(reach.radius())
                    && Math.sqrt(gap * gap + reach.depth() * reach.depth()) > CLEARANCE * half;
        }

        private void addAtPoints() {
            double[][][] sums = sum(sources, x.points(), y.points());
            for (int time = 0; time < times; time++) {
                for (int row = 0; row < y.points().length; row++) {
                    add(1, sums[time][row], uplift, start(time, row));
                }
            }
        }

        private void addFromNodes(List<Source> clear) {
            double[][][] sums = sum(clear, x.nodes(), y.nodes());
            double[][] columnShares = x.shares();
            double[][] rowShares = y.shares();
            for (int time = 0; time < times; time++) {
                for (int node = 0; node < rowShares.length; node++) {
                    double[] line = new double[x.points().length];
                    for (int n = 0; n < columnShares.length; n++) {
                        add(sums[time][node][n], columnShares[n], line, 0);
                    }
                    for (int row = 0; row < y.points().length; row++) {
                        add(rowShares[node][row], line, uplift, start(time, row));
                    }
                }
            }
        }

        private int start(int time, int row) {
            return (time * rows + y.start() + row) * columns + x.start();
        }
    }
}
