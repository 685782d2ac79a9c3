package org.jgeoclaw.io.raster;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jgeoclaw.io.datafiles.TerrainFiles;
import org.jgeoclaw.terrain.Topography;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random files that GDAL and xarray write must give the elevations that those programs read from them. */
class DifferentialTest {
    private static final int COUNT = Integer.getInteger("files", 120);
    private static final int SEED = Integer.getInteger("seed", 1);
    private static final double HOLE = 11111;

    @TempDir
    Path directory;

    @Test
    void everyPointHasTheirPlaceAndElevation() throws IOException, InterruptedException {
        Gis.run(directory, "differential.py", ".", "" + SEED, "" + COUNT);
        List<Path> expectations;
        try (Stream<Path> all = Files.list(directory)) {
            expectations = all.filter(path -> path.toString().endsWith(".expected"))
                    .sorted()
                    .toList();
        }
        assertEquals(COUNT, expectations.size());
        Random random = new Random(SEED);
        assertAll(expectations.stream().map(expected -> () -> compare(expected, random)));
    }

    /** The domain is a random part of the file, so that only a window of it is read. */
    private void compare(Path expected, Random random) throws IOException {
        String name = expected.getFileName().toString().replace(".expected", "");
        List<double[]> points = Files.readAllLines(expected).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.replace("nan", "NaN").split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        double[] x = interval(points, 0, random);
        double[] y = interval(points, 1, random);
        TerrainFiles files = TerrainFiles.onGlobe(directory, x[0], x[1], y[0], y[1]);
        Topography topography = files.topoData(HOLE + "|0|1|" + name + (name.endsWith(".tif") ? "|5" : "|4"));
        int compared = 0;
        for (double[] point : points) {
            if (files.site.bounds().contains(point[0], point[1])) {
                // xarray unpacks some files in single precision.
                assertEquals(
                        Double.isNaN(point[2]) ? HOLE : point[2],
                        topography.at(point[0], point[1]),
                        5e-4,
                        () -> name + " at " + Arrays.toString(point) + " " + files.warnings);
                compared++;
            }
        }
        assertTrue(compared >= 4, name);
    }

    private static double[] interval(List<double[]> points, int axis, Random random) {
        double[] places = points.stream()
                .mapToDouble(point -> point[axis])
                .distinct()
                .sorted()
                .toArray();
        int first = random.nextBoolean() ? 0 : random.nextInt(places.length - 1);
        int last = random.nextBoolean() ? places.length - 1 : random.nextInt(first + 1, places.length);
        return new double[] {places[first], places[last]};
    }
}
