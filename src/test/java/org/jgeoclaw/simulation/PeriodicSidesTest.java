package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.jgeoclaw.Equation;
import org.jgeoclaw.simulation.watch.Balance;

/** A periodic side is no special place: a problem that is shifted across it by whole coarse cells has the shifted answer. */
class PeriodicSidesTest {
    private static final int HALF = PeriodicBasin.CELLS / 2;

    /** Returns the balance of the shifted run. */
    private static Balance assertShifts(PeriodicBasin basin, int east, int north) {
        PeriodicBasin.Answer inTheMiddle = basin.run(0, 0);
        PeriodicBasin.Answer onTheSeam = basin.run(east, north);
        assertEquals(basin.ratios.size() + 1, onTheSeam.finestSeen(), basin::toString);
        assertEquals(inTheMiddle.values().size(), onTheSeam.values().size(), basin::toString);
        // The dispersive models give back what a shore has made or lost, in the order of the patches.
        double tolerance = basin.islands && basin.equation != Equation.SWE ? 1e-5 : 1e-10;
        inTheMiddle
                .values()
                .forEach((name, values) -> assertArrayEquals(
                        values, onTheSeam.values().get(name), tolerance, () -> name + " of " + basin));
        return onTheSeam.balance();
    }

    @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aShiftedProblemHasTheShiftedAnswer(
            @ForAll Equation equation,
            @ForAll long seed,
            @ForAll @IntRange(min = HALF - 3, max = HALF + 3) int east,
            @ForAll @IntRange(min = HALF - 3, max = HALF + 3) int north) {
        assertShifts(new PeriodicBasin(equation, seed), east, north);
    }

    /** Coasts, a moving floor and the sphere each cost GeoClaw's method a little water, with any sides. */
    @Property(tries = 6, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void theSeamMakesNoWater(@ForAll Equation equation, @ForAll long seed) {
        PeriodicBasin basin = new PeriodicBasin(equation, seed);
        basin.islands = false;
        basin.floorMoves = false;
        basin.sphere = false;
        Balance balance = assertShifts(basin, HALF, HALF);
        assertEquals(0, balance.made(), 1e-14 * balance.firstVolume(), basin::toString);
        assertEquals(0, balance.resolved(), 1e-14 * balance.firstVolume(), basin::toString);
    }
}
