package org.jgeoclaw.terrain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Ratio;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.junit.jupiter.api.Test;

class TopographyTest {
    private static Mesh mesh(Rectangle bounds, Surface surface, int cells) {
        return Mesh.coarsest(
                new Domain(bounds, surface, Boundary.WALL, Boundary.WALL, Boundary.WALL, Boundary.WALL), cells, cells);
    }

    private static Raster flat(Rectangle bounds, int points, double value) {
        return Raster.sample(Lattice.spanning(bounds, points, points), (x, y) -> value);
    }

    @Property(tries = 40, seed = "1")
    void aCellMeanIsTheIntegralOfTheBilinearSurface(@ForAll long seed, @ForAll boolean onSphere) {
        Random random = new Random(seed);
        Raster raster =
                Raster.sample(Lattice.spanning(new Rectangle(0, 20, 40, 70), 7, 9), (x, y) -> random.nextGaussian());
        double west = 8 * random.nextDouble();
        double south = 40 + 12 * random.nextDouble();
        Rectangle cell = new Rectangle(
                west, west + 0.1 + 11 * random.nextDouble(), south, south + 0.1 + 17 * random.nextDouble());
        double sum = 0;
        double weights = 0;
        for (int j = 0; j < 500; j++) {
            double y = south + (j + 0.5) / 500 * cell.height();
            double weight = onSphere ? Math.cos(Math.toRadians(y)) : 1;
            for (int i = 0; i < 500; i++) {
                sum += weight * raster.at(west + (i + 0.5) / 500 * cell.width(), y);
                weights += weight;
            }
        }
        assertEquals(sum / weights, raster.mean(cell, onSphere ? new Surface.Sphere(1) : new Surface.Plane()), 2e-5);
    }

    @Property(tries = 40, seed = "2")
    void fineMeansAverageToTheCoarseOneAcrossOverlappingFiles(@ForAll long seed, @ForAll boolean onSphere) {
        Random random = new Random(seed);
        List<Raster> rasters = new ArrayList<>();
        for (int n = 0; n < 4; n++) {
            double x = n == 0 ? -1 : 6 * random.nextDouble();
            double y = n == 0 ? -1 : 6 * random.nextDouble();
            Lattice lattice = Lattice.spanning(new Rectangle(x, x + 12 - 3 * n, y, y + 12 - 3 * n), 6, 7);
            rasters.add(Raster.sample(lattice, (a, b) -> random.nextGaussian()));
        }
        Topography topography = Topography.finestFirst(rasters);
        Mesh coarse = mesh(new Rectangle(0, 10, 0, 10), onSphere ? new Surface.Sphere(1) : new Surface.Plane(), 1);
        Mesh fine = coarse.refine(new Ratio(9, 7));
        double[] means = topography.cellMeans(fine, fine.cells());
        double sum = 0;
        for (int k = 0; k < means.length; k++) {
            int j = k / 9;
            sum += means[k] * fine.surface().areaScale(fine.y(j), fine.y(j + 1)) / means.length;
        }
        assertEquals(
                topography.cellMeans(coarse, coarse.cells())[0],
                sum / fine.surface().areaScale(0, 10),
                1e-13);
    }

    @Test
    void theFinestFileWinsAndThenTheLater() {
        Rectangle area = new Rectangle(0, 1, 0, 1);
        Raster almostTheSame = flat(new Rectangle(0, 1.0001, 0, 1), 5, 3);
        List<Raster> listed = List.of(flat(area, 5, 1), almostTheSame, flat(area, 3, 2));
        assertEquals(3, Topography.finestFirst(listed).at(0.5, 0.5));
        assertEquals(2, Topography.lastFirst(listed).at(0.5, 0.5));
    }

    @Test
    void aDeformationMovesEveryFileUnderItWhateverTheirOrder() {
        Rectangle west = new Rectangle(0, 4, 0, 10);
        Topography topography =
                Topography.finestFirst(List.of(flat(west, 41, -10), flat(new Rectangle(4.5, 10, 0, 10), 3, -10)));
        SeaFloor floor =
                new SeaFloor(topography, List.of(new Deformation(1, 2, List.of(flat(west, 3, 0), flat(west, 3, 4)))));
        Mesh mesh = mesh(new Rectangle(1, 2, 1, 2), new Surface.Plane(), 1);
        double[] mean = new double[1];
        for (double[] expected : new double[][] {{0.5, -10}, {2, -8}, {3, -6}, {9, -6}}) {
            assertFalse(floor.isSettled());
            floor.moveTo(expected[0]);
            floor.cellMeans(mesh, mesh.cells(), mean);
            assertEquals(expected[1], mean[0], 1e-13);
        }
        assertTrue(floor.isSettled());
    }

    @Test
    void aCellWithNoTopographyIsAnErrorOnlyIfItIsUsed() {
        SeaFloor floor = new SeaFloor(new Topography(List.of(flat(new Rectangle(0, 3, 0, 4), 3, -5))), List.of());
        Mesh mesh = mesh(new Rectangle(0, 4, 0, 4), new Surface.Plane(), 4);
        double[] means = new double[1];
        floor.cellMeans(mesh, new Box(2, 0, 3, 1), means);
        assertEquals(-5, means[0]);
        assertThrows(MissingTopographyException.class, () -> floor.cellMeans(mesh, new Box(3, 0, 4, 1), means));
    }
}
