package org.jgeoclaw.io.raster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.io.datafiles.TerrainFiles;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.write.DtopoWriter;
import org.jgeoclaw.terrain.Deformation;
import org.jgeoclaw.terrain.Lattice;
import org.jgeoclaw.terrain.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridFilesTest {
    private static final String HEADER = "3 ncols|2 nrows|10 xlower|20 ylower|2 cellsize|-9999 nodata_value|";
    private static final String BODY = "1 2 3|4 5 6|";

    @TempDir
    Path directory;

    private Path file(String text) throws IOException {
        return Files.writeString(directory.resolve("grid"), text.replace('|', '\n'));
    }

    private Raster grid(Path path) {
        return TopoFile.readGrid(path, 1, 0);
    }

    private static void assertIsTheSample(Raster raster) {
        assertEquals(new Rectangle(10, 14, 20, 22), raster.bounds());
        assertArrayEquals(
                new double[] {1, 2, 3, 4, 5, 6},
                IntStream.range(0, 6)
                        .mapToDouble(n -> raster.value(n % 3, n / 3))
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + BODY,
                HEADER + "1|2|3|4|5|6",
                HEADER + "1d0, 0.2D+01|3\t4||5 6|",
                "3|2|10|20|2|-9999|" + BODY,
                "3 columns|2 lines|10 x0|20 y0|2 2 step|-9999 missing|" + BODY,
                "NCOLS 3|NROWS 2|XLLCENTER 10|YLLCENTER 20|CELLSIZE 2|NODATA_VALUE -9999|" + BODY,
                "ncols 3|nrows 2|xllcorner 9|yllcorner 19|cellsize 2|NODATA_value nan|" + BODY,
                "ncols 3|nrows 2|xllcorner 9|yllcorner 19|dx 2|dy 2|" + BODY,
                "nrows 2|ncols 3|xll 10|yll 20|cellsize 2|" + BODY,
                "ncols = 3|nrows = 2|xllcorner = 9|yllcenter = 20|cellsize = 2.0, 2.0|nodata_value = -9|" + BODY
            })
    void everyFormOfHeaderAndBodyGivesTheSameGrid(String text) throws IOException {
        assertIsTheSample(grid(file(text)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-16LE,false", "UTF-16BE,false", "UTF-8,true"})
    void encodingsAndCompressionAreRecognised(String charset, boolean gzip) throws IOException {
        Path path = directory.resolve("grid");
        try (OutputStream out =
                gzip ? new GZIPOutputStream(Files.newOutputStream(path)) : Files.newOutputStream(path)) {
            out.write(("\uFEFF" + (HEADER + BODY).replace("|", "\r\n")).getBytes(charset));
        }
        assertIsTheSample(grid(path));
    }

    @Test
    void unequalSpacingsAreBothKept() throws IOException {
        assertEquals(
                new Rectangle(10, 14, 20, 25),
                grid(file(HEADER.replace("2 cellsize", "2 5 cellsize") + "6*1")).bounds());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                HEADER + "1 2 3|4 5;line 8: the file has 5 values where its header announces 6",
                HEADER + "1,5 2 3|4 5 6;the file has 7 values",
                HEADER + "1 2 3|4 x 6;line 8: 'x' is not a number",
                HEADER + "1 2 3|4 5 6 999999999*7;far more values than the 6",
                "PK\3\4 and so on;a zip archive or a spreadsheet",
                "<!DOCTYPE html>|404;a web page",
                HEADER + "1 2 3|4 inf 6;line 8: Infinity is not a finite number",
                "3 ncols|2 nrows|10 xlower|20 ylower|0,5 cellsize|-9 nodata_value|" + BODY
                        + ";line 5: '0,5 cellsize' seems to have a decimal comma",
                "3 ncols|2 nrows;ends within its header",
                "10 22 1|12 22 2;line 1: '10 22 1' is not a line of the header",
                "400 ncols|500 nrows|10 xlower|20 ylower|2 cellsize|-9 nodata_value|1;the file has 1 values"
            })
    void aBadGridIsRefusedWithItsCause(String text, String cause) throws IOException {
        Path path = file(text);
        String message = assertThrows(InputException.class, () -> grid(path)).getMessage();
        assertTrue(message.startsWith(path.toString()) && message.contains(cause), message);
    }

    @Test
    void aMarkerAndNanAreHolesEvenIfAHugeMarkerIsSpeltTwoWays() throws IOException {
        Raster raster = TopoFile.readGrid(
                file(HEADER.replace("-9999", "-3.402823e+38") + "1 NaN 3|4 -3.4028234663852886e+38 6"), -1, 10);
        assertTrue(Double.isNaN(raster.value(1, 0)) && Double.isNaN(raster.value(1, 1)));
        assertEquals(4, raster.value(2, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"X Y Z", "\"lon\",\"lat\",\"elevation (m)\"", "Easting;Northing;z"})
    void aTitleThatShowsTheOrderOfTheColumnsIsPassed(String title) throws IOException {
        String points = "|10 22 1|12 22 2|14 22 3|10 20 4|12 20 5|\"14\",\"20\",\"6\"";
        assertIsTheSample(TopoFile.readPoints(file(title + points), 1));
        Path swapped = file("lat,lon,z" + points);
        TerrainFiles.assertRefused("does not show that the columns are x y z", () -> TopoFile.readPoints(swapped, 1));
    }

    @ParameterizedTest
    @CsvSource({"32,no value among them", "35,no value among them", "120,longer than the limit", "0,zero bytes"})
    void aCompressedFileWithoutEndIsRefusedAtALimit(byte filler, String cause) throws IOException {
        Path path = directory.resolve("grid");
        byte[] block = new byte[1 << 20];
        Arrays.fill(block, filler);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(path))) {
            out.write("3 ncols\n".getBytes(UTF_8));
            for (int n = 0; n < 17; n++) {
                out.write(block);
            }
        }
        TerrainFiles.assertRefused(cause, () -> grid(path));
    }

    @Test
    void aHeaderThatAsksForMoreThanTheMemoryIsRefusedAtOnce() throws IOException {
        Path path = file("40000 mx|40000 my|1000000 mt|0 x|0 y|5 t0|1 dx|1 dy|10 dt|0");
        TerrainFiles.assertRefused("may use only", () -> DtopoFile.readGrid(path));
    }

    /** Of any size and values, spelt in any of the ways that keep all their digits, and spread over lines in any way. */
    @Property(tries = 60, seed = "1")
    void aWrittenGridIsReadBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Lattice lattice = Lattice.fromCorner(
                random.nextGaussian(),
                random.nextGaussian(),
                2 + random.nextInt(90),
                2 + random.nextInt(90),
                0.25,
                0.5);
        double[] values = random.doubles(lattice.size())
                .map(share -> (share - 0.5) * Math.pow(10, random.nextInt(60) - 30))
                .toArray();
        StringBuilder body = new StringBuilder();
        StringBuilder points = new StringBuilder();
        for (int k = 0; k < values.length; k++) {
            String word = String.format(Locale.ROOT, "%.17e", new BigDecimal(values[k]))
                    .replace('e', "eEdD".charAt(random.nextInt(4)));
            body.append(word).append(List.of(" ", "\t", ", ", "\r\n").get(random.nextInt(4)));
            points.append("7 " + lattice.x(k % lattice.columns()) + " " + lattice.y(k / lattice.columns()) + " " + word
                    + "\n");
        }
        String size = lattice.columns() + "\n" + lattice.rows() + "\n";
        String corner = lattice.bounds().west() + "\n" + lattice.bounds().south() + "\n";
        Path path = Files.createTempFile("grid", "");
        try {
            for (Raster read : List.of(
                    grid(Files.writeString(path, size + corner + "0.25 0.5\n-9\n" + body)),
                    TopoFile.readPoints(
                            Files.writeString(path, points.toString().replaceAll("(?m)^7 ", "")), 1),
                    DtopoFile.readGrid(Files.writeString(path, size + "1\n" + corner + "7\n0.25\n0.5\n0\n" + body))
                            .snapshots()
                            .get(0),
                    DtopoFile.readPoints(Files.writeString(path, points))
                            .snapshots()
                            .get(0))) {
                assertEquals(lattice.bounds().north(), read.bounds().north(), 1e-13);
                assertEquals(lattice.bounds().east(), read.bounds().east(), 1e-13);
                assertArrayEquals(
                        values,
                        IntStream.range(0, values.length)
                                .mapToDouble(k -> read.value(k % lattice.columns(), k / lattice.columns()))
                                .toArray());
            }
        } finally {
            Files.delete(path);
        }
    }

    @Test
    void pointsMayComeInAnyOrder() throws IOException {
        List<String> points =
                new ArrayList<>(List.of("10 22 1", "12 22 2", "14 22 3", "10 20 4", "12 20 5", "14 20 6"));
        Random random = new Random(1);
        for (int n = 0; n < 20; n++) {
            assertIsTheSample(TopoFile.readPoints(file(String.join("|", points)), 1));
            Collections.shuffle(points, random);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1 1|1 1 1|4 1 1|0 0 1|1 0 1|4 0 1",
                "0 1 1|1 1 1|0 0 1",
                "0 1 1|1 1|0 0 1|1 0 1",
                "0 1 1|1 1 1|0 0 1|0 0 1",
                "0 1 1,5|1 1 1,5|0 0 1,5|1 0 1,5",
                ""
            })
    void pointsThatAreNoEvenGridAreRefused(String text) throws IOException {
        Path path = file(text);
        assertThrows(InputException.class, () -> TopoFile.readPoints(path, 1));
    }

    @Test
    void bothKindsOfDtopoFileGiveTheSameMotion() throws IOException {
        Deformation grid = DtopoFile.readGrid(file("2 mx|2 my|2 mt|0 x|0 y|5 t0|1 dx|1 dy|10 dt|0 0|0 0|1 2|3 4"));
        Deformation points =
                DtopoFile.readPoints(file("5 0 1 0|5 1 1 0|5 0 0 0|5 1 0 0|15 0 1 1|15 1 1 2|15 0 0 3|15 1 0 4"));
        for (Deformation deformation : List.of(grid, points)) {
            assertEquals(0, deformation.at(1, 0, 4));
            assertEquals(2, deformation.at(1, 0, 10));
            assertEquals(2.5, deformation.at(0.5, 0.5, 99));
            assertEquals(0, deformation.at(1.5, 0.5, 99));
        }
    }

    @Test
    void unevenDtopoTimesAreSpacedEvenlyWithAWarning() throws IOException {
        String snapshot = "T 0 1 Z|T 1 1 Z|T 0 0 Z|T 1 0 Z|";
        String start = snapshot.replace("T", "0").replace("Z", "0")
                + snapshot.replace("T", "4").replace("Z", "2");
        List<String> warnings = new ArrayList<>();
        Path uneven = file(start + snapshot.replace("T", "4").replace("Z", "0"));
        Deformation deformation = DtopoFile.readPoints(uneven, warnings);
        assertEquals(2, deformation.at(0.5, 0.5, 2));
        assertEquals(1, deformation.at(0.5, 0.5, 3));
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("line 5: the times do not increase in equal steps"), warnings.get(0));
        Path backwards = file(start + snapshot.replace("T", "3").replace("Z", "0"));
        assertThrows(InputException.class, () -> DtopoFile.readPoints(backwards, warnings));
    }

    @Test
    void aWrittenDtopoFileIsReadBack() {
        Raster raster =
                Raster.sample(Lattice.spanning(new Rectangle(-77, -67, -40, -30), 301, 41), (x, y) -> Math.sin(x * y));
        DtopoWriter.write(directory.resolve("dtopo"), new Deformation(1, 0, List.of(raster)));
        Deformation read = DtopoFile.readGrid(directory.resolve("dtopo"));
        assertEquals(raster.lattice(), read.lattice());
        for (int n = 0; n < raster.lattice().size(); n++) {
            assertEquals(raster.value(n % 301, n / 301), read.snapshots().get(0).value(n % 301, n / 301), 1e-7);
        }
    }
}
