package org.jgeoclaw.amr;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jgeoclaw.hooks.Point;

/**
 * The balance of a run's water, in cubic metres. Each place is counted on the finest level that covers it. Entries are
 * made in a fixed order, so the sums do not depend on the number of threads.
 */
public final class Ledger {
    /** How a step of the method can make or lose water. */
    public enum Cause {
        /** A step took more water from a cell than it had, and its depth was raised to zero. */
        OVERDRAFT,
        /** Water crossed the edge of a level, and the coarser cell there was dry. */
        DRY_SEAM,
        /** In a regridding, cells were replaced by cells of another level that hold a different volume. */
        REGRIDDING,
        /** Water crossed a wall. */
        WALL
    }

    /**
     * Water that one cause has made, or lost if the volume is negative, in one cell of the coarsest level.
     *
     * @param place where in that cell it first happened
     */
    public record Fault(Cause cause, Point place, double volume) {}

    private final Map<Cause, Map<Long, Fault>> faults = new EnumMap<>(Cause.class);
    private double inflow;
    private double outflow;
    private double added;
    private double resolved;
    private double overdrawn;

    /** Notes water that has come in through a side, or has left if the volume is negative. */
    public void cross(double volume) {
        inflow += Math.max(0, volume);
        outflow += Math.max(0, -volume);
    }

    /** Notes what a source term or a hook has added or taken. */
    public void add(double volume) {
        added += volume;
    }

    /** Notes a change that comes only from resolving the same sea with finer or coarser terrain. */
    void resolve(double volume) {
        resolved += volume;
    }

    /** Notes water that the method has made or lost. Faults of one cause in one {@code district} are added up. */
    public void blame(Cause cause, long district, Point place, double volume) {
        faults.computeIfAbsent(cause, unused -> new LinkedHashMap<>())
                .merge(
                        district,
                        new Fault(cause, place, volume),
                        (old, more) -> new Fault(cause, old.place, old.volume + more.volume));
        overdrawn += cause == Cause.OVERDRAFT ? volume : 0;
    }

    public double inflow() {
        return inflow;
    }

    public double outflow() {
        return outflow;
    }

    public double added() {
        return added;
    }

    public double resolved() {
        return resolved;
    }

    /** The sum of the faults whose cause is {@link Cause#OVERDRAFT}. */
    public double overdrawn() {
        return overdrawn;
    }

    /** The largest gain of water if {@code sign} is positive, and otherwise the largest loss. */
    public Optional<Fault> worst(double sign) {
        return faults.values().stream()
                .flatMap(ofCause -> ofCause.values().stream())
                .filter(fault -> sign * fault.volume > 0)
                .max(Comparator.comparingDouble(fault -> sign * fault.volume));
    }
}
