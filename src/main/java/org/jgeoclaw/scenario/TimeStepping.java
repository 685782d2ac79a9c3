package org.jgeoclaw.scenario;

import java.util.List;

/**
 * How time steps are chosen.
 *
 * @param first the first step of level 1, which is also every later step unless {@code adaptive}
 * @param courant the Courant number to aim at
 * @param courantWarning the Courant number above which the user is warned
 * @param ratios for each level after the first, how many steps it takes in one step of the next coarser level
 * @param adaptiveRatios whether the ratios are chosen from the wave speeds instead
 * @param longest the longest step of level 1
 * @param longestWhileFloorMoves the longest step of level 1 until the last deformation is over
 * @param landings times, other than those of frames, at which a step must end
 */
public record TimeStepping(
        double first,
        boolean adaptive,
        double courant,
        double courantWarning,
        List<Integer> ratios,
        boolean adaptiveRatios,
        double longest,
        double longestWhileFloorMoves,
        List<Double> landings) {
    public TimeStepping {
        ratios = List.copyOf(ratios);
        landings = List.copyOf(landings);
    }

    public TimeStepping withFirst(double step) {
        return new TimeStepping(
                step,
                adaptive,
                courant,
                courantWarning,
                ratios,
                adaptiveRatios,
                longest,
                longestWhileFloorMoves,
                landings);
    }
}
