package org.jgeoclaw.model.workspace;

/** Comparisons that agree bit for bit with those of {@link Lanes}. {@link Math} treats NaN and -0 differently. */
public final class Scalars {
    /** Added to a divisor that may be zero. It is too small to change any divisor that comes from a depth. */
    public static final double TINY = 1e-100;

    /** Adding this and subtracting it again rounds a tiny value to a multiple of about 1e-100. */
    public static final double GRAIN = 1e-84;

    private Scalars() {}

    public static double min(double a, double b) {
        return b < a ? b : a;
    }

    public static double max(double a, double b) {
        return b > a ? b : a;
    }

    /**
     * The minimum by arithmetic alone, which is faster in vector code than choosing. If b is the minimum, the result is
     * only as accurate as the rounding of a allows.
     */
    public static double lesser(double a, double b) {
        return a - positive(a - b);
    }

    /** The maximum by arithmetic alone, with the same rounding as {@link #lesser}. */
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
