package org.jgeoclaw.io.datafiles.storm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.jgeoclaw.grid.Boundary;
import org.jgeoclaw.grid.Domain;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.physics.storm.Air;
import org.jgeoclaw.physics.storm.GriddedStorm;
import org.jgeoclaw.physics.storm.Storm;
import org.jgeoclaw.physics.storm.Weather;
import org.jgeoclaw.physics.storm.WeatherRecords;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every file holds the weather of src/test/resources/storms/make.py, which is linear and so is interpolated exactly. */
class GriddedStormFileTest {
    private static final Path SAMPLES = Path.of("src/test/resources/storms").toAbsolutePath();
    private static final Weather CALM = new Weather(0, 0, 101300);
    private static final String OLD = "0 # Window type\n1.0 # Ramp width\nNone # Window\n\n";
    private static final String LATER = "1.0 # Ramp width\n0. 0. 0. 0. # Crop\n1.0\n0.0\n0.0\n";
    private static final String PAIR = "# Format Data Information\n\n# File paths\na b.pre\na b.win\n";

    @TempDir
    Path directory;

    private final List<String> warnings = new ArrayList<>();
    private Rectangle domain = new Rectangle(-8, 8, 22, 32);
    private String origin = "2012-08-29T00:00:00";
    private String scaling = "1.0 1.0";
    private double start;
    private double end = 10800;
    private boolean isLater;

    private static Weather exact(double x, double y, double hours) {
        return new Weather(x / 10 + hours, y / 5, 100000 + 10 * x - 20 * y + 100 * hours);
    }

    private static void assertWeather(Weather expected, Weather actual, double tolerance) {
        assertArrayEquals(
                new double[] {expected.u(), expected.v(), expected.pressure() / 100},
                new double[] {actual.u(), actual.v(), actual.pressure() / 100},
                tolerance);
    }

    @BeforeEach
    void writeOwi() throws IOException {
        writeOwi(2, 2);
    }

    /** Seven hourly records of 11 by 13 nodes, from (-10, 20). */
    private void writeOwi(double dx, double dy) throws IOException {
        StringBuilder pressure = new StringBuilder("Oceanweather WIN/PRE Format\n");
        StringBuilder wind = new StringBuilder(pressure);
        for (int hour = 0; hour < 7; hour++) {
            for (int field = 0; field < 3; field++) {
                StringBuilder text = field == 0 ? pressure : wind;
                if (field < 2) {
                    text.append(String.format(
                            Locale.ROOT,
                            "iLat=  13iLong=  11DX=%.4fDY=%.4fSWLat=20.00000SWLon=-10.0000DT=20120829%02d00\n",
                            dx,
                            dy,
                            hour));
                }
                for (int k = 0; k < 143; k++) {
                    int row = k / 11;
                    Weather at = exact(-10 + dx * (k % 11), 20 + dy * row, hour);
                    double value = field == 0 ? at.pressure() / 100 : field == 1 ? at.u() : at.v();
                    text.append(String.format(Locale.ROOT, "%10.5f", value)).append(k % 8 == 7 || k == 142 ? "\n" : "");
                }
            }
        }
        Files.writeString(directory.resolve("a b.pre"), pressure);
        Files.writeString(directory.resolve("a b.win"), wind);
    }

    private GriddedStorm read(int format, String rest) throws IOException {
        Path path = Files.writeString(
                directory.resolve("storm"),
                "# Data Derived Storm\n" + origin + " # Time Offset\n" + format + "\n" + (3 - format) + "\n" + scaling
                        + "\n" + rest);
        Boundary side = Boundary.WALL;
        return GriddedStormFile.read(
                path,
                new GriddedStormFile.Run(
                        new Domain(domain, new Surface.Sphere(6367.5e3), side, side, side, side),
                        domain.grow(0.5, 0.5),
                        new Storm.Timing(1, start, 0, end, 0),
                        new Air(1.15, 101300),
                        true,
                        true,
                        isLater),
                warnings);
    }

    private GriddedStorm netcdf(String file, String axes, String fields) throws IOException {
        return read(2, OLD + axes + "\n" + fields + "\n\n# File paths\n" + SAMPLES.resolve(file) + "\n");
    }

    private GriddedStorm era5(String settings, double firstTime) throws IOException {
        return read(
                2,
                settings + "&file_info\n  x_name = longitude\n  y_name = latitude\n  time_name = valid_time\n"
                        + "  lon_wrap = 360\n  time_offset = " + firstTime + "\n  time_scale = 1.0\n/\n"
                        + "&variable_info  var_name=u10  geoclaw_role=wind_u  scale_factor=1.0  /\n"
                        + "&variable_info  var_name=v10  geoclaw_role=wind_v  scale_factor=1.0  /\n"
                        + "&variable_info  var_name=msl  geoclaw_role=pressure  scale_factor=1.0  /\n"
                        + "# File paths\n" + SAMPLES.resolve("era5.nc") + "\n");
    }

    private void assertWarned(String words) {
        assertTrue(warnings.toString().contains(words), warnings.toString());
    }

    @Test
    void owiStartsAtItsCornerUnlessAllTheFilesAreThoseOf514() throws IOException {
        assertWeather(exact(1.3, 27.1, 1.25), read(1, LATER + PAIR).at(4500).at(1.3, 27.1), 1e-9);
        assertEquals(List.of(), warnings);
        assertWeather(exact(-0.7, 25.1, 1.25), read(1, OLD + PAIR).at(4500).at(1.3, 27.1), 1e-9);
        assertWarned("one cell north-east");
        writeOwi(2, 1);
        assertWeather(exact(-4, 22.5, 0), read(1, OLD + PAIR).at(0).at(-6, 27), 1e-9);
        assertWarned("are swapped");
        isLater = true;
        assertWeather(exact(-6, 27, 0), read(1, OLD + PAIR).at(0).at(-6, 27), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "era5.nc, longitude latitude valid_time, u10 v10 msl, 1e-4",
        "era5-packed.nc, longitude latitude time, u10 v10 msl, 1e-3",
        "regional.nc, lon lat t, uas vas psl, 1e-4"
    })
    void netcdfIsReadAsItDescribesItself(String file, String axes, String fields, double tolerance) throws IOException {
        for (double turn : new double[] {0, 360}) {
            domain = domain.shift(turn, 0);
            GriddedStorm storm = netcdf(file, axes, fields);
            for (double hours : new double[] {0, 0.5, 2.5, 1}) {
                for (double x : new double[] {-8.4, -1, 0, 8.4}) {
                    assertWeather(exact(x, 31, hours), storm.at(3600 * hours).at(x + turn, 31), tolerance);
                }
            }
            assertWeather(exact(3, 23, 3), storm.at(1e5).at(3 + turn, 23), tolerance);
            assertTrue(storm.columns().count() * storm.rows().count() <= 30, "only the nodes near the domain are read");
        }
        assertEquals(List.of(), warnings);
    }

    @Test
    void aGlobalDomainSeesARegionOnBothSidesOfItsSeam() throws IOException {
        domain = new Rectangle(0, 360, -60, 60);
        GriddedStorm storm = era5("5\n-45 45 0 60\n1\n0\n0\n", 0);
        assertWeather(exact(-10, 30, 0), storm.at(0).at(350, 30), 1e-4);
        assertWeather(exact(10, 30, 0), storm.at(0).at(10, 30), 1e-4);
        assertEquals(CALM, storm.at(0).at(180, 30));
        assertWeather(exact(-100, -30, 0), era5(LATER, 0).at(0).at(260, -30), 1e-4);
    }

    @Test
    void theWindowOf514FadesOutsideAndALaterCropInside() throws IOException {
        isLater = true;
        scaling = "2 0.5";
        Weather full = exact(5, 27, 0);
        Weather half = new Weather(full.u(), full.v(), 101300 + (full.pressure() - 101300) / 4);
        GriddedStorm windowed = read(1, "1\n2.0\n-4, 24, 4, 30\n" + PAIR);
        assertWeather(half, windowed.at(0).at(5, 27), 1e-9);
        assertEquals(0.8, windowed.at(0).at(4, 27).u(), 1e-9);
        assertEquals(CALM, windowed.at(0).at(6, 27));
        // The crop is given in the other convention, and ends at the last node inside it.
        GriddedStorm cropped = read(1, "2.0\n353 367 22 32\n1\n0\n0\n" + PAIR);
        assertWeather(half, cropped.at(0).at(5, 27), 1e-9);
        assertEquals(CALM, cropped.at(0).at(6.5, 27));
    }

    @Test
    void aLaterDescriptorShiftsAndSlowsTheStorm() throws IOException {
        origin = "2012-08-29T01:00:00";
        assertWeather(
                exact(1, 29, 1.5),
                era5("1\n0 0 0 0\n2\n3\n-2\n", -3600).at(7200).at(4, 27),
                1e-4);
        assertEquals(List.of(), warnings);
        assertWeather(exact(4, 27, 0), era5(LATER, 0).at(0).at(4, 27), 1e-4);
        assertWarned("although its date");
    }

    @Test
    void anOffsetOf1970CountsFromTheFilesOwnDateAsIn514() throws IOException {
        origin = "1970-01-01T00:00:00";
        start = 240 * 86400;
        end = start + 1;
        assertWeather(
                exact(4, 27, 0),
                netcdf("regional.nc", "lon lat t", "uas vas psl").at(start).at(4, 27),
                1e-4);
        assertWarned("is the start of 1970");
    }

    @Test
    void onlyTheRunsRecordsAreReadAndOnlyAFewAreHeld() throws IOException {
        start = 4000;
        end = 17000;
        WeatherRecords records = read(1, LATER + PAIR).records();
        assertEquals(List.of(5, 3600.0), List.of(records.count(), records.time(0)));
        WeatherRecords.Fields first = records.get(0);
        assertSame(first, records.get(0));
        for (int n = 1; n < 5; n++) {
            records.get(n);
        }
        assertNotSame(first, records.get(0));
        assertArrayEquals(first.u, records.get(0).u);
    }

    @Test
    void aFileMayBeReplacedDuringTheRunButNotRewritten() throws IOException {
        Path wind = directory.resolve("a b.win");
        GriddedStorm storm = read(1, LATER + PAIR);
        storm.at(0);
        Files.move(Files.writeString(directory.resolve("new"), "x"), wind, StandardCopyOption.REPLACE_EXISTING);
        assertWeather(exact(0, 27, 2), storm.at(7200).at(0, 27), 1e-9);
        writeOwi();
        GriddedStorm second = read(1, LATER + PAIR);
        second.at(0);
        Files.writeString(wind, "x");
        String message =
                assertThrows(InputException.class, () -> second.at(7200)).getMessage();
        assertTrue(message.contains("has changed during the run"), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a b.win|DT=201208290100|DT=201208290130|line 39: this record is for 2012-08-29T01:30",
                "a b.pre|(?s)(.*)SWLat=20(.*290200)|$1SWLat=21$2|a grid that moves",
                "a b.pre|(?s)(.{3400}).*|$1|the file is cut short",
                "a b.pre|(?s)iLat[^\\n]*290200.*|''|ends after 2 records",
                "a b.pre| 995\\.00000|  99500.00|a pressure of 9950000 Pa at (-10, 20) in record 1",
                "a b.win|  -1\\.00000|-999.00000|stands for a missing value",
                "a b.win|  -1\\.00000| *********|line 3: '*********' is not a finite number",
                "a b.pre|DT=20120829|DT=20120230|which is not a date"
            })
    void aFaultInAnOwiFileIsNamedBeforeTheRun(String file, String pattern, String replacement, String cause)
            throws IOException {
        domain = new Rectangle(-10, 8, 20, 32);
        Path path = directory.resolve(file);
        Files.writeString(path, Files.readString(path).replaceFirst(pattern, replacement));
        assertRefused(cause, () -> read(1, LATER + PAIR));
    }

    private static void assertRefused(String cause, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void otherFaultsAreNamed() {
        assertRefused("must be named before", () -> read(1, LATER + "a b.win\na b.pre\n"));
        assertRefused("must be that of the paths, 1", () -> read(1, LATER + "a b.pre\n"));
        assertRefused("must be west, south, east and north", () -> read(1, "1\n1\n-4 4 -5 3\n" + PAIR));
        assertRefused("at least 2 by 2", () -> read(1, "1\n50 60 22 32\n1\n0\n0\n" + PAIR));
        assertRefused("has no variable U", () -> netcdf("regional.nc", "lon lat t", "U vas psl"));
        assertRefused(
                "'hpa', which are not known for the wind", () -> netcdf("regional.nc", "lon lat t", "psl vas psl"));
        domain = new Rectangle(50, 58, 60, 68);
        assertRefused(
                "has no wind towards the east at (60, 70) in record 2",
                () -> netcdf("regional.nc", "lon lat t", "uas vas psl"));
        start = -1;
        assertRefused("after the start of the run", () -> read(1, LATER + PAIR));
    }

    /** The seconds are those that the cftime library gives. */
    @ParameterizedTest
    @CsvSource({
        "STANDARD, 1-1-1 00:00:0.0, -62135769600",
        "PROLEPTIC_GREGORIAN, 0001-01-01, -62135596800",
        "STANDARD, 1992-10-8 15:15:42.5 -6:00, 718578942.5",
        "STANDARD, 2012-08-29T00:00:00Z, 1346198400",
        "NO_LEAP, 1973-03-01, 99705600",
        "DAYS_360, 1971-02-30 12, 36244800"
    })
    void datesAreReadInTheirCalendar(CfTime calendar, String date, double seconds) {
        assertEquals(seconds, calendar.seconds(date).orElseThrow());
    }

    @Property(tries = 40, seed = "1")
    void numbersInColumnsOfTenAreReadEvenWhereTheyTouch(
            @ForAll @Size(12) List<@DoubleRange(min = -999, max = 9999) Double> values) throws IOException {
        StringBuilder text = new StringBuilder("title\niLat=   3iLong=   4DX=0.2500DY=0.5000SWLat=-8.00000");
        text.append("SWLon=-99.0000DT=201208291230\r\n");
        for (int n = 0; n < values.size(); n++) {
            text.append(String.format(Locale.ROOT, "%10.5f", values.get(n))).append(n == 7 ? "\r\n" : "");
        }
        Path path = Files.writeString(Files.createTempFile("owi", ".pre"), text);
        try (OwiFile file = new OwiFile(path)) {
            OwiFile.Grid grid = new OwiFile.Grid(4, 3, 0.25, 0.5, -99, -8);
            assertEquals(new OwiFile.Heading(grid, 1346243400), file.heading());
            assertArrayEquals(values.stream().mapToDouble(value -> value).toArray(), file.field(grid), 1e-9);
        } finally {
            Files.delete(path);
        }
    }
}
