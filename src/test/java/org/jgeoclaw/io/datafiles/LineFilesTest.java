package org.jgeoclaw.io.datafiles;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgeoclaw.grid.Line;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.terrain.LineFloor;
import org.jgeoclaw.terrain.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineFilesTest {
    private static final Line LINE = new Line(Line.Geometry.PLANAR, 0, new double[] {0, 1, 3, 4});

    @TempDir
    Path directory;

    private Path write(String text) throws IOException {
        return Files.writeString(directory.resolve("file"), text.replace(';', '\n'));
    }

    @Test
    void cellsGetTheExactMeansOfAProfileWithAStep() throws IOException {
        Profile profile = LineFiles.readTopography(write("4 # points\r;-1 -2;2, 1;2 5d0;4 5"), LINE);
        assertArrayEquals(new double[] {0, 0, -0.5, 2.75, 5, 0, 0}, profile.cellMeans(LINE), 1e-15);
    }

    @Test
    void theFloorRestsThenMovesLinearlyThenStays() throws IOException {
        LineFiles.Motion motion = LineFiles.readDeformation(write("1 0 1;1 4 1;3 0 2;3 4 2"), LINE);
        LineFloor floor = new LineFloor(
                LINE, new Profile(new double[] {0, 4}, new double[] {-9, -9}), motion.times(), motion.lifts());
        double[] bottom = new double[LINE.length()];
        Map.of(0.5, -9.0, 1.0, -8.0, 2.5, -7.25, 7.0, -7.0).forEach((time, expected) -> {
            floor.elevations(time, bottom);
            assertEquals(expected, bottom[3], 1e-15);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3;0 0;4 0|2 points where its first line announces 3",
                "2;0 0;3 0|but the cells [0.0, 4.0]",
                "3;0 0;5 0;4 0|line 4: x must not decrease",
                "2;0 0;4|line 3: has 1 numbers where 2 belong",
                "2;0 -1,5;4 -1,5|decimal comma",
                "2;0,0 -1;4,0 -1|decimal comma",
                "2;0 0;4 deep|line 3"
            })
    void faultsAreNamed(String text, String cause) throws IOException {
        Path file = write(text);
        String message = assertThrows(InputException.class, () -> LineFiles.readTopography(file, LINE))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Property(tries = 200, seed = "7")
    void theMeansOfAnyProfileAddUpToItsIntegral(@ForAll long seed) {
        Random random = new Random(seed);
        double[] x = DoubleStream.concat(DoubleStream.of(0, 4), random.doubles(random.nextInt(9), 0, 4))
                .sorted()
                .toArray();
        double[] z = random.doubles(x.length, -5, 5).toArray();
        double[] means = new Profile(x, z).cellMeans(LINE);
        double integral = IntStream.range(1, x.length)
                .mapToDouble(n -> (x[n] - x[n - 1]) * (z[n] + z[n - 1]) / 2)
                .sum();
        assertEquals(integral, means[2] + 2 * means[3] + means[4], 1e-12);
    }
}
