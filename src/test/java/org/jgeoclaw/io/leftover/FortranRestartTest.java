package org.jgeoclaw.io.leftover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgeoclaw.Example;
import org.jgeoclaw.cli.Invocation;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.grid.Surface;
import org.jgeoclaw.scenario.Points;
import org.jgeoclaw.simulation.restart.RestartTest;
import org.jgeoclaw.snapshot.Snapshot;
import org.jgeoclaw.snapshot.SnapshotFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Chile example goes on from its own checkpoints, after those have been given the Fortran's layout. */
class FortranRestartTest {
    private static final int LEVELS = 2;

    @TempDir
    Path directory;

    private Example example;
    private Path output;
    private Map<String, String> whole;

    /** Before the floor has settled, at the first frame, and at the end. */
    private List<String> checkpoints;

    @BeforeEach
    void runWhole() throws IOException {
        example = RestartTest.application(directory).set("amr.data", "amr_levels_max", String.valueOf(LEVELS));
        // The Fortran's checkpoint forgets when a gauge was last read.
        example.replace("gauges.data", "20.0 0.0", "0.0 0.0");
        example.replace(
                "claw.data",
                "0                        =: checkpt_style",
                "2 =: checkpt_style\n2 =: num_checkpt_times\n0.5 200 =: checkpt_times");
        output = directory.resolve("_output");
        run().succeeds();
        whole = results();
        checkpoints = List.copyOf(files("fort\\.chk.*").keySet());
    }

    private Invocation run(Object... options) {
        return Invocation.of(Stream.concat(Stream.of("run", directory, "--kernels", "scalar"), Stream.of(options))
                .toArray());
    }

    private Map<String, String> files(String pattern) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(output)) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().matches(pattern)) {
                    contents.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
                }
            }
        }
        return contents;
    }

    private Map<String, String> results() throws IOException {
        return files("fort\\.[qtb]\\d+|gauge\\d.*|fg(max|out)\\d.*");
    }

    private void assertWhole() throws IOException {
        Map<String, String> now = results();
        assertEquals(whole.keySet(), now.keySet());
        whole.forEach((name, text) -> assertTrue(text.equals(now.get(name)), name));
    }

    /** Rewrites a checkpoint, and restarts from it. {@code unwritten} is 1 if it is to come before its frame. */
    private void convert(String name, int unwritten) throws IOException {
        Snapshot own = SnapshotFormat.read(output.resolve(name));
        FortranFile file = new FortranFile(ByteOrder.LITTLE_ENDIAN);
        file.levels = LEVELS;
        file.step = (int) own.number("step");
        file.time = own.part("level 1").number("time");
        file.nextFrame = (int) own.number("next frame") - unwritten;
        file.settled = (int) own.number("settled steps");
        System.arraycopy(own.part("steps").numbers("lengths"), 1, file.steps, 0, LEVELS);
        System.arraycopy(own.part("steps").integers("ratios"), 2, file.ratios, 0, LEVELS - 1);
        System.arraycopy(own.integers("steps since regridding"), 1, file.counts, 0, LEVELS);
        for (int level = 1; level <= LEVELS; level++) {
            Snapshot part = own.part("level " + level);
            for (int n = 0; part.has("patches") && n < part.number("patches"); n++) {
                addPatch(file, level, part.part("patch " + n));
            }
        }
        addMaxima(file, own.part("fgmax 1"));
        for (int number = 1; number <= 2; number++) {
            double[] gauge = own.part("gauges").numbers(String.valueOf(number));
            file.gauge(number, gauge[2], gauge[0], gauge[1]);
        }
        Files.write(output.resolve(name), file.bytes(file.records(), 1 << 30));
        example.set("claw.data", "restart", "T").set("claw.data", "restart_file", "'" + name + "'");
    }

    private static List<double[]> list(int count, IntFunction<double[]> component) {
        return IntStream.range(0, count).mapToObj(component).toList();
    }

    private static void addPatch(FortranFile file, int level, Snapshot patch) {
        int[] corners = patch.integers("cells");
        double[] sides = patch.numbers("outline");
        Box cells = new Box(corners[0], corners[1], corners[2], corners[3]);
        file.dx[level - 1] = (sides[1] - sides[0]) / cells.width();
        double dy = (sides[3] - sides[2]) / cells.height();
        file.dy[level - 1] = dy;
        double[] bottom = patch.numbers("medium 0");
        double[] capacity = new double[bottom.length];
        Arrays.setAll(capacity, k -> {
            int row = k / (cells.width() + 4) - 2;
            return new Surface.Sphere(6367500).areaScale(sides[2] + row * dy, sides[2] + (row + 1) * dy);
        });
        file.patch(
                level,
                cells,
                new Rectangle(sides[0], sides[1], sides[2], sides[3]),
                FortranFile.interleave(list(3, field -> patch.numbers("state " + field))),
                FortranFile.interleave(List.of(bottom, capacity, new double[bottom.length])));
    }

    private static void addMaxima(FortranFile file, Snapshot grid) {
        Points points = Points.lattice(12, 9, -76.01, -38.01, -72.01, -34.01);
        double[] unset = new double[points.count()];
        Arrays.fill(unset, Double.NaN);
        double[] values = Stream.of(
                        IntStream.range(0, unset.length).mapToDouble(points::x).toArray(),
                        IntStream.range(0, unset.length).mapToDouble(points::y).toArray(),
                        FortranFile.interleave(list(5, n -> grid.numbers("greatest " + n))),
                        FortranFile.interleave(list(5, n -> grid.numbers("times " + n))),
                        grid.numbers("arrivals"),
                        FortranFile.interleave(List.of(unset, grid.numbers("bottoms 2"))),
                        Arrays.copyOfRange(grid.numbers("last checks"), 1, LEVELS + 1))
                .flatMapToDouble(DoubleStream::of)
                .map(value -> Double.isNaN(value) ? -0.99999e99 : value)
                .toArray();
        file.fgmax(grid.integers("levels"), values);
    }

    @Test
    void theRunGoesOnToTheSameBytesAndNumbers() throws IOException {
        convert(checkpoints.get(1), 1);
        assertFalse(run().succeeds().err().contains("checkpoint"));
        assertWhole();
        convert(checkpoints.get(0), 0);
        assertFalse(run().succeeds().err().contains("checkpoint"));
        assertWhole();
        assertEquals(5, Files.readAllLines(output.resolve("timing.csv")).size());
    }

    @Test
    void aNewDirectoryGetsTheFramesThatTheFortranWouldWrite() throws IOException {
        convert(checkpoints.get(1), 0);
        for (String name : whole.keySet()) {
            Files.delete(output.resolve(name));
        }
        run().succeeds();
        Map<String, String> now = results();
        assertEquals(
                List.of("fort.t0001", "fort.t0002", "fort.t0003"),
                List.copyOf(files("fort\\.t0.*").keySet()));
        assertFalse(now.containsKey("fgout0001.t0003"));
        for (String name : List.of("fort.t0001", "fort.b0003", "fgout0001.b0004", "fgmax0001.txt")) {
            assertTrue(whole.get(name).equals(now.get(name)), name);
        }
        assertTrue(now.get("gauge00001.txt").startsWith("# gauge_id"));
    }

    @Test
    void whatDoesNotFitIsRefusedBeforeAnyFileChanges() throws IOException {
        convert(checkpoints.get(1), 0);
        for (String change : List.of(
                "claw.data|num_cells|31 30|num_cells",
                "claw.data|upper|-69.5 -13|lower or upper",
                "amr.data|refinement_ratios_x|2 6|the refinement ratios of level 2",
                "geoclaw.data|earth_radius|6371000|coordinate_system or earth_radius",
                "fgmax_grids.data|num_fgmax_val|2|the points or num_fgmax_val of fgmax grid 1")) {
            String[] parts = change.split("\\|", -1);
            String original = Files.readString(directory.resolve(parts[0]));
            example.set(parts[0], parts[1], parts[2]);
            run().isRefused("a restart cannot change " + parts[3]);
            example.write(parts[0], original);
        }
        run("--model", "hsgn").isRefused("only the shallow water equations");
        example.replace("gauges.data", "-73.6 ", "-73.7 ");
        run().isRefused("cannot change the place of gauge 1");
        assertWhole();
        example.replace("gauges.data", "-73.7 ", "-73.6 ")
                .write("dtopo.data", "0 =: mdtopofiles\n0.2 =: dt_max_dtopo\n");
        assertTrue(run().succeeds().err().contains("bottom differs from that of the topo and dtopo files"));
    }
}
