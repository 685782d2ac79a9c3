package org.jgeoclaw.terrain;

import java.util.List;

/** A bottom given by a formula in x alone. A cell takes the value at its centre, not the mean. */
public sealed interface Transect {
    double at(double x);

    /** The places between which the bottom is linear. */
    List<Double> breaks();

    /** The least elevation between two places. */
    default double lowest(double west, double east) {
        double lowest = Math.min(at(west), at(east));
        for (double x : breaks()) {
            lowest = west < x && x < east ? Math.min(lowest, at(x)) : lowest;
        }
        return lowest;
    }

    /** Two flat parts with a jump between them. */
    record Step(double place, double west, double east) implements Transect {
        @Override
        public double at(double x) {
            return x < place ? west : east;
        }

        @Override
        public List<Double> breaks() {
            return List.of(place);
        }
    }

    /** From west to east: a flat basin, a slope, a flat shelf, and a beach that rises without end. */
    record Shelf(double basinEnd, double shelfStart, double beachStart, double basin, double shelf, double beachSlope)
            implements Transect {
        @Override
        public double at(double x) {
            if (x < basinEnd) {
                return basin;
            }
            if (x < shelfStart) {
                return basin + (shelf - basin) / (shelfStart - basinEnd) * (x - basinEnd);
            }
            return x < beachStart ? shelf : shelf + beachSlope * (x - beachStart);
        }

        @Override
        public List<Double> breaks() {
            return List.of(basinEnd, shelfStart, beachStart);
        }
    }
}
