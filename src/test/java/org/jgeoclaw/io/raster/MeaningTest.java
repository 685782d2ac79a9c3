package org.jgeoclaw.io.raster;

import static org.jgeoclaw.io.datafiles.TerrainFiles.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgeoclaw.io.datafiles.TerrainFiles;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.InputFiles;
import org.jgeoclaw.terrain.Topography;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What GeoTIFF and NetCDF files say about themselves. The files are those of src/test/resources/rasters/meanings.py. */
class MeaningTest {
    @TempDir
    static Path directory;

    @BeforeAll
    static void writeFiles() throws IOException, InterruptedException {
        Gis.run(directory, "meanings.py");
    }

    private static String entry(String name) {
        return name + (name.endsWith(".tif") ? "|5" : name.endsWith(".nc") ? "|4" : "|3");
    }

    private static TerrainFiles globe() {
        return TerrainFiles.onGlobe(directory, -124.4, -123.6, 46.6, 47.4);
    }

    private static TerrainFiles plane() {
        return TerrainFiles.onPlane(directory, 91_800, 92_300, 122_300, 122_800);
    }

    private static void assertSaid(TerrainFiles files, String warning) {
        if (warning == null) {
            assertEquals(List.of(), files.warnings);
        } else {
            files.assertWarned(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            scale.tif;
            offset.tif;
            old-scale.tif; GeoTIFF 1.0
            beside.tif;
            beside.asc; ignored for a text file
            broken-sidecar.asc;
            world.tif;
            depth.tif; taken as depths
            depth-in-feet.tif; converted from us survey foot
            depth-of-gdal.nc; vertical system that points down
            other-height.tif;
            contradiction.tif; its vertical system is in us survey foot
            westward.tif;
            standard-depth.nc; has the standard_name sea_floor_depth_below_geoid
            standard-depth-up.nc;
            units-down.nc; taken as depths
            units-below.nc; taken as depths
            long-name.nc; has the long_name
            capital.nc; converted from feet
            factor-in-units.nc; converted from 0.01 m
            text-scale.nc;
            capital-scale.nc; taken as scale_factor
            unsigned-middle.nc;
            rival.nc; variable h, not from tid
            group.nc;
            half.nc;
            scale-offset-integers.nc;
            scale-offset-floats.nc;
            scale-offset-doubles.nc;
            scale-offset-flat.nc;
            scale-offset-wide.nc;
            """)
    void theSeaIsFiftyMetresDeep(String name, String warning) {
        TerrainFiles files = globe();
        assertEquals(-50, files.topo(entry(name)).at(-124, 47), 1e-5);
        assertSaid(files, warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            state-plane.tif; has x and y in us survey foot
            state-plane.nc; has x and y in us_survey_foot
            state-plane-1927.tif; has x and y in us survey foot
            local.tif; has x and y in us survey foot
            kilometres.nc; has x and y in km
            utm.tif;
            """)
    void aMapIsBroughtToMetres(String name, String warning) {
        TerrainFiles files = plane();
        assertEquals(-50, files.topo(entry(name)).at(92_000, 122_500), 1e-9);
        assertSaid(files, warning);
    }

    @Test
    void aMapInFeetNeedsADomainInMetresAndUnitsForItsElevations() {
        TerrainFiles inFeet = TerrainFiles.onPlane(directory, 301_000, 303_000, 401_000, 403_000);
        assertRefused("multiply the domain's coordinates by 0.3048006096", () -> inFeet.topo("state-plane.tif|5"));
        assertRefused("gdal_edit.py -units", () -> plane().topo("state-plane-alone.tif|5"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mercator.tif", "mercator.nc"})
    void webMercatorDoublesDistancesAtSixtyDegrees(String name) {
        TerrainFiles files = TerrainFiles.onPlane(directory, 1000, 3000, 8_399_000, 8_401_000);
        files.topo(entry(name));
        files.assertWarned("Mercator projection, which makes distances here up to 2 times too long");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            rounded-marker.tif; has 1 missing values
            alpha.tif; has 4 missing values
            text-hole.nc; has 1 missing values
            range.nc; has 1 missing values
            unpacked-range.nc; has 1 missing values
            scale-offset-hole.nc; has 1 missing values
            bad-scale.nc; z:scale_factor = '0,1', which must be one finite number
            broken-sidecar.tif; aux.xml: is not well-formed XML
            lerc.tif; is compressed with LERC
            paris.tif; not degrees from Greenwich
            rotated.nc; not degrees from Greenwich
            """)
    void whatGivesNoElevationIsNamed(String name, String cause) {
        assertRefused(cause, () -> globe().topo(entry(name)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "depth.tif|-5",
                "units-below.nc|-4",
                "called-depth.nc|-4",
                "standard-depth.nc|4|0. 0. 0. 0.|1|0|0. 0.|0.0|0.0|0.0|T"
            })
    void depthsThatTheUserAlsoNegatesAreNegatedOnce(String entry) {
        TerrainFiles files = globe();
        assertEquals(-50, files.topo(entry).at(-124, 47));
        assertEquals(List.of(), files.warnings);
    }

    @Test
    void aVariableThatIsOnlyCalledDepthKeepsItsSign() {
        TerrainFiles files = globe();
        assertEquals(50, files.topo("called-depth.nc|4").at(-124, 47));
        files.assertWarned("list the file with topo_type -4");
    }

    @ParameterizedTest
    @CsvSource({
        "text-scale.nc,F,-50",
        "text-scale.nc,T,50",
        "units-down.nc,F,-50",
        "units-down.nc,T,-50",
        "capital.nc,F,-50"
    })
    void aDeformationIsUnderstoodInTheSameWay(String name, String negated, double lift) {
        String entry = name + "|4|0. 0. 0. 0.|1|0|0. 0.|0.0|0.0|0.0|" + negated + "|t0 = 1.0|dt = 0.0";
        assertEquals(lift, globe().dtopo(entry).get(0).at(-124, 47, 2), 1e-9);
    }

    @Test
    void longitudesMayJumpAtTheDateLine() {
        assertEquals(
                -47.5,
                TerrainFiles.onGlobe(directory, 179, 181, 46, 48)
                        .topo("date-line.nc|4")
                        .at(180.25, 47),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "tif,177,183,-3,3",
        "nc,177,183,-3,3",
        "tif,-183,-179.8,-0.2,3",
        "nc,-183,-179.8,-0.2,3",
        "nc,177,180,-3,0"
    })
    void fourTilesMeetOnTheDateLine(String ending, double west, double east, double south, double north) {
        TerrainFiles files = TerrainFiles.onGlobe(directory, west, east, south, north);
        Topography topography = files.topo(IntStream.range(0, 4)
                .mapToObj(n -> entry("tile" + n + "." + ending))
                .toArray(String[]::new));
        assertEquals(List.of(), topography.gaps(files.site.bounds()));
        for (int i = 0; i <= 30; i++) {
            for (int j = 0; j <= 30; j++) {
                double x = west + (east - west) * i / 30;
                double y = south + (north - south) * j / 30;
                assertEquals((x + 360) % 360 + 10 * y, topography.at(x, y), 1e-9);
            }
        }
    }

    @Test
    void theFilesBesideAGridAreInputToo() {
        assertEquals(
                List.of(directory.resolve("world.tif.aux.xml"), directory.resolve("world.tfw")),
                InputFiles.behind(directory.resolve("world.tif")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "geotiff/predicted.tif",
                "geotiff/zstd.tif",
                "geotiff/feet.tif",
                "geotiff/tiled.tif",
                "netcdf/cdf5.nc",
                "geotiff/gdal.nc"
            })
    void aDamagedFileIsReadOrRefusedInOneLine(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("src/test/resources", name));
        String copy = "damaged" + name.substring(name.indexOf('.'));
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 60; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(Math.min(whole.length, 600))] = (byte) random.nextInt();
            Files.write(directory.resolve(copy), damaged);
            try {
                (name.contains("cdf5")
                                ? TerrainFiles.onGlobe(directory, 0, 20, -80, -60)
                                : TerrainFiles.onGlobe(directory, -85, -69, -37, -21))
                        .topo(entry(copy));
            } catch (InputException e) {
                assertEquals(
                        1,
                        e.getMessage()
                                .lines()
                                .filter(line -> !line.startsWith("  "))
                                .count(),
                        e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0);
    }
}
