package org.jgeoclaw.tools.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A line of a chart. A y that is null is a gap. */
record Curve(String name, List<Double> x, List<@Nullable Double> y) {
    /** Keeps at most about {@code most} points: the lowest and the highest of each stretch, so that no peak is lost. */
    static Curve of(String name, double[] x, double[] y, int most) {
        Curve curve = new Curve(name, new ArrayList<>(), new ArrayList<>());
        int stretch = x.length <= most ? 1 : (2 * x.length - 1) / most + 1;
        for (int start = 0; start < x.length; start += stretch) {
            int lowest = start;
            int highest = start;
            for (int n = start + 1; n < Math.min(x.length, start + stretch); n++) {
                lowest = y[n] < y[lowest] || Double.isNaN(y[lowest]) ? n : lowest;
                highest = y[n] > y[highest] || Double.isNaN(y[highest]) ? n : highest;
            }
            for (int n : new TreeSet<>(List.of(lowest, highest))) {
                if (Double.isFinite(x[n])) {
                    curve.x.add(rounded(x[n], 8));
                    curve.y.add(Double.isFinite(y[n]) ? rounded(y[n], 5) : null);
                }
            }
        }
        return curve;
    }

    private static Double rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }
}
