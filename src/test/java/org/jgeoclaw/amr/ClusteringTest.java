package org.jgeoclaw.amr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.CellSet;
import org.junit.jupiter.api.Test;

class ClusteringTest {
    @Property(tries = 200, seed = "1")
    void clustersCoverTheFlagsWithBoxesThatDoNotOverlap(@ForAll long seed) {
        Random random = new Random(seed);
        CellSet.Builder builder = new CellSet.Builder();
        for (int n = random.nextInt(25); n >= 0; n--) {
            builder.add(new Box(0, 0, 1 + random.nextInt(8), 1 + random.nextInt(8))
                    .shift(random.nextInt(40), random.nextInt(40)));
        }
        CellSet flagged = builder.build();
        List<Box> boxes =
                Clustering.cluster(flagged, 0.7).stream().map(CellSet::bounds).toList();
        assertTrue(flagged.minus(CellSet.of(boxes)).isEmpty());
        assertEquals(
                CellSet.of(boxes).size(), boxes.stream().mapToLong(Box::area).sum());
    }

    @Test
    void anElbowIsCutAtItsCorner() {
        CellSet elbow = CellSet.of(List.of(new Box(0, 0, 4, 20), new Box(0, 0, 16, 4)));
        assertEquals(
                List.of(new Box(0, 0, 4, 20), new Box(4, 0, 16, 4)),
                Clustering.cluster(elbow, 0.7).stream().map(CellSet::bounds).toList());
    }
}
