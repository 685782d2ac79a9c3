package org.jgeoclaw.io.datafiles;

import static org.jgeoclaw.io.datafiles.TerrainFiles.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.SeaFloor;
import org.jgeoclaw.terrain.Topography;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Topo files whose pixels meet. */
class TilesTest {
    @TempDir
    Path directory;

    private int written;

    private static double rough(double x, double y) {
        return -3000 + 900 * Math.sin(Math.toRadians(97 * x) + 3 * y);
    }

    /** Writes an Esri grid whose pixels fill an area, and returns its entry. */
    private String tile(TerrainFiles files, Rectangle area, double size, DoubleBinaryOperator function) {
        long columns = Math.round(area.width() / size);
        long rows = Math.round(area.height() / size);
        StringBuilder text = new StringBuilder("ncols " + columns + "|nrows " + rows + "|xllcorner " + area.west()
                + "|yllcorner " + area.south() + "|cellsize " + size + "|nodata_value -99999");
        for (int k = 0; k < columns * rows; k++) {
            long row = k / columns;
            text.append('|')
                    .append(function.applyAsDouble(
                            area.west() + (k % columns + 0.5) * size, area.north() - (row + 0.5) * size));
        }
        return files.write("tile" + written++, text.toString()).getFileName() + "|3";
    }

    /** Cuts an area at whole numbers, so that three or four parts meet at a point. */
    private static List<Rectangle> cut(Rectangle area, Random random, int depth) {
        if (depth == 0 || area.width() < 4 || area.height() < 4) {
            return List.of(area);
        }
        double x = area.west() + random.nextInt(2, (int) area.width() - 1);
        double y = area.south() + random.nextInt(2, (int) area.height() - 1);
        double otherY = random.nextBoolean() ? y : area.south() + random.nextInt(2, (int) area.height() - 1);
        List<Rectangle> parts = new ArrayList<>();
        for (Rectangle part : List.of(
                new Rectangle(area.west(), x, area.south(), y),
                new Rectangle(area.west(), x, y, area.north()),
                new Rectangle(x, area.east(), area.south(), otherY),
                new Rectangle(x, area.east(), otherY, area.north()))) {
            parts.addAll(cut(part, random, random.nextInt(depth)));
        }
        return parts;
    }

    /** The means of cells that are much smaller than the pixels, as those of a fine level are. */
    private static double[] fineMeans(TerrainFiles files, Topography topography, List<Deformation> deformations) {
        SeaFloor floor = new SeaFloor(topography, deformations);
        floor.moveTo(2);
        double[] means = new double[61 * 53];
        floor.cellMeans(Mesh.coarsest(files.site.mesh().domain(), 61, 53), new Box(0, 0, 61, 53), means);
        return means;
    }

    private static Topography read(TerrainFiles files, List<String> entries, Random random) {
        Collections.shuffle(entries, random);
        return files.topo(entries.toArray(String[]::new));
    }

    @Test
    void tilesCutFromOneGridGiveThatGridEvenOverAnotherFileAcrossTheDateLineAndWhenTheFloorMoves() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            double west = random.nextBoolean() ? 175 : random.nextInt(-20, 20);
            Rectangle whole = new Rectangle(west, west + 10, 30, 39);
            boolean background = random.nextBoolean();
            Rectangle domain = background ? whole.grow(-0.6, -0.6) : whole;
            TerrainFiles files =
                    TerrainFiles.onGlobe(directory, domain.west(), domain.east(), domain.south(), domain.north());
            double size = 1.0 / random.nextInt(1, 4);
            List<String> entries = new ArrayList<>();
            for (Rectangle part : cut(whole, random, 2)) {
                entries.add(tile(files, part.west() >= 178 ? part.shift(-360, 0) : part, size, TilesTest::rough));
            }
            if (background) {
                entries.add(tile(files, whole.grow(5, 5.5), 5, (x, y) -> -99999));
            }
            List<Deformation> motion = random.nextBoolean()
                    ? List.of()
                    : List.of(new Deformation(
                            1,
                            0,
                            List.of(Raster.sample(
                                    Lattice.spanning(whole.grow(3, 3), 6, 6), (x, y) -> (x - west) * y / 50))));
            assertArrayEquals(
                    fineMeans(files, files.topo(tile(files, whole, size, TilesTest::rough)), motion),
                    fineMeans(files, read(files, entries, random), motion),
                    1e-6,
                    "seed " + seed);
            files.assertWarned("they are joined");
        }
    }

    @Test
    void tilesOfDifferentResolutionsKeepASlopeAndHideWhatIsUnderThem() {
        DoubleBinaryOperator slope = (x, y) -> -500 + 7 * x - 11 * y;
        Rectangle whole = new Rectangle(0, 12, 0, 10);
        TerrainFiles files = new TerrainFiles(directory, whole.grow(-1, -1), new Surface.Plane());
        double[] expected = fineMeans(files, files.topo(tile(files, whole, 1, slope)), List.of());
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            List<String> entries = new ArrayList<>(List.of(tile(files, whole.grow(4, 5), 5, (x, y) -> 9000)));
            for (Rectangle part : cut(whole, random, 2)) {
                entries.add(tile(files, part, 1.0 / random.nextInt(1, 6), slope));
            }
            assertArrayEquals(
                    expected, fineMeans(files, read(files, entries, random), List.of()), 1e-6, "seed " + seed);
        }
    }

    @Test
    void twoHemispheresCloseTheGlobe() {
        TerrainFiles files = TerrainFiles.onGlobe(directory, -180, 180, -20, 20);
        DoubleBinaryOperator step = (x, y) -> x < 0 ? -100 : -300;
        Topography topography = files.topo(
                tile(files, new Rectangle(-180, 0, -30, 30), 10, step),
                tile(files, new Rectangle(0, 180, -30, 30), 10, step));
        assertEquals(List.of(), topography.gaps(files.site.bounds()));
        assertEquals(-200, topography.at(0, 0), 1e-9);
        assertEquals(-240, topography.at(178, 0), 1e-9);
        assertEquals(-160, topography.at(-178, 0), 1e-9);
    }

    @Test
    void pixelsReachTheirEdgesButNoFurther() {
        Rectangle area = new Rectangle(0, 8, 0, 4);
        TerrainFiles files = new TerrainFiles(directory, area, new Surface.Plane());
        Topography topography = files.topo(tile(files, area, 1, (x, y) -> x));
        assertEquals(0.625, topography.cellMeans(files.site.mesh(), new Box(0, 0, 1, 1))[0], 1e-12);
        files.assertWarned("only with their outermost pixels");
        assertRefused(
                "miss",
                () -> files.topo(
                        tile(files, new Rectangle(0, 3, 0, 4), 1, TilesTest::rough),
                        tile(files, new Rectangle(4, 8, 0, 4), 1, TilesTest::rough)));
    }

    @Test
    void aHoleAtASeamIsReportedOnceOrFilled() {
        TerrainFiles files = new TerrainFiles(directory, new Rectangle(0, 8, 0, 4), new Surface.Plane());
        String west = tile(files, new Rectangle(0, 4, 0, 4), 1, (x, y) -> x == 3.5 && y == 1.5 ? -99999 : -10);
        String east = tile(files, new Rectangle(4, 8, 0, 4), 1, (x, y) -> -10);
        assertRefused("tile0: has 1 missing values", () -> files.topo(west, east));
        assertEquals(-30, files.topoData("-50|0|2|" + west + "|" + east).at(4, 1.5), 1e-12);
    }

    @Test
    void filesOfPointsAreJoinedOnlyWhereNothingElseCovers() {
        TerrainFiles files = new TerrainFiles(directory, new Rectangle(0, 8, 0, 4), new Surface.Plane());
        files.grid("west", Lattice.fromCorner(0, 0, 4, 5, 1, 1), (x, y) -> -10);
        files.grid("east", Lattice.fromCorner(4, 0, 5, 5, 1, 1), (x, y) -> -20);
        files.grid("under", Lattice.fromCorner(0, 0, 2, 2, 8, 4), (x, y) -> -70);
        assertEquals(-70, files.topo("west|3", "east|3", "under|3").at(3.5, 2));
        assertEquals(List.of(), files.warnings);
        assertEquals(-15, files.topo("west|3", "east|3").at(3.5, 2));
    }

    @Test
    void deformationsThatAbutAreNotJoinedButNamed() {
        TerrainFiles files = new TerrainFiles(directory, new Rectangle(0, 8, 0, 4), new Surface.Plane());
        files.grid("west.dtt3", Lattice.fromCorner(0, 0, 4, 5, 1, 1), (x, y) -> 1);
        files.grid("east.dtt3", Lattice.fromCorner(4, 0, 5, 5, 1, 1), (x, y) -> 1);
        assertEquals(2, files.dtopo("west.dtt3|3", "east.dtt3|3").size());
        files.assertWarned("west.dtt3 ends one spacing short of east.dtt3");
    }
}
