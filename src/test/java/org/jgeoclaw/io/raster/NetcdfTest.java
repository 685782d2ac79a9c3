package org.jgeoclaw.io.raster;

import static org.jgeoclaw.io.datafiles.TerrainFiles.UNEDITED;
import static org.jgeoclaw.io.datafiles.TerrainFiles.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.datafiles.TerrainFiles;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.jgeoclaw.terrain.Topography;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are those of src/test/resources/netcdf/make.py. */
class NetcdfTest {
    @TempDir
    Path directory;

    private static double globe(double longitude, double latitude) {
        return -4000 + 10 * Math.floorMod(Math.round(longitude), 360) + latitude;
    }

    private static Path file(String name) {
        return Path.of("src/test/resources/netcdf", name + ".nc").toAbsolutePath();
    }

    private static String entry(String name) {
        return "'" + file(name) + "'|4";
    }

    private TerrainFiles domain(double west, double east) {
        return TerrainFiles.onGlobe(directory, west, east, 0, 20);
    }

    private static void assertIsTheGlobe(Topography topography) {
        for (Raster layer : topography.layers()) {
            Lattice lattice = layer.lattice();
            for (int row = 0; row < lattice.rows(); row++) {
                for (int column = 0; column < lattice.columns(); column++) {
                    assertEquals(globe(lattice.x(column), lattice.y(row)), layer.value(column, row), 1e-9);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "classic",
                "offset64",
                "transposed",
                "packed",
                "unsigned",
                "feet",
                "record",
                "latest",
                "latest-unsigned"
            })
    void everyFormGivesTheSameGlobeInEitherConvention(String name) {
        for (double[] span : new double[][] {{20, 60}, {-30, 30}, {160, 200}, {-200, -160}, {-180, 180}, {0, 360}}) {
            TerrainFiles files = domain(span[0], span[1]);
            Topography topography = files.topo(entry(name));
            assertEquals(List.of(), topography.gaps(files.site.bounds()));
            assertIsTheGlobe(topography);
        }
    }

    @Test
    void onlyTheDomainAndItsGhostCellsAreRead() {
        TerrainFiles files = domain(22, 62);
        assertEquals(
                new Rectangle(10, 80, -10, 30),
                files.topo(entry("classic")).layers().get(0).bounds());
        assertEquals(List.of(), files.warnings);
        assertIsTheGlobe(files.topo(entry("hole")));
    }

    @Test
    void aRegionalFileIsFoundAcrossTheSeam() {
        TerrainFiles files = domain(-180, 180);
        Topography topography = files.topo(entry("classic"), entry("pacific"));
        assertEquals(3, topography.layers().size());
        assertIsTheGlobe(topography);
        assertIsTheGlobe(domain(-200, -150).topo(entry("pacific")));
        assertRefused("no file with points in the domain", () -> domain(0, 40).topo(entry("pacific")));
    }

    @Test
    void cdf5IsRead() {
        assertIsTheGlobe(TerrainFiles.onGlobe(directory, 0, 20, -80, -60).topo(entry("cdf5")));
    }

    @Test
    void depthsAreNegatedOnce() {
        assertEquals(
                -globe(30, 10),
                domain(20, 60).topo(entry("classic").replace("|4", "|-4")).at(30, 10));
        TerrainFiles files = domain(20, 60);
        assertIsTheGlobe(files.topo(entry("feet").replace("|4", "|-4")));
        assertIsTheGlobe(files.topo(entry("feet")));
        files.assertWarned("positive = down");
        files.assertWarned("converted from feet");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hole", "unwritten"})
    void aMissingValueNeedsTopoMissing(String name) {
        TerrainFiles files = domain(80, 120);
        assertRefused(
                "1 missing values in the domain, the first at (100.00000, 20.000000)", () -> files.topo(entry(name)));
        assertEquals(-7, files.topoData("-7|0|1|" + entry(name)).at(100, 20));
        files.assertWarned("topo_missing = -7");
    }

    @ParameterizedTest
    @CsvSource({
        "szip,write it again with nccopy",
        "uneven,lon must be evenly spaced",
        "projected,but the domain is in degrees",
        "kelvin,is in 'k'",
        "moving,has no variable over"
    })
    void whatCannotBeTopographyIsRefused(String name, String cause) {
        assertRefused(cause, () -> domain(0, 30).topo(entry(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "packed", "unsigned", "latest"})
    void aFileThatIsCutShortIsRefused(String name) throws IOException {
        byte[] whole = Files.readAllBytes(file(name));
        for (int length : new int[] {6, 100, whole.length / 2, whole.length - 40}) {
            Files.write(directory.resolve("cut.nc"), Arrays.copyOf(whole, length));
            assertRefused(
                    "cut.nc: ",
                    () -> TerrainFiles.onGlobe(directory, 0, 360, -80, 80).topo("cut.nc|4"));
        }
    }

    @Test
    void theDevelopmentHeadDescribesAndCropsAFile() {
        String descriptor =
                "|var_name = elevation|x_name = lon|y_name = lat|lon_wrap_offset = -360.0|y_increasing = True"
                        + "|dim_order = y,x|scale_factor = 2.0|fill_value = nan|fill_action = abort|crop_bounds = 200 260 -20 40|";
        String edits = "|0. 0. 0. 0.|2|0|0. 0.|0.0|0.0|5.0|F";
        Raster layer = domain(-150, -110)
                .topo(entry("record") + edits + descriptor)
                .layers()
                .get(0);
        assertEquals(Lattice.fromCorner(-160, -20, 4, 4, 20, 20), layer.lattice());
        assertEquals(2 * globe(220, 20) + 5, layer.at(-140, 20));
        assertEquals(
                1,
                domain(0, 40)
                        .topo(entry("record") + "|" + UNEDITED + "|var_name = source")
                        .at(10, 10));
        assertRefused(
                "datum is not a key", () -> domain(0, 40).topo(entry("record") + "|" + UNEDITED + "|datum = MSL"));
    }

    @Test
    void aCoarsenedWindowStillCoversTheDomain() {
        TerrainFiles files = domain(-12, 12);
        Topography topography = files.topo(entry("classic") + "|0. 0. 0. 0.|5|0|10. 10.|0.0|0.0|0.0|F");
        assertEquals(new Rectangle(-40, 60, -40, 60), topography.layers().get(0).bounds());
        assertIsTheGlobe(topography);
    }

    @Test
    void aDeformationTakesItsTimesFromTheDescriptor() {
        String entry = entry("moving") + "|" + UNEDITED + "|var_name = elevation|time_name = time|scale_factor = 0.001";
        Deformation deformation =
                domain(0, 40).dtopo(entry + "|t0 = 5.0|dt = 2.0").get(0);
        assertEquals(9, deformation.end());
        assertEquals(0.0025 * globe(20, -70), deformation.at(20, -70, 8), 1e-12);
        assertRefused("with t0", () -> domain(0, 40).dtopo(entry));
    }
}
