package org.jgeoclaw.simulation;

import java.util.Arrays;
import org.jgeoclaw.scenario.TimeStepping;
import org.jgeoclaw.snapshot.Snapshot;

/**
 * The time step of every level, chosen by GeoClaw's rules, on which every row of users' stored results depends.
 *
 * <p>Arrays are indexed by level number.
 */
final class StepSizes {
    /** A level that needs more steps than this to catch up, after its step was cut, has collapsed. */
    static final int MOST_STEPS_TO_CATCH_UP = 100;

    /** A step may exceed the stable step by this fraction before it is cut. */
    private static final double EXCESS = 0.05;

    /** The step in water that has no waves. */
    private static final double UNBOUNDED = 1e33;

    private final TimeStepping rules;
    private final double[] step;
    /** For each level, the shortest step at the desired Courant number that it has seen during this step of level 1. */
    private final double[] stable;
    /** For each level, the number of steps that it takes in one step of the next coarser level. */
    private final int[] ratio;

    /** The step of level 1 if it is not adaptive. */
    private double fixed;

    StepSizes(TimeStepping rules, int levels) {
        this.rules = rules;
        fixed = rules.first();
        step = new double[levels + 1];
        stable = new double[levels + 1];
        ratio = new int[levels + 1];
        for (int level = 2; level <= levels; level++) {
            ratio[level] = rules.ratios().get(level - 2);
        }
        setCoarsest(rules.first());
    }

    double step(int level) {
        return step[level];
    }

    double stable(int level) {
        return stable[level];
    }

    private void setCoarsest(double dt) {
        step[1] = dt;
        for (int level = 2; level < step.length; level++) {
            step[level] = step[level - 1] / ratio[level];
        }
    }

    /**
     * Starts a step of level 1. {@code fitted} is the length that makes it end at a required time, or NaN if there is
     * none.
     */
    void begin(double fitted) {
        Arrays.fill(stable, UNBOUNDED);
        if (!Double.isNaN(fitted)) {
            setCoarsest(fitted);
        }
    }

    void save(Snapshot snapshot) {
        snapshot.put("lengths", step);
        snapshot.put("ratios", ratio);
        snapshot.put("first", rules.first());
        snapshot.put("fixed", fixed);
    }

    /**
     * Restores the steps from a checkpoint. The rules and the number of levels may have changed since it was written.
     */
    void restore(Snapshot snapshot) {
        double[] lengths = snapshot.numbers("lengths");
        int[] ratios = snapshot.integers("ratios");
        fixed = snapshot.number("first") == rules.first() ? snapshot.number("fixed") : rules.first();
        step[1] = rules.adaptive() ? Math.min(lengths[1], rules.longest()) : fixed;
        for (int level = 2; level < step.length; level++) {
            if (rules.adaptiveRatios() && level < ratios.length) {
                ratio[level] = ratios[level];
            }
            step[level] = step[level - 1] / ratio[level];
        }
    }

    /** Sets the step of a level that has not yet taken one, from how many cells its waves cross in a second. */
    void estimate(int level, double rate) {
        if (level == 1) {
            step[1] = Math.min(step[1], rules.courant() / rate);
            fixed = step[1];
        } else {
            fitWithinCoarser(level, rules.courant() / rate);
        }
    }

    private void fitWithinCoarser(int level, double longest) {
        ratio[level] = Math.max(1, (int) Math.ceil(step[level - 1] / longest));
        step[level] = step[level - 1] / ratio[level];
    }

    /** Notes the Courant number of the step that a level has just taken. */
    void record(int level, double courant) {
        if (courant > 0) {
            stable[level] = Math.min(stable[level], step[level] * rules.courant() / courant);
        }
    }

    /** Limits a level's coming steps to {@code longest}, however long a step its waves allow. */
    void bound(int level, double longest) {
        stable[level] = Math.min(stable[level], longest);
    }

    /** Cuts the coming step of level 1, and with it those of the other levels. */
    void shorten(double dt) {
        setCoarsest(dt);
    }

    /** Divides the time by which a level lags into equal steps of at most {@code longest}, and returns their number. */
    int divideWithin(int level, double ahead, double longest) {
        int steps = (int) Math.ceil(ahead / longest);
        step[level] = ahead / steps;
        return steps;
    }

    private boolean isTooLong(int level) {
        return (step[level] - stable[level]) / stable[level] > EXCESS;
    }

    /**
     * Divides the step that the next coarser level has just taken, which put it {@code ahead} of this one, and returns
     * the number of steps.
     */
    int divide(int level, double ahead) {
        int steps = isTooLong(level - 1) ? (int) (ahead / (stable[level - 1] / ratio[level]) + 0.9) : ratio[level];
        step[level] = step[level - 1] / steps;
        return steps;
    }

    /** Cuts a level's remaining steps if they have become too long. Returns how many there now are, or -1 if too many. */
    int revise(int level, int remaining, double ahead) {
        int steps = remaining;
        while (isTooLong(level)) {
            steps = (int) Math.min(Math.ceil(ahead / stable[level]), steps + 10.0);
            if (steps > Math.max(MOST_STEPS_TO_CATCH_UP, 2L * remaining)) {
                return -1;
            }
            step[level] = ahead / steps;
            if (rules.adaptiveRatios()) {
                ratio[level] = (int) Math.ceil(step[level - 1] / step[level]);
            }
        }
        return steps;
    }

    /** Chooses the next steps, once all levels up to {@code finest} have finished a step of level 1. */
    void chooseNext(int finest, boolean floorMoves) {
        if (!rules.adaptive()) {
            setCoarsest(fixed);
            return;
        }
        double longest = Math.min(rules.longest(), floorMoves ? rules.longestWhileFloorMoves() : UNBOUNDED);
        if (rules.adaptiveRatios()) {
            step[1] = Math.min(stable[1], longest);
            for (int level = 2; level <= finest; level++) {
                fitWithinCoarser(level, stable[level]);
            }
        } else {
            double dt = stable[finest];
            for (int level = finest - 1; level >= 1; level--) {
                dt = Math.min(stable[level], dt * ratio[level + 1]);
            }
            setCoarsest(Math.min(dt, longest));
        }
    }
}
