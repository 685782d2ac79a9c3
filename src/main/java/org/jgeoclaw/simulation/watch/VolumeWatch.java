package org.jgeoclaw.simulation.watch;

import java.util.Locale;
import java.util.function.Consumer;
import org.jgeoclaw.amr.Ledger;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.simulation.monitor.Times;

/**
 * Compares a run's volume of water with its {@link Ledger}, and warns once if the method has created or lost a
 * significant fraction.
 */
public final class VolumeWatch {
    /** The warning comes when the gain or loss exceeds this fraction of all the water that the run has had. */
    private static final double SHARE = 0.02;

    /**
     * An error in a flood would be hidden by the volume of the sea. So the warning also comes when overdrafts exceed
     * this fraction of the displaced water.
     */
    private static final double SHARE_OF_DISPLACED = 0.1;

    /** Overdrafts of less than this fraction of all the water are ignored. */
    private static final double TRACE = 1e-9;

    private final Ledger ledger;
    private final Scales scales;
    private final Consumer<String> warnings;
    private final double firstVolume;
    private double greatestDisplaced;
    private boolean hasWarned;

    /** Measures the water as it is now. */
    public interface Scales {
        double volume();

        /** The volume that stands above the still sea, plus the volume that is missing from it. */
        double displaced();

        /** A place, in the words of a message. */
        String describe(Point place);
    }

    /** Starts watching from the present volume. The ledger must still be empty. */
    public VolumeWatch(Ledger ledger, Scales scales, Consumer<String> warnings) {
        this.ledger = ledger;
        this.scales = scales;
        this.warnings = warnings;
        firstVolume = scales.volume();
    }

    /** What a cell adds to {@link Scales#displaced}, for each square metre. */
    public static double displacement(double depth, double bottom, double seaLevel) {
        return Math.abs(depth - Math.max(0, seaLevel - bottom));
    }

    /** Measures the volume, warns if necessary, and returns the balance so far. */
    public Balance look(double time, double greatestSpeed) {
        Balance balance = new Balance(
                firstVolume,
                scales.volume(),
                ledger.inflow(),
                ledger.outflow(),
                ledger.added(),
                ledger.resolved(),
                greatestSpeed);
        double had = firstVolume + ledger.inflow() + Math.max(0, ledger.added()) + Math.max(0, ledger.resolved());
        if (hasWarned) {
            return balance;
        }
        if (Math.abs(balance.made()) > SHARE * had) {
            warn(time, balance.made(), had, "that the run has had");
        } else if (ledger.overdrawn() > Math.max(TRACE * had, SHARE_OF_DISPLACED * greatestDisplaced)) {
            greatestDisplaced = Math.max(greatestDisplaced, scales.displaced());
            if (ledger.overdrawn() > SHARE_OF_DISPLACED * greatestDisplaced) {
                warn(time, ledger.overdrawn(), greatestDisplaced, "that is not part of the still sea");
            }
        }
        return balance;
    }

    private void warn(double time, double made, double whole, String ofWhat) {
        hasWarned = true;
        warnings.accept(String.format(
                        Locale.ROOT,
                        "by t = %s the method has %s %.3g m^3 of water, against a volume of %.3g m^3 %s",
                        Times.text(time),
                        made > 0 ? "made" : "lost",
                        Math.abs(made),
                        whole,
                        ofWhat)
                + ledger.worst(made)
                        .map(fault -> ". That happened mostly near " + scales.describe(fault.place()) + ", where "
                                + explain(fault.cause(), made > 0))
                        .orElse(""));
    }

    private static String explain(Ledger.Cause cause, boolean gain) {
        return switch (cause) {
            case OVERDRAFT ->
                "steps took more water from thin flows than those had. Shorten the steps with a smaller cfl_desired or"
                        + " dt_max, or add friction";
            case DRY_SEAM ->
                "water crosses the edge of a level beside dry coarse cells. Cover the whole flood with one level, by a"
                        + " region";
            case REGRIDDING ->
                gain
                        ? "new fine cells were filled up to the surface of their coarse cell, or up to sea level if that"
                                + " was dry. Refine there from the start with a region, or keep low land dry with"
                                + " force_dry or a lower sea_level"
                        : "the levels differ in their terrain, and cells of one took the place of the other's. Keep one"
                                + " level there for the whole run, by a region";
            case WALL -> "it crosses a wall, as it does when the air's pressure differs across one. Move the wall away";
        };
    }
}
