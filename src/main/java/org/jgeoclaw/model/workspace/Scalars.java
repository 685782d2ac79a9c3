package org.jgeoclaw.model.workspace;

/** Comparisons that give exactly what those of {@link Lanes} give; {@link Math}'s treat NaN and -0 otherwise. */
public final class Scalars {
    /** Added to a divisor that may be zero. It changes none that comes from a depth. */
    public static final double TINY = 1e-100;

    /** Adding this and taking it away again leaves a multiple of 1e-100. */
    public static final double GRAIN = 1e-84;

    private Scalars() {}

    public static double min(double a, double b) {
        return b < a ? b : a;
    }

    public static double max(double a, double b) {
        return b > a ? b : a;
    }

    /** The minimum by arithmetic alone, which vectors do sooner than they choose. If that is b, it has a's rounding. */
    public static double lesser(double a, double b) {
        return a - positive(a - b);
    }

    /** Likewise the maximum. */
    public static double greater(double a, double b) {
        return a + positive(b - a);
    }

    /** Exactly max(0, x), with no branch to mispredict. */
    public static double positive(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    /** 1 where a value is positive, and else 0. */
    public static double step(double x) {
        return x > 0 ? 1 : 0;
    }

    public static double clamp(double value, double least, double most) {
        return max(min(value, most), least);
    }
}
