package org.jgeoclaw.tools.ensemble;

import java.util.Map;
import java.util.Objects;
import org.jgeoclaw.io.results.Names;
import org.jspecify.annotations.Nullable;

/** What one gauge saw: its highest surface while wet, the time of that peak, and the arrival time. NaN means never. */
record GaugeFigures(double peak, double peakTime, double arrival) {
    /** A wave has arrived when it has moved the surface by this many metres, or has flooded dry land to this depth. */
    private static final double ARRIVAL = 0.01;

    /** A gauge's file may have only seven digits, so a depth is uncertain by this share of itself. */
    private static final double ROUNDING = 2e-6;

    static GaugeFigures of(Map<String, double[]> gauge, double dryTolerance) {
        double[] times = Objects.requireNonNull(gauge.get(Names.TIME));
        double[] surface = Objects.requireNonNull(gauge.get(Names.SURFACE));
        double[] depth = gauge.get(Names.DEPTH);
        int peak = -1;
        for (int n = 0; n < times.length; n++) {
            if ((depth == null || depth[n] > dryTolerance) && (peak < 0 || surface[n] > surface[peak])) {
                peak = n;
            }
        }
        int arrival = arrival(surface, depth, gauge.get(Names.LEVEL), dryTolerance);
        return new GaugeFigures(
                peak < 0 ? Double.NaN : surface[peak],
                peak < 0 ? Double.NaN : times[peak],
                arrival < 0 ? Double.NaN : times[arrival]);
    }

    /**
     * Returns the first row with a wave, or -1. An earthquake changes the surface but not the depth, a change of level
     * changes the depth but not the surface, and only a wave changes both. So each stretch of rows on one level is
     * measured from its own first row, and added to the height that the wave had reached before that stretch.
     */
    private static int arrival(double[] surface, double @Nullable [] depth, double @Nullable [] level, double dry) {
        int first = 0;
        double before = 0;
        double wave = 0;
        for (int n = 1; n < surface.length; n++) {
            if (depth == null) {
                wave = surface[n] - surface[0];
            } else if (level != null && level[n] != level[n - 1]) {
                // A jump above ARRIVAL is ignored, since it may be the sea floor's motion. If it is a wave, the next
                // rows will show it.
                double jump = surface[n] - surface[n - 1];
                boolean staysWet = depth[n] > dry && depth[n - 1] > dry;
                wave = !staysWet ? 0 : Math.abs(jump) <= ARRIVAL ? wave + jump : wave;
                before = wave;
                first = n;
            } else if (depth[first] <= dry) {
                wave = depth[n] > dry ? depth[n] : 0;
            } else {
                double rise = surface[n] - surface[first];
                double deepening = depth[n] - depth[first];
                boolean sameFloor = Math.abs(rise - deepening) <= ROUNDING * depth[n];
                wave = before + (sameFloor || Math.abs(rise) < Math.abs(deepening) ? rise : deepening);
            }
            if (Math.abs(wave) > ARRIVAL) {
                return n;
            }
        }
        return -1;
    }
}
