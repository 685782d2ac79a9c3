package org.jgeoclaw.scenario;

import java.util.List;

/**
 * How time steps are chosen.
 *
 * @param first the first step of level 1, and every one unless {@code adaptive}
 * @param courant the Courant number to aim at
 * @param courantWarning the Courant number above which the user is warned
 * @param ratios how many steps each level but the first takes in one of the level before
 * @param adaptiveRatios whether those follow the wave speeds instead
 * @param longest step of level 1
 * @param longestWhileFloorMoves step of level 1, until the last deformation is over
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
