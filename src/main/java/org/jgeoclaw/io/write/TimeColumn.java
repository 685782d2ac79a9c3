package org.jgeoclaw.io.write;

import java.util.Collections;
import java.util.List;
import org.jgeoclaw.scenario.OutputPlan.NumberFormat;
import org.jgeoclaw.scenario.Schedule;
import org.jgeoclaw.simulation.monitor.Times;

/**
 * Chooses the format of a time, so that different times are never written alike. A time has the format that GeoClaw
 * gives it wherever that is enough, and otherwise has all its digits. Clawpack's readers split lines at blanks, so they
 * can read both.
 *
 * @param distant whether the whole run is far from time zero
 */
record TimeColumn(boolean distant) {
    private static final NumberFormat ALL_DIGITS = Bytes.exponentFormat(26, 17);

    /** Times that differ by no more than this share of their size are the same time, rounded differently. */
    private static final double ROUNDING = 1e-14;

    static TimeColumn of(Schedule schedule) {
        return new TimeColumn(Times.areDistant(schedule.start(), schedule.end()));
    }

    /** The format of a time that has no neighbours in its file. */
    NumberFormat format(NumberFormat usual) {
        return distant && usual.style() != NumberFormat.Style.FIXED ? ALL_DIGITS : usual;
    }

    /** The format of a time that is {@code gap} from the nearer of the times before and after it. */
    NumberFormat format(NumberFormat usual, double time, double gap) {
        return gap > lastPlace(usual, time) ? format(usual) : ALL_DIGITS;
    }

    /** What the last digit of a number is worth. */
    private static double lastPlace(NumberFormat format, double value) {
        double exponent =
                switch (format.style()) {
                    case FIXED -> 0;
                    case SCIENTIFIC -> Math.floor(Math.log10(Math.abs(value)));
                    case EXPONENT, DOUBLE_EXPONENT -> Math.floor(Math.log10(Math.abs(value))) + 1;
                };
        return Math.pow(10, exponent - format.decimals());
    }

    /** How far a time is from the nearest other one in a sorted list; infinite if there is none. */
    static double gapIn(List<Double> times, double time) {
        double same = ROUNDING * Math.abs(time);
        int found = Collections.binarySearch(times, time);
        int after = found < 0 ? -found - 1 : found;
        int before = after - 1;
        while (after < times.size() && times.get(after) <= time + same) {
            after++;
        }
        while (before >= 0 && times.get(before) >= time - same) {
            before--;
        }
        return Math.min(
                after < times.size() ? times.get(after) - time : Double.POSITIVE_INFINITY,
                before >= 0 ? time - times.get(before) : Double.POSITIVE_INFINITY);
    }
}
