package org.jgeoclaw.io.datafiles;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.physics.forcing.Forcing;
import org.jgeoclaw.physics.storm.Air;
import org.jgeoclaw.physics.storm.Fix;
import org.jgeoclaw.physics.storm.Ground;
import org.jgeoclaw.physics.storm.Storm;
import org.jgeoclaw.physics.storm.Track;
import org.jgeoclaw.physics.storm.Weather;
import org.jgeoclaw.physics.storm.WindModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StormFileTest {
    private static final Air AIR = new Air(1.15, 101300);
    private static final Surface SPHERE = new Surface.Sphere(6367.5e3);
    private static final Ground GLOBE = new Ground(SPHERE, 0, y -> new Forcing.Coriolis(0).parameter(SPHERE, y));
    private static final Path EXAMPLE = Path.of("examples/storm/invented.storm");

    private static Track read(Path file, WindModel model) {
        return new StormFile(file).track(-30000, -25000, model, AIR, GLOBE);
    }

    /** The values are those of Fortran GeoClaw 5.14.0's aux fields for the example's track at t = -30000. */
    @ParameterizedTest
    @CsvSource({
        "HOLLAND_1980,-59.625,22.875,-5.489745307,-16.973664526,96115.418775",
        "HOLLAND_1980,-59.375,22.625,24.525152368,21.150553178,97214.254405",
        "HOLLAND_1980,-58.125,23.625,-11.119885660,20.980763047,100177.978054",
        "HOLLAND_2010,-59.625,22.875,-6.091870992,-20.892288891,96115.418775",
        "HOLLAND_2010,-59.375,22.625,29.557907435,23.818328660,97214.254405",
        "HOLLAND_2010,-58.125,23.625,-13.811178355,25.872172448,100177.978054",
        "CHAVAS_LIN_EMANUEL,-59.625,22.875,-3.845158432,-26.916109021,96316.998199",
        "CHAVAS_LIN_EMANUEL,-59.375,22.625,35.095199253,17.336182764,97442.797212",
        "CHAVAS_LIN_EMANUEL,-58.125,23.625,-8.114665342,14.383756978,100320.722672",
        "SLOSH,-59.625,22.875,-5.295996964,-27.004396993,96113.112732",
        "SLOSH,-59.375,22.625,37.264258527,22.944917730,97211.847398",
        "SLOSH,-58.125,23.625,-10.174883053,18.501092398,100168.088531",
        "RANKINE,-59.625,22.875,-3.271785661,-10.115987009,96115.418775",
        "RANKINE,-59.375,22.625,21.577614296,18.608588921,97214.254405",
        "RANKINE,-58.125,23.625,-4.709007915,8.884855678,100177.978054",
        "MODIFIED_RANKINE,-59.625,22.875,-3.271785661,-10.115987009,96115.418775",
        "MODIFIED_RANKINE,-59.375,22.625,21.577614296,18.608588921,97214.254405",
        "MODIFIED_RANKINE,-58.125,23.625,-12.379044259,23.356516630,100177.978054",
        "DE_MARIA,-59.625,22.875,-5.474535147,-16.926636451,96115.418775",
        "DE_MARIA,-59.375,22.625,24.682109124,21.285913080,97214.254405",
        "DE_MARIA,-58.125,23.625,-2.708247235,5.109863110,100177.978054",
        "HOLLAND_2008,-59.625,22.875,-6.012456814,-20.619935133,96115.418775",
        "HOLLAND_2008,-59.375,22.625,29.000116213,23.368849796,97214.254405",
        "HOLLAND_2008,-58.125,23.625,-12.701413236,23.793274198,100177.978054",
        "WILLOUGHBY,-59.625,22.875,-3.838579382,-11.868448358,96115.418775",
        "WILLOUGHBY,-59.375,22.625,20.956696015,18.073107431,97214.254405",
        "WILLOUGHBY,-58.125,23.625,-10.499341680,19.809933902,100177.978054",
    })
    void eachModelGivesGeoclawsWeather(WindModel model, double x, double y, double u, double v, double pressure) {
        Storm storm = new Storm(read(EXAMPLE, model), model, Storm.Spin.BY_HEMISPHERE, Storm.Timing.PLAIN, AIR, GLOBE);
        Weather weather = storm.at(-30000).at(x, y);
        // GeoClaw integrates this model's wind to first order, and its pressure otherwise; see docs/compatibility.md.
        boolean merged = model == WindModel.CHAVAS_LIN_EMANUEL;
        assertArrayEquals(new double[] {u, v}, new double[] {weather.u(), weather.v()}, merged ? 0.25 : 1e-6);
        assertEquals(pressure, weather.pressure(), merged ? 600 : 1e-6);
    }

    @Property(tries = 40, seed = "1")
    void anySpellingOfATrackReadsBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String ending = List.of("\n", "\r\n").get(random.nextInt(2));
        String gap = List.of(" ", "\t", ", ").get(random.nextInt(3));
        String header = List.of("2008-09-13 07:00:00\n\n", "\n\n", "0.0\nt x y\n", "None\n")
                .get(random.nextInt(4));
        List<Fix> fixes = new ArrayList<>();
        StringBuilder rows = new StringBuilder();
        for (int n = 0, count = 2 + random.nextInt(5); n < count; n++) {
            double[] v = random.doubles(6, 1, 2).toArray();
            double[] row = {-4e4 + 9e3 * n, -60 * v[0], 20 * v[1], 30 * v[2], 2e4 * v[3], 9e4 + 1e3 * v[4], 3e5 * v[5]};
            fixes.add(new Fix(row[0], row[1], row[2], row[3], row[4], row[5], row[6]));
            rows.append(DoubleStream.of(row).mapToObj(Double::toString).collect(Collectors.joining(gap, "", "\n")));
        }
        Path file = Files.createTempFile("track", ".storm");
        try {
            Files.writeString(file, (fixes.size() + "\n" + header + rows).replace("\n", ending));
            Track track = read(file, WindModel.HOLLAND_1980);
            fixes.forEach(fix -> assertEquals(fix, track.at(fix.time()).fix()));
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "^5|6|line 1: the number of fixes must be that of the rows, 5",
                "^5|4|line 1: the number of fixes must be that of the rows, 5",
                "^5|AL, 09, 2008090106|line 1: GeoClaw's storm file starts with the number of fixes",
                "-43200|-29000|line 4: time must not be after the start of the run",
                "-21600|-43200|line 5: time must be finite, and later",
                "-59.8|-59,8|line 5: a fix has 7 numbers",
                "95200|952|line 5: central_pressure must be in Pa",
                "48  35e3|48 -1|line 5: max_wind_radius must be positive",
                "48  35e3|nan 35e3|line 5: max_wind_speed must be a number",
                "23.4|123.4|line 5: y must be a latitude"
            })
    void aFaultIsNamedWithItsLine(String old, String replacement, String cause, @TempDir Path directory)
            throws IOException {
        Path file = Files.writeString(
                directory.resolve("bad.storm"), Files.readString(EXAMPLE).replaceFirst(old, replacement));
        String message = assertThrows(InputException.class, () -> read(file, WindModel.HOLLAND_1980))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aGapThatTheRunDoesNotReachIsHarmless(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(
                directory.resolve("gap.storm"), Files.readString(EXAMPLE).replace("25  60e3", "nan -1"));
        assertEquals(
                read(EXAMPLE, WindModel.SLOSH).at(-26000),
                read(file, WindModel.SLOSH).at(-26000));
    }
}
