package org.jgeoclaw.io.datafiles;

import static org.jgeoclaw.io.datafiles.TerrainFiles.UNEDITED;
import static org.jgeoclaw.io.datafiles.TerrainFiles.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Topography;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerrainDataTest {
    @TempDir
    Path directory;

    private TerrainFiles plane() {
        TerrainFiles files = new TerrainFiles(directory, new Rectangle(4, 12, 4, 8), new Surface.Plane());
        files.grid("fine", Lattice.fromCorner(0, 0, 21, 16, 1, 1), (x, y) -> 100 * x + y);
        files.grid("coarse", Lattice.fromCorner(0, 0, 3, 3, 10, 10), (x, y) -> -1);
        return files;
    }

    @Test
    void eachReleaseRanksFilesInItsOwnWay() {
        TerrainFiles files = plane();
        assertEquals(505, files.topo("fine|3", "coarse|3").at(5, 5));
        assertEquals(
                -1, files.topo("fine|3|" + UNEDITED, "coarse|3|" + UNEDITED).at(5, 5));
        assertEquals(
                -1,
                files.topoData("99999|0|2|T =: override_order|fine|3|coarse|3").at(5, 5));
        files.assertWarned("5.13 preferred earlier ones");
        files.grid("nearly", Lattice.fromCorner(0, 0, 3, 3, 10.001, 10), (x, y) -> -2);
        assertEquals(-1, files.topo("coarse|3", "nearly|3").at(5, 5));
        assertEquals(
                -2,
                files.topoData("99999|0|2|F =: override_order|coarse|3|nearly|3")
                        .at(5, 5));
    }

    @Test
    void editedFilesAreRankedByResolutionIfTheScriptHasNotOrderedThem() {
        String entries = "fine|3|" + UNEDITED + "|coarse|3|" + UNEDITED;
        assertEquals(
                505,
                plane().topoData("99999|0|2|F =: override_order|" + entries).at(5, 5));
    }

    @Test
    void aFileIsCroppedInTheDomainsCoordinatesAndThenNegatedAndLifted() {
        Raster layer = plane().topo("fine|3|4. 12. 4. 8.|2|1|0.5 1.|0.5|-1.0|7.0|T")
                .layers()
                .get(0);
        assertEquals(Lattice.fromCorner(2.5, 3, 6, 4, 2, 2), layer.lattice());
        assertEquals(-(100 * 4 + 6) + 7, layer.at(4.5, 5));
    }

    @Test
    void aMissingValueIsNotLifted() {
        TerrainFiles files = plane();
        files.grid("holed", Lattice.fromCorner(0, 0, 3, 3, 10, 10), (x, y) -> x == 10 ? -99999 : 0);
        Topography topography = files.topoData("0|0|1|holed|3|0. 0. 0. 0.|1|0|0. 0.|0.0|0.0|3.0|F");
        assertEquals(0, topography.at(10, 10));
        assertEquals(3, topography.at(0, 10));
    }

    @Test
    void aDeformationIsShiftedButNotCropped() {
        TerrainFiles files = plane();
        files.grid("a.dtt3", Lattice.fromCorner(0, 0, 3, 3, 1, 1), (x, y) -> x);
        assertEquals(
                -0.5,
                files.dtopo("a.dtt3|3|0. 0. 0. 0.|1|0|0. 0.|5.0|4.0|1.5|T")
                        .get(0)
                        .at(7, 5, 2));
        assertRefused("only for topo files", () -> files.dtopo("a.dtt3|3|0. 0. 0. 0.|2|0|0. 0.|0.0|0.0|0.0|F"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "fine|3|30. 40. 4. 8.|1|0|0. 0.|0.0|0.0|0.0|F;leave only 0 x 5 points",
                "fine|3|12. 4. 4. 8.|1|0|0. 0.|0.0|0.0|0.0|F;line 6: crop_extent must have x1 < x2",
                "fine|3|0. 0. 0. 0.|0|0|0. 0.|0.0|0.0|0.0|F;line 7: coarsen must be at least 1",
                "fine|3|0. 0. 0. 0.|1|0;the file ends before align",
                "fine|3 1 2;or 5 as in Clawpack 5.7",
                "fine|6;topo_type must be from -5 to 5"
            })
    void aBadEntryIsRefused(String entry, String cause) {
        assertRefused(cause, () -> plane().topo(entry));
    }

    @Test
    void aTestTopographyGivesEachCellTheValueAtItsCentre() {
        TerrainFiles files = plane();
        Box row = new Box(0, 0, 8, 1);
        assertArrayEquals(
                new double[] {-9, -9, -9, -2, -2, -2, -2, -2},
                files.topoData("99999|1|6.7|-9.0|-2.0").cellMeans(files.site.mesh(), row));
        Topography shelf = files.topoData("99999|2|5.0|7.0|9.0|-10.0|-2.0|2.0");
        assertArrayEquals(new double[] {-10, -8, -4, -2, -2, -1, 1, 3}, shelf.cellMeans(files.site.mesh(), row));
        assertEquals(-10, shelf.lowest(files.site.bounds()));
        assertEquals(List.of(), files.warnings);
        assertEquals(-9, files.topoData("99999|1|6.7|-9|-2.0").at(0, 0));
        files.assertWarned("topo_left is taken as written");
    }

    @ParameterizedTest
    @CsvSource({"0,37,-180", "-180,37,0", "5,36,-180", "-175,36,-180", "0,36,-290"})
    void aGlobalTextFileClosesAtItsSeam(double first, int columns, double west) {
        TerrainFiles files = TerrainFiles.onGlobe(directory, west, west + 360, -10, 10);
        DoubleBinaryOperator ridge = (x, y) -> -3000 + 1000 * Math.cos(Math.toRadians(x - 40));
        files.grid("globe", Lattice.fromCorner(first, -10, columns, 3, 9.999999, 10), ridge);
        Topography topography = files.topo("globe|3");
        assertEquals(List.of(), topography.gaps(files.site.bounds()));
        for (double x = west; x <= west + 360; x += 2.5) {
            assertEquals(ridge.applyAsDouble(x, 0), topography.at(x, 0), 4);
        }
        files.assertWarned("continued round the globe");
    }

    @Test
    void aDeformationOnTheSeamActsOnceOnEachSide() {
        TerrainFiles files = TerrainFiles.onGlobe(directory, -180, 180, -10, 10);
        files.grid("east.dtt3", Lattice.fromCorner(170, -10, 3, 3, 10, 10), (x, y) -> 1);
        files.grid("west.dtt3", Lattice.fromCorner(-190, -10, 3, 3, 10, 10), (x, y) -> 1);
        for (List<Deformation> all : List.of(files.dtopo("east.dtt3|3"), files.dtopo("east.dtt3|3", "west.dtt3|3"))) {
            for (double x : new double[] {-175, 175}) {
                assertEquals(
                        1,
                        all.stream()
                                .mapToDouble(deformation -> deformation.at(x, 0, 2))
                                .sum());
            }
        }
    }
}
