package org.jgeoclaw.simulation.monitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.scenario.Points;
import org.junit.jupiter.api.Test;

class PointTreeTest {
    /** Whole coordinates make points coincide, and put them on the edges of the areas. */
    @Property(tries = 30, seed = "7")
    void findsEachPointOfAnAreaOnce(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3000) int count,
            @ForAll @IntRange(min = 1, max = 40) int span) {
        Random random = new Random(seed);
        Points points = new Points(
                random.ints(count, 0, span).asDoubleStream().toArray(),
                random.ints(count, 0, span).asDoubleStream().toArray());
        int west = random.nextInt(span);
        int south = random.nextInt(span);
        Rectangle area = new Rectangle(west, west + random.nextInt(span), south, south + random.nextInt(span));
        PointTree tree = new PointTree(points);
        int[] visits = new int[count];
        tree.forLeaves(area, leaf -> IntStream.range(leaf.from(), leaf.to()).forEach(slot -> visits[slot]++));

        assertEquals(count, IntStream.range(0, count).map(tree::slot).distinct().count());
        for (int point = 0; point < count; point++) {
            int slot = tree.slot(point);
            assertEquals(points.x(point), tree.x[slot]);
            assertEquals(points.y(point), tree.y[slot]);
            assertTrue(area.contains(points.x(point), points.y(point)) ? visits[slot] == 1 : visits[slot] <= 1);
        }
    }

    @Test
    void looksAtLittleMoreThanTheArea() {
        int[] lookedAt = {0};
        new PointTree(Points.lattice(400, 400, 0, 0, 399, 399))
                .forLeaves(new Rectangle(100, 159, 200, 259), leaf -> lookedAt[0] += leaf.to() - leaf.from());
        assertTrue(lookedAt[0] >= 60 * 60 && lookedAt[0] < 2 * 60 * 60, lookedAt[0] + " points");
    }
}
