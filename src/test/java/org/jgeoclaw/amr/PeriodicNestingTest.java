package org.jgeoclaw.amr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Placement;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The room that coarser levels leave for a new one does not depend on where a periodic side is. */
class PeriodicNestingTest {
    private static final Ratio TWO = new Ratio(2, 2);

    /** With a shift of 8, level 2 ends at the east side. */
    @ParameterizedTest
    @ValueSource(ints = {0, 7, 8})
    void aFourthLevelMayComeAsNearToTheEdgeOfTheSecond(int shift) {
        Boundary side = Boundary.PERIODIC;
        Domain domain = new Domain(new Rectangle(0, 1, 0, 1), new Surface.Plane(), side, side, side, side);
        Refinement refinement = new Refinement(
                Collections.nCopies(3, TWO), 2, 2, 0.7, 60, 2, new FlaggingCriteria(1, List.of()), List.of());
        List<Mesh> meshes = refinement.meshes(Mesh.coarsest(domain, 16, 16));
        List<Box> boxes = List.of(
                meshes.get(0).cells(),
                new Box(4, 4, 16, 16).shift(2 * shift, 0),
                new Box(12, 12, 30, 28).shift(4 * shift, 0));
        List<Level> levels = new ArrayList<>();
        for (int n = 0; n < boxes.size(); n++) {
            Patch patch = new Patch(meshes.get(n), boxes.get(n), 2, 3, 1, 0);
            Placement place = new Placement(boxes.get(n), meshes.get(n).bounds(boxes.get(n)));
            levels.add(new Level(
                    meshes.get(n), List.of(patch), List.of(place), n == 0 ? null : levels.get(n - 1), TWO, 0));
        }
        Box flagged = new Box(26, 16, 32, 22).shift(4 * shift, 0);
        assertEquals(
                List.of(flagged.refine(TWO)),
                new Nesting(refinement, levels, 1).boxes(List.of(CellSet.of(flagged)), 3));
    }
}
