package org.jgeoclaw.physics.storm;

import java.util.List;

/**
 * Where a storm asks for finer cells. Entry n of either list asks for refinement of levels 1 to n + 1.
 *
 * @param windSpeeds above which it does
 * @param radii about the eye, within which it does
 * @param inForce false for the releases of GeoClaw that are given the lists and never read them
 */
public record StormRefinement(List<Double> windSpeeds, List<Double> radii, boolean inForce) {
    public static final StormRefinement NONE = new StormRefinement(List.of(), List.of(), false);

    public StormRefinement {
        windSpeeds = List.copyOf(windSpeeds);
        radii = List.copyOf(radii);
    }

    public boolean isEmpty() {
        return windSpeeds.isEmpty() && radii.isEmpty();
    }

    public StormRefinement switched(boolean on) {
        return new StormRefinement(windSpeeds, radii, on);
    }

    double windSpeed(int level) {
        return windSpeeds.stream().skip(level - 1L).reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    double radius(int level) {
        return radii.stream().skip(level - 1L).reduce(0.0, Math::max);
    }
}
