package org.jgeoclaw.model.scheme;

/** Comparisons that give exactly what those of {@link Lanes} give; {@link Math}'s treat NaN and -0 otherwise. */
public final class Scalars {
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

    public static double clamp(double value, double least, double most) {
        return max(min(value, most), least);
    }
}
