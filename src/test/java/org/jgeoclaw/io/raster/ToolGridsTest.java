package org.jgeoclaw.io.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.datafiles.TerrainFiles;
import org.jgeoclaw.terrain.Topography;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids as GDAL and GMT write them. */
class ToolGridsTest {
    @TempDir
    Path directory;

    private TerrainFiles files;

    @BeforeEach
    void chooseDomain() {
        files = TerrainFiles.onGlobe(directory, -85, -69, -37, -21);
    }

    private static Path file(String name) {
        return Path.of("src/test/resources/geotiff", name).toAbsolutePath();
    }

    private static String entry(String name, int type) {
        return "'" + file(name) + "'|" + type;
    }

    private static void assertIsThePlane(Topography topography, double shift, double factor) {
        for (double x = -85; x <= -69; x += 1.6) {
            for (double y = -37; y <= -21; y += 3.2) {
                assertEquals(factor * (20 * (x + 80) + 3 * (y + 30) - 90), topography.at(x + shift, y), 1e-9);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "float.tif,5",
        "double.tif,5",
        "predicted.tif,5",
        "short.tif,5",
        "int.tif,5",
        "tiled.tif,5",
        "cloud.tif,5",
        "point.tif,5",
        "packed.tif,5",
        "zstd.tif,5",
        "gdal.asc,3",
        "gdal.nc,4",
        "gdal.xyz,1",
        "gmt.nc,4",
        "gmt-pixels.nc,4",
        "gmt.xyz,1"
    })
    void eachGivesTheSameTerrain(String name, int type) {
        assertIsThePlane(files.topo(entry(name, type)), 0, 1);
        assertEquals(List.of(), files.warnings);
        assertIsThePlane(TerrainFiles.onGlobe(directory, 275, 291, -37, -21).topo(entry(name, -type)), 360, -1);
    }

    @Test
    void onlyTheWindowOfAGeoTiffIsReadAndItsFeetAreConverted() {
        Topography topography = files.topo(entry("feet.tif", 5));
        assertIsThePlane(topography, 0, 1200.0 / 3937);
        assertEquals(
                new Rectangle(-90, -64, -46, -12), topography.layers().get(0).bounds());
        files.assertWarned("is converted from us survey foot");
    }

    @ParameterizedTest
    @CsvSource({
        "hole.tif,5,missing values in the domain",
        "bands.tif,5,several bands",
        "projected.tif,5,is projected",
        "float.tif,3,which is topo_type 5",
        "gmt.nc,1,which is topo_type 4"
    })
    void whatCannotBeReadIsNamed(String name, int type, String cause) {
        TerrainFiles.assertRefused(cause, () -> files.topo(entry(name, type)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"float.tif", "tiled.tif", "predicted.tif"})
    void aGeoTiffThatIsCutShortIsRefused(String name) throws IOException {
        byte[] whole = Files.readAllBytes(file(name));
        for (int length : new int[] {3, 100, whole.length / 2, whole.length - 9}) {
            Files.write(directory.resolve("cut.tif"), Arrays.copyOf(whole, length));
            TerrainFiles.assertRefused("cut.tif", () -> files.topo("cut.tif|5"));
        }
    }
}
