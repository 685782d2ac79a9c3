package org.jgeoclaw.application.routines;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jgeoclaw.Example;
import org.jgeoclaw.Table;
import org.jgeoclaw.Terminal;
import org.jgeoclaw.cli.Main;
import org.jgeoclaw.hooks.CylinderMap;
import org.jgeoclaw.hooks.Point;
import org.jgeoclaw.io.datafiles.ApplicationReader;
import org.jgeoclaw.scenario.Gauge;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cylinder example with coarser cells, and what is refused on a mapped grid. */
class MappedGridIT {
    private static final Path OBSERVATIONS = Path.of("../shared/observations/cylinder");
    private static final double RADIUS = 1.5875;

    @TempDir
    Path directory;

    private Path original;
    private String err = "";

    /** Runs the scripts once for all the tests. */
    @BeforeAll
    static void writeData(@TempDir Path home) throws IOException, InterruptedException {
        new Terminal(home).succeed(Path.of("."), """
                rm -rf target/cylinder
                mkdir target/cylinder
                cp examples/cylinder/*.py examples/cylinder/*.java target/cylinder
                cd target/cylinder
                jgeoclaw python maketopo.py
                jgeoclaw data
                """);
    }

    @BeforeEach
    void copyExample() throws IOException {
        original = Path.of("target/cylinder").toAbsolutePath();
        try (Stream<Path> files = Files.list(original)) {
            for (Path file : files.filter(name -> name.toString().matches(".*\\.(data|java)"))
                    .toList()) {
                Files.copy(file, directory.resolve(file.getFileName()));
            }
        }
        set("amr.data", "amr_levels_max", "2");
        for (String axis : List.of("x", "y", "t")) {
            set("amr.data", "refinement_ratios_" + axis, "2");
        }
    }

    private void set(String file, String name, String value) throws IOException {
        String text = Files.readString(directory.resolve(file));
        String changed = text.replaceFirst("(?m)^.*=: " + name + "\\b", value + " =: " + name);
        assertFalse(text.equals(changed), name);
        Files.writeString(directory.resolve(file), changed);
    }

    private int run(Path application, String... options) {
        StringWriter errText = new StringWriter();
        String[] args = Stream.concat(Stream.of("run", application.toString(), "--kernels=scalar"), Stream.of(options))
                .toArray(String[]::new);
        int status = Main.execute(false, new PrintWriter(new StringWriter()), new PrintWriter(errText), args);
        err = errText.toString();
        return status;
    }

    private void assertRefused(Path application, String cause) {
        assertEquals(Main.BAD_INPUT, run(application), err);
        assertTrue(
                err.startsWith("error: ") && err.contains(cause) && err.lines().count() == 1, err);
        assertFalse(Files.exists(application.resolve("_output")));
    }

    @Test
    void theDispersiveModelsAreNearerToTheExperiment() throws IOException {
        if (!Files.isDirectory(OBSERVATIONS)) {
            System.out.println("SKIPPED: there is no " + OBSERVATIONS);
        }
        assumeTrue(Files.isDirectory(OBSERVATIONS), "there is no " + OBSERVATIONS);
        // No echo from these nearer walls reaches a gauge in time.
        set("claw.data", "lower", "-10 0");
        set("claw.data", "upper", "40 10");
        set("claw.data", "num_cells", "55 11");
        double shallow = error("swe");
        for (String model : List.of("mbhsgn", "hsgn")) {
            double error = error(model);
            assertTrue(error < 0.06 && error < 0.7 * shallow, model + ": " + error + " against " + shallow);
        }
    }

    /** The RMS over all observed points, in depths. */
    private double error(String model) throws IOException {
        assertEquals(0, run(directory, "--model", model), err);
        double sum = 0;
        int count = 0;
        for (int gauge = 1; gauge <= 8; gauge++) {
            List<double[]> rows = Table.read(directory.resolve("_output/gauge0000" + gauge + ".txt"), 6);
            for (String line : Files.readAllLines(OBSERVATIONS.resolve("wg" + gauge + ".txt"))) {
                String[] observed = line.strip().split("\\s+", -1);
                double time = (Double.parseDouble(observed[0]) + 7.3) / Math.sqrt(9.81);
                double[] row =
                        rows.stream().filter(r -> r[1] >= time).findFirst().orElseThrow();
                sum += Math.pow(row[5] - Double.parseDouble(observed[1]), 2);
                count++;
            }
        }
        return Math.sqrt(sum / count);
    }

    @Test
    void theGaugesAreWhereTheExperimentHadThem() {
        double[] distances = {4.5, 2.61, 1.66, 1.03, 2.92, 2.29, 1.35, 1.03};
        CylinderMap map = new CylinderMap(new Point(20, 0), RADIUS, 20.0 / 11, 3.2);
        List<Gauge> gauges =
                ApplicationReader.read(original, false, true).setup().gauges();
        assertEquals(distances.length, gauges.size());
        for (Gauge gauge : gauges) {
            Point at = map.position(gauge.x(), gauge.y());
            assertEquals(distances[gauge.number() - 1], Math.hypot(at.x() - 20, at.y()) / RADIUS, 1e-8);
            assertEquals(gauge.number() <= 4 ? 0 : 150, Math.toDegrees(Math.atan2(at.y(), 20 - at.x())), 1e-6);
        }
    }

    @Test
    void framesCanBeIntegratedWithTheCapacity() throws IOException {
        set("claw.data", "tfinal", "0.01");
        set("claw.data", "num_output_times", "1");
        assertEquals(0, run(directory, "--model", "swe"), err);
        List<double[]> cells = Table.read(directory.resolve("_output/fort.q0001"), 4);
        List<double[]> aux = Files.readAllLines(directory.resolve("_output/fort.a0001")).stream()
                .filter(line -> line.matches("( +[-+.\\dE]+){2} *"))
                .map(line -> Stream.of(line.strip().split(" +", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        double wet = 0;
        for (int n = 0; n < 110 * 22; n++) {
            wet += cells.get(n)[0] > 0 ? aux.get(n)[1] * (10.0 / 11) * (10.0 / 11) : 0;
        }
        // The half cylinder is four eighths of a circle, each with four faces of the finest level.
        double solid = 0;
        for (int face = 0; face < 4; face++) {
            double angle = Math.asin((face + 1) / Math.sqrt(32)) - Math.asin(face / Math.sqrt(32));
            solid += 2 * RADIUS * RADIUS * Math.sin(angle);
        }
        assertEquals(solid, 100 * 20 - wet, 1e-8);
    }

    private void writeMapping(String position) throws IOException {
        Files.writeString(directory.resolve("Cylinder.java"), """
                import org.jgeoclaw.hooks.*;
                class Bend implements Hooks.Mapping {
                    public Point position(double x, double y) {
                        return %s;
                    }
                }
                """.formatted(position));
    }

    @Test
    void aBadMappingIsRefusedBeforeAnythingIsWritten() throws IOException {
        set("setprob.data", "inner", "1.5875");
        assertRefused(directory, "a wall must follow");
        set("setprob.data", "inner", String.valueOf(30.0 / 11));
        assertRefused(directory, "gauge 4 is in a solid cell");
        writeMapping("new Point(Math.abs(x), y)");
        assertRefused(directory, "the mapping is folded");
        writeMapping("new Point(x, y + 1 / (int) y)");
        assertRefused(directory, "ArithmeticException: / by zero (Cylinder.java, line 4)");
        writeMapping("new Point(x, y + 1)");
        assertRefused(directory, "topo.data: lists files that miss a part of the mapped domain");

        Example chile = new Example(directory.resolve("chile"));
        Files.copy(directory.resolve("Cylinder.java"), chile.directory().resolve("Bend.java"));
        assertRefused(chile.directory(), "Bend is a mapping, which needs coordinate_system = 1");
    }

    @Test
    void theTopographyNeedCoverOnlyThePhysicalDomain() throws IOException {
        writeMapping("new Point(x, y - 110)");
        set("claw.data", "lower", "-30 100");
        set("claw.data", "upper", "70 120");
        set("claw.data", "tfinal", "0.01");
        assertEquals(0, run(directory), err);
    }

    @Test
    void fortranIsRefused() throws IOException {
        Path source = directory.resolve("own.f90");
        Files.writeString(source, "subroutine setprob()\nend\n");
        assertRefused(directory, "own.f90: Fortran routines cannot run on a mapped grid");
        Files.delete(directory.resolve("Cylinder.java"));
        Files.writeString(source, "subroutine setprob()\nend\nsubroutine mapc2p(xc, yc, xp, yp)\nend\n");
        assertRefused(directory, "a Fortran mapc2p is not supported");
    }
}
