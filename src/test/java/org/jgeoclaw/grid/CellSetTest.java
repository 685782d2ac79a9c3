package org.jgeoclaw.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CellSetTest {
    private static final int SIZE = 14;

    private static List<Box> randomBoxes(Random random) {
        return Stream.generate(() -> {
                    int i = random.nextInt(SIZE);
                    int j = random.nextInt(SIZE);
                    return new Box(
                            i, j, Math.min(SIZE, i + 1 + random.nextInt(9)), Math.min(SIZE, j + 1 + random.nextInt(9)));
                })
                .limit(1 + random.nextInt(6))
                .toList();
    }

    private static boolean has(CellSet set, int i, int j) {
        return set.contains(new Box(i, j, i + 1, j + 1));
    }

    @Property(tries = 300, seed = "1")
    void operationsAgreeWithCellByCellOnes(@ForAll long seed, @ForAll boolean periodic) {
        Random random = new Random(seed);
        List<Box> boxes = randomBoxes(random);
        CellSet a = CellSet.of(boxes);
        CellSet b = CellSet.of(randomBoxes(random));
        Boundary side = periodic ? Boundary.PERIODIC : Boundary.WALL;
        Mesh mesh = Mesh.coarsest(
                new Domain(new Rectangle(0, 1, 0, 1), new Surface.Plane(), side, side, side, side), SIZE, SIZE);
        CellSet grown = a.dilate(1).foldInto(mesh);
        CellSet shrunk = a.erode(mesh);
        long count = 0;
        for (int cell = 0; cell < SIZE * SIZE; cell++) {
            int i = cell % SIZE;
            int j = cell / SIZE;
            int neighbours = 0;
            for (int n = 0; n < 9; n++) {
                neighbours += has(a, mesh.inside(Axis.X, i + n % 3 - 1), mesh.inside(Axis.Y, j + n / 3 - 1)) ? 1 : 0;
            }
            boolean inA = boxes.stream().anyMatch(box -> box.contains(i, j));
            count += inA ? 1 : 0;
            assertEquals(inA, has(a, i, j));
            assertEquals(inA || has(b, i, j), has(a.union(b), i, j));
            assertEquals(inA && has(b, i, j), has(a.intersect(b), i, j));
            assertEquals(inA && !has(b, i, j), has(a.minus(b), i, j));
            assertEquals(neighbours > 0, has(grown, i, j));
            assertEquals(neighbours == 9, has(shrunk, i, j));
        }
        assertEquals(count, a.size());
        assertEquals(6 * count, a.refine(new Ratio(2, 3)).size());
    }

    @Test
    void aSlopedRuledRectangleMeetsTheCellsThatItOverlaps() {
        Domain domain = new Domain(
                new Rectangle(0, 4, 0, 4),
                new Surface.Plane(),
                Boundary.WALL,
                Boundary.WALL,
                Boundary.WALL,
                Boundary.WALL);
        Mesh mesh = Mesh.coarsest(domain, 4, 4);
        RuledRectangle triangle = new RuledRectangle(
                Axis.Y, true, true, List.of(new RuledRectangle.Rule(0, 0, 0), new RuledRectangle.Rule(4, 0, 4)));
        CellSet.Builder met = new CellSet.Builder();
        triangle.forEachOverlap(mesh, mesh.cells(), met::add);
        List<String> runs = new ArrayList<>();
        met.build().forEachRun((j, i0, i1) -> runs.add(j + ":" + i0 + "-" + i1));
        assertEquals(List.of("0:0-1", "1:0-2", "2:0-3", "3:0-4"), runs);
        assertTrue(triangle.contains(1, 2));
        assertFalse(triangle.contains(2, 1));
    }
}
