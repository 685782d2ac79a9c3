package org.jgeoclaw.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExperimentTest {
    /** Half a ridge's height, to each side at sqrt(g H). */
    @ParameterizedTest
    @EnumSource
    void aRidgeSplitsAndTravelsAtTheLongWaveSpeed(Equations equations) {
        double[] peak = {0, 0};
        List<Double> surfaces = new ArrayList<>();
        new ExperimentBuilder(-5000, 5000, 0, 200, 100, 2)
                .walls()
                .bottom((x, y) -> -10, 2, 2)
                .surface((x, y) -> 0.01 * Math.exp(-x * x / 25e4))
                .refine(1e-5, 8)
                .gauge(7, 2000, 100)
                .build(300, 2)
                .with(equations)
                .run(2, new Listener() {
                    @Override
                    public void frame(Picture picture) {
                        surfaces.add(picture.surface(-picture.time() * Math.sqrt(98.1), 100));
                        assertTrue(Double.isNaN(picture.depth(6000, 100)));
                    }

                    @Override
                    public void gauge(int number, double time, double depth, double surface) {
                        if (number == 7 && surface > peak[0]) {
                            peak[0] = surface;
                            peak[1] = time;
                        }
                    }
                });
        assertEquals(0.005, peak[0], 1e-4);
        assertEquals(2000 / Math.sqrt(98.1), peak[1], 2);
        assertArrayEquals(
                new double[] {0.01, 0.005, 0.005},
                surfaces.stream().mapToDouble(Double::doubleValue).toArray(),
                1e-4);
    }

    @Test
    void aDirectoryIsReadAndBadInputIsAnIllegalArgument(@TempDir Path directory) throws IOException {
        assertThrows(IllegalArgumentException.class, () -> Experiment.read(directory));
        List<Double> times = new ArrayList<>();
        Experiment.read(new Example(directory).directory()).run(1, new Listener() {
            @Override
            public void frame(Picture picture) {
                times.add(picture.time());
            }
        });
        assertEquals(List.of(0.0, 60.0), times);
    }

    private static List<Double> gaugeRecord(Experiment experiment) {
        List<Double> values = new ArrayList<>();
        experiment.run(1, new Listener() {
            @Override
            public void gauge(int number, double time, double depth, double surface) {
                values.addAll(List.of(time, surface));
            }
        });
        return values;
    }

    @Test
    void otherEquationsKeepEveryOtherSetting(@TempDir Path directory) throws IOException {
        Example example = new Example(directory)
                .write("jgeoclaw.data", "hsgn =: model\n2.5 =: alpha\npublished =: scheme\n2.0 =: sponge_east\n");
        Experiment read = Experiment.read(example.directory());
        List<Double> expected = gaugeRecord(read);
        assertTrue(expected.size() > 10);
        assertEquals(expected, gaugeRecord(read.with(Equations.HSGN)));
        assertEquals(
                expected,
                gaugeRecord(read.with(Equations.SWE).with(Equations.MBHSGN).with(Equations.HSGN)));
    }
}
