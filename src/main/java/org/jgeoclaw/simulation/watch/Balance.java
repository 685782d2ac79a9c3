package org.jgeoclaw.simulation.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What became of a run's water, in cubic metres. A one-dimensional channel is taken to be one metre wide.
 *
 * @param inflow the volume that came in through the sides
 * @param outflow the volume that left through the sides
 * @param added the volume that source terms, hooks and sponge layers added, minus what they removed
 * @param resolved the change that comes only from resolving the same sea on other levels
 * @param greatestSpeed the greatest flow speed in any wet cell when the volume was checked, which is every few steps
 *     and at the end
 */
public record Balance(
        double firstVolume,
        double lastVolume,
        double inflow,
        double outflow,
        double added,
        double resolved,
        double greatestSpeed) {
    /** The volume that the numerical method has created. It is negative if water was lost. */
    public double made() {
        return lastVolume - firstVolume - (inflow - outflow) - added - resolved;
    }

    /** The balance in a line or two, for the log. */
    public String describe() {
        List<String> parts = new ArrayList<>();
        if (inflow + outflow > 0) {
            parts.add(String.format(Locale.ROOT, "%.3g m^3 came in through the sides and %.3g left", inflow, outflow));
        }
        if (added != 0) {
            parts.add(String.format(Locale.ROOT, "sources %s %.3g m^3", added > 0 ? "added" : "took", Math.abs(added)));
        }
        if (matters(resolved)) {
            parts.add(String.format(Locale.ROOT, "changes of level at coasts gave %+.3g m^3", resolved));
        }
        if (matters(made())) {
            parts.add(String.format(
                    Locale.ROOT, "the method %s %.3g m^3", made() > 0 ? "made" : "lost", Math.abs(made())));
        }
        return String.format(
                        Locale.ROOT,
                        "Water: %+.3g m^3 on %.3g m^3 at the start; speeds up to %.3g m/s",
                        lastVolume - firstVolume,
                        firstVolume,
                        greatestSpeed)
                + (parts.isEmpty() ? "" : System.lineSeparator() + "       " + String.join("; ", parts));
    }

    /** Whether a volume is more than the rounding of the sums. */
    private boolean matters(double volume) {
        return Math.abs(volume) > 1e-11 * Math.max(firstVolume, lastVolume);
    }
}
