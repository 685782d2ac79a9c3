package org.jgeoclaw.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.hooks.CylinderMap;
import org.jgeoclaw.hooks.Hooks;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Topography;
import org.junit.jupiter.api.Test;

class MappedPlaneTest {
    private static final Ratio RATIO = new Ratio(3, 4);
    private static final Hooks.Mapping RING =
            (r, turns) -> new Point((r + 9) * Math.cos(Math.PI * turns / 8), (r + 9) * Math.sin(Math.PI * turns / 8));

    /** Level 1 of two, with cells of 2 x 2 on the square of half-side 8. */
    private static Mesh mapped(Hooks.Mapping mapping, Boundary northAndSouth) {
        Rectangle bounds = new Rectangle(-8, 8, -8, 8);
        Mesh mesh = Mesh.coarsest(
                new Domain(bounds, new Surface.Plane(), Boundary.WALL, Boundary.OPEN, northAndSouth, northAndSouth),
                8,
                8);
        return mesh.on(new MappedPlane(mapping, List.of(mesh, mesh.refine(RATIO))));
    }

    private static void assertRefused(String cause, Hooks.Mapping mapping, Boundary northAndSouth) {
        String message = assertThrows(MappingException.class, () -> mapped(mapping, northAndSouth))
                .getMessage();
        assertTrue(message.matches("at x = .*, y = .* the mapping " + cause + ".*"), message);
    }

    @Test
    void whatGivesNoGridIsRefused() {
        assertRefused("is not finite", (x, y) -> new Point(x, Math.sqrt(y)), Boundary.WALL);
        assertRefused("is not finite", (x, y) -> null, Boundary.WALL);
        assertRefused("is folded", (x, y) -> new Point(y, x), Boundary.WALL);
        assertRefused("is folded", (x, y) -> RING.position(x - 1, y), Boundary.WALL);
        assertRefused("is folded.*level 2", (x, y) -> new Point(x + Math.sin(Math.PI * x), y), Boundary.WALL);
        assertRefused("has periodic sides", (x, y) -> RING.position(x, y / 2), Boundary.PERIODIC);
        assertRefused("makes only a part", new CylinderMap(new Point(0, 0), 2, 2.01, 4), Boundary.WALL);
    }

    @Test
    void aRingClosesAndItsGhostCellsContinueIt() {
        Mesh mesh = mapped(RING, Boundary.PERIODIC);
        Shapes shapes = mesh.shapes(mesh.cells().grow(2));
        assertEquals(
                shapes.centre(shapes.index(3, 7)).x(),
                shapes.centre(shapes.index(3, -1)).x(),
                1e-13);
        assertEquals(shapes.capacity(shapes.index(3, 0)), shapes.capacity(shapes.index(3, 8)));
        Point beyond = shapes.centre(shapes.index(8, 2));
        assertTrue(Math.hypot(beyond.x(), beyond.y()) > 15);
    }

    @Test
    void cellsThatAreNotMovedHaveNoShapes() {
        Mesh mesh = mapped(Point::new, Boundary.PERIODIC);
        assertNull(mesh.shapes(mesh.cells().grow(2)));
    }

    @Property(tries = 30, seed = "1")
    void theCylinderMapHasNoFoldAndARoundWall(@ForAll long seed) {
        Random random = new Random(seed);
        double radius = 1 + 2 * random.nextDouble();
        CylinderMap map = new CylinderMap(new Point(2, 0), radius, 2, 4 + 2 * random.nextDouble());
        mapped(map, Boundary.PERIODIC);
        double along = 4 * random.nextDouble() - 2;
        for (Point wall : List.of(map.position(2 + along, -2), map.position(0, along))) {
            assertEquals(radius, Math.hypot(wall.x() - 2, wall.y()), 1e-14);
        }
    }

    @Property(tries = 30, seed = "2")
    void areasAndBottomsAddUpFromLevelToLevel(@ForAll long seed) {
        Random random = new Random(seed);
        Topography topography = Topography.finestFirst(List.of(
                Raster.sample(Lattice.spanning(new Rectangle(-20, 20, -20, 20), 9, 13), (x, y) -> random.nextDouble()),
                Raster.sample(Lattice.spanning(new Rectangle(-7, 9, -3, 11), 41, 29), (x, y) -> random.nextDouble())));
        Mesh coarse = mapped(RING, Boundary.PERIODIC);
        Mesh fine = coarse.refine(RATIO);
        Box cell = new Box(0, 0, 1, 1).shift(random.nextInt(8), random.nextInt(8));
        Shapes shapes = fine.shapes(cell.refine(RATIO));
        double[] bottoms = topography.cellMeans(fine, cell.refine(RATIO));
        double area = 0;
        double volume = 0;
        for (int k = 0; k < bottoms.length; k++) {
            area += shapes.capacity(k) / bottoms.length;
            volume += shapes.capacity(k) / bottoms.length * bottoms[k];
        }
        assertEquals(coarse.shapes(cell).capacity(0), area, 1e-13);
        assertEquals(topography.cellMeans(coarse, cell)[0], volume / area, 1e-13);
    }

    @Property(tries = 30, seed = "3")
    void aTrianglesMeanIsTheIntegralOfTheBilinearSurface(@ForAll long seed) {
        Random random = new Random(seed);
        Raster raster = Raster.sample(Lattice.spanning(new Rectangle(0, 9, 0, 9), 5, 7), (x, y) -> random.nextDouble());
        double[] x = {3 * random.nextDouble(), 6 + 3 * random.nextDouble(), 9 * random.nextDouble()};
        double[] y = {3 * random.nextDouble(), 3 * random.nextDouble(), 6 + 3 * random.nextDouble()};
        double sum = 0;
        for (int m = 0; m < 300; m++) {
            for (int n = 0; n < 300; n++) {
                double a = (m + 0.5) / 300;
                double b = a * (n + 0.5) / 300;
                sum += a
                        * raster.at(
                                x[0] + a * (x[1] - x[0]) + b * (x[2] - x[1]),
                                y[0] + a * (y[1] - y[0]) + b * (y[2] - y[1]));
            }
        }
        assertEquals(2 * sum / (300 * 300), raster.mean(new Polygon(x, y)), 5e-5);
    }
}
