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

    public static double clamp(double value, double least, double most) {
        return max(min(value, most), least);
    }
}
