package org.jgeoclaw.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.Equation;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.model.Field;
import org.jgeoclaw.model.Water;
import org.jgeoclaw.physics.swe.ShallowWater;
import org.junit.jupiter.api.Test;

/** A field beyond h, hu and hv is left to the application. */
class OwnFieldsTest {
    @Test
    void itKeepsWhatItWasGivenOnEveryLevelAndChangesNoFlow() {
        List<Basin.Picture> results = new ArrayList<>();
        for (int own : new int[] {0, 2}) {
            Basin basin = new Basin(Equation.SWE);
            basin.system = ShallowWater.withOwnFields(new Water(9.81, 0, 1e-3, 50), own);
            basin.bottom = (x, y) -> -20 + 25 * x;
            basin.ratios = List.of(new Ratio(2, 2));
            basin.initialState = (patch, water) -> {
                for (int k = 0; k < patch.bottom().length; k++) {
                    double x = patch.mesh().x(patch.extent().i0() + k % patch.stride() + 0.5);
                    patch.state()[Field.DEPTH][k] = Math.max(0, (x < 200 ? 1 : 0) - patch.bottom()[k]);
                    for (int field = 0; field < own; field++) {
                        patch.state()[3 + field][k] = 7 + field;
                    }
                }
            };
            basin.end = 60;
            results.add(basin.run().get(basin.frames));
        }
        assertArrayEquals(
                results.get(0).column(Basin.DEPTH_COLUMN).toArray(),
                results.get(1).column(Basin.DEPTH_COLUMN).toArray());
        assertTrue(results.get(1).column(Basin.DEPTH_COLUMN + 3).allMatch(value -> value == 7));
        assertTrue(results.get(1).column(Basin.DEPTH_COLUMN + 4).allMatch(value -> value == 8));
    }
}
