package org.jgeoclaw.physics.layers;

import static org.jgeoclaw.physics.layers.TwoLayers.LOWER;

/**
 * The six waves between two columns, and a jump split into them. A gravity wave has the shape (1, s, v1, a, a s, a v2),
 * where a is the change in the lower layer's depth over that in the upper one's. One thread uses it again and again.
 */
final class Fan {
    static final int WAVES = 6;
    static final int FIELDS = 6;

    static final int LEFT_SURFACE = 0;
    static final int LEFT_INTERNAL = 1;
    static final int UPPER_SHEAR = 2;
    static final int LOWER_SHEAR = 3;
    static final int RIGHT_INTERNAL = 4;
    static final int RIGHT_SURFACE = 5;

    private static final int[] GRAVITY_WAVES = {LEFT_SURFACE, LEFT_INTERNAL, RIGHT_INTERNAL, RIGHT_SURFACE};

    /** The depths and the momenta through the face, which only the gravity waves change. */
    private static final int[] CARRIED = {0, 1, LOWER, LOWER + 1};

    private static final int MOST_NEWTON_STEPS = 12;

    /** A smaller pivot means that two waves cannot be told apart. */
    private static final double SINGULAR = 1e-12;

    private final double g;
    private final double r;
    private final boolean consistent;

    private final double[] speeds = new double[WAVES];
    private final double[][] shapes = new double[WAVES][FIELDS];
    private final double[] strengths = new double[WAVES];
    private final double[][] system = new double[4][5];

    /** What is to be split, in the frame of the face. */
    final double[] jump = new double[FIELDS];

    Fan(TwoLayers layers) {
        g = layers.water().gravity();
        r = layers.densityRatio();
        consistent = layers.consistent();
        shapes[UPPER_SHEAR][2] = 1;
        shapes[LOWER_SHEAR][LOWER + 2] = 1;
    }

    double speed(int wave) {
        return speeds[wave];
    }

    /** A wave's share of a field of the jump, once that is split. */
    double part(int wave, int field) {
        return strengths[wave] * shapes[wave][field];
    }

    /** Finds the waves. Those that go left belong to the left column, and those that go right to the right one. */
    void open(Eigenspace eigenspace, Column left, Column right) {
        speeds[UPPER_SHEAR] = 0.5 * (left.u1() + right.u1());
        speeds[LOWER_SHEAR] = 0.5 * (left.u2() + right.u2());
        if (eigenspace == Eigenspace.EXPANDED) {
            expand(LEFT_SURFACE, LEFT_INTERNAL, -1, left);
            expand(RIGHT_SURFACE, RIGHT_INTERNAL, 1, right);
        } else if (eigenspace != Eigenspace.EXACT || !findRoots(left.meanWith(right))) {
            // GeoClaw applies the ratio of the depths to the masses.
            double factor = consistent || eigenspace == Eigenspace.EXACT ? 1 : r;
            linearise(LEFT_SURFACE, LEFT_INTERNAL, -1, left, factor);
            linearise(RIGHT_SURFACE, RIGHT_INTERNAL, 1, right, factor);
        }
    }

    private void linearise(int surface, int internal, int sign, Column column, double factor) {
        double gamma = column.h2() / column.h1();
        double root = Math.sqrt((gamma - 1) * (gamma - 1) + 4 * r * gamma);
        double together = 0.5 * (gamma - 1 + root);
        double opposed = 0.5 * (gamma - 1 - root);
        shape(surface, sign * Math.sqrt(g * column.h1() * (1 + together)), factor * together, column);
        shape(internal, sign * Math.sqrt(g * column.h1() * (1 + opposed)), factor * opposed, column);
    }

    /** GeoClaw's correction to the surface wave's speed lacks the factor sqrt(g). */
    private void expand(int surface, int internal, int sign, Column column) {
        double depth = column.h1() + column.h2();
        double reduced = (1 - r) * column.h1() * column.h2() / depth;
        double correction = 0.5 * reduced * Math.sqrt((consistent ? g : 1) / depth);
        shape(surface, sign * (Math.sqrt(g * depth) - correction), column);
        shape(internal, sign * Math.sqrt(g * reduced), column);
    }

    /**
     * Solves ((s - u1)^2 - g h1) ((s - u2)^2 - g h2) = r g^2 h1 h2. Newton's method finds the outer roots from beyond
     * them, and the inner ones follow from the sum and the product of all four. Returns false if those are not real.
     */
    private boolean findRoots(Column mean) {
        double reach = Math.sqrt(g * (mean.h1() + mean.h2()));
        double slowest = root(Math.min(mean.u1(), mean.u2()) - reach, mean);
        double fastest = root(Math.max(mean.u1(), mean.u2()) + reach, mean);
        double middle = mean.u1() + mean.u2() - 0.5 * (slowest + fastest);
        // The polynomial is (s - slowest) (s - fastest) ((s - middle)^2 - spread).
        double spread = -polynomial(middle, mean) / ((middle - slowest) * (middle - fastest));
        if (!(spread > 0)) {
            return false;
        }
        shape(LEFT_SURFACE, slowest, mean);
        shape(LEFT_INTERNAL, middle - Math.sqrt(spread), mean);
        shape(RIGHT_INTERNAL, middle + Math.sqrt(spread), mean);
        shape(RIGHT_SURFACE, fastest, mean);
        return true;
    }

    private double polynomial(double s, Column column) {
        double upper = (s - column.u1()) * (s - column.u1()) - g * column.h1();
        double lower = (s - column.u2()) * (s - column.u2()) - g * column.h2();
        return upper * lower - r * g * g * column.h1() * column.h2();
    }

    private double root(double start, Column column) {
        double s = start;
        for (int n = 0; n < MOST_NEWTON_STEPS; n++) {
            double a = s - column.u1();
            double b = s - column.u2();
            double step =
                    polynomial(s, column) / (2 * a * (b * b - g * column.h2()) + 2 * b * (a * a - g * column.h1()));
            s -= step;
            if (Math.abs(step) < 1e-9 * Math.abs(a)) {
                break;
            }
        }
        return s;
    }

    /** Gives a gravity wave the ratio of depths that the upper layer's momentum equation asks for at its speed. */
    private void shape(int wave, double speed, Column column) {
        double relative = speed - column.u1();
        shape(wave, speed, relative * relative / (g * column.h1()) - 1, column);
    }

    private void shape(int wave, double speed, double ratio, Column column) {
        speeds[wave] = speed;
        double[] shape = shapes[wave];
        shape[0] = 1;
        shape[1] = speed;
        shape[2] = column.v1();
        shape[LOWER] = ratio;
        shape[LOWER + 1] = ratio * speed;
        shape[LOWER + 2] = ratio * column.v2();
    }

    /** Gives a surface wave the shape that it has in a column with no lower layer. It keeps its speed. */
    void confineToUpperLayer(int wave, Column column) {
        double speed = speeds[wave];
        shape(wave, column.u1() + (wave == LEFT_SURFACE ? -1 : 1) * Math.sqrt(g * column.h1()), 0, column);
        speeds[wave] = speed;
    }

    /** Splits the jump, by Gaussian elimination. Returns false if the waves do not span it. */
    boolean split() {
        for (int row = 0; row < 4; row++) {
            for (int n = 0; n < 4; n++) {
                system[row][n] = shapes[GRAVITY_WAVES[n]][CARRIED[row]];
            }
            system[row][4] = jump[CARRIED[row]];
        }
        for (int n = 0; n < 4; n++) {
            if (!eliminate(n)) {
                return false;
            }
        }
        double upperShear = jump[2];
        double lowerShear = jump[LOWER + 2];
        for (int n = 3; n >= 0; n--) {
            double rest = system[n][4];
            for (int known = n + 1; known < 4; known++) {
                rest -= system[n][known] * strengths[GRAVITY_WAVES[known]];
            }
            int wave = GRAVITY_WAVES[n];
            strengths[wave] = rest / system[n][n];
            upperShear -= part(wave, 2);
            lowerShear -= part(wave, LOWER + 2);
        }
        strengths[UPPER_SHEAR] = upperShear;
        strengths[LOWER_SHEAR] = lowerShear;
        return Double.isFinite(upperShear + lowerShear);
    }

    private boolean eliminate(int n) {
        int best = n;
        for (int row = n + 1; row < 4; row++) {
            best = Math.abs(system[row][n]) > Math.abs(system[best][n]) ? row : best;
        }
        double[] pivot = system[best];
        system[best] = system[n];
        system[n] = pivot;
        for (int row = n + 1; row < 4; row++) {
            double factor = system[row][n] / pivot[n];
            for (int column = n + 1; column < 5; column++) {
                system[row][column] -= factor * pivot[column];
            }
        }
        return Math.abs(pivot[n]) > SINGULAR;
    }
}
