package org.jgeoclaw.simulation.watch;

import java.util.Locale;
import java.util.function.Consumer;
import org.jgeoclaw.amr.Ledger;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.simulation.monitor.Times;

/** Weighs a run's water against its {@link Ledger}, and warns once if the method has made or lost a share that matters. */
public final class VolumeWatch {
    /** Of all the water that the run has had. */
    private static final double SHARE = 0.02;

    /** A sea would hide a flood in that share, so overdrafts are also held to this one of the water that has moved. */
    private static final double SHARE_OF_DISPLACED = 0.1;

    /** Less than this share of all the water is no flood. */
    private static final double TRACE = 1e-9;

    private final Ledger ledger;
    private final Scales scales;
    private final Consumer<String> warnings;
    private final double firstVolume;
    private double greatestDisplaced;
    private boolean hasWarned;

    /** Weighs the water as it is now. */
    public interface Scales {
        double volume();

        /** How much stands above the still sea, or is missing from it. */
        double displaced();

        /** A place, in the words of a message. */
        String describe(Point place);
    }

    /** The ledger must still be empty. */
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

    /** Weighs the water, warns if need be, and returns the balance so far. */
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
                        .map(fault -> ". Most of all it did so near " + scales.describe(fault.place()) + ", where "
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
