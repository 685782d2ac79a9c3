package org.jgeoclaw;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;

/** Writes output directories in GeoClaw's formats, without the product's writers, on the square from 0 to 16. */
public final class Outputs {
    public static final int SIDE = 16;
    public static final Box DOMAIN = new Box(0, 0, SIDE, SIDE);
    private static final int GHOSTS = 2;

    private final Path directory;

    /** The surface over a flat bottom 4000 m down. Each level halves the cells. */
    @FunctionalInterface
    public interface Surface {
        double at(int level, double x, double y);
    }

    public static final Surface WAVE = (level, x, y) -> Math.sin(x / 3) * Math.cos(y / 5);

    public record Patch(int level, Box box) {}

    public Outputs(Path directory) throws IOException {
        this.directory = Files.createDirectories(directory);
    }

    public Path directory() {
        return directory;
    }

    public Outputs write(String file, String text) throws IOException {
        Files.writeString(directory.resolve(file), text);
        return this;
    }

    public Outputs replace(String file, String old, String replacement) throws IOException {
        String text = Files.readString(directory.resolve(file));
        assertTrue(text.contains(old), old);
        return write(file, text.replace(old, replacement));
    }

    /** A box, cut into patches at random. */
    public static List<Patch> cut(int level, Box box, Random random) {
        Axis axis = random.nextBoolean() ? Axis.X : Axis.Y;
        int length = box.end(axis) - box.start(axis);
        if (length < 2 || random.nextInt(4) == 0) {
            return new ArrayList<>(List.of(new Patch(level, box)));
        }
        int at = box.start(axis) + 1 + random.nextInt(length - 1);
        List<Patch> patches = cut(level, box.withRange(axis, at, box.end(axis)), random);
        patches.addAll(cut(level, box.withRange(axis, box.start(axis), at), random));
        Collections.shuffle(patches, random);
        return patches;
    }

    public Outputs frame(Surface surface) throws IOException {
        return frame("fort", "ascii", List.of(new Patch(1, DOMAIN)), surface);
    }

    /** Frame 1, at t = 10, with h, hu, hv and eta. Ghost cells are not finite, since no reader should see them. */
    public Outputs frame(String stem, String format, List<Patch> patches, Surface surface) throws IOException {
        boolean ascii = format.equals("ascii");
        int ghosts = ascii ? 0 : GHOSTS;
        StringBuilder text = new StringBuilder();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Patch patch : patches) {
            Box box = patch.box;
            double size = Math.pow(2, 1 - patch.level);
            text.append(
                    "1 grid_number\n" + patch.level + " AMR_level\n" + box.width() + " mx\n" + box.height() + " my\n");
            text.append(box.i0() * size + " xlow\n" + box.j0() * size + " ylow\n" + size + " dx\n" + size + " dy\n\n");
            for (int j = box.j0() - ghosts; j < box.j1() + ghosts; j++) {
                for (int i = box.i0() - ghosts; i < box.i1() + ghosts; i++) {
                    boolean inside = i >= box.i0() && i < box.i1() && j >= box.j0() && j < box.j1();
                    double eta = inside ? surface.at(patch.level, (i + 0.5) * size, (j + 0.5) * size) : Double.NaN;
                    for (double value : new double[] {4000 + eta, 200 * eta, 0, eta}) {
                        text.append(ascii ? " " + value : "");
                        bytes.write(bits(value, format));
                    }
                    text.append(ascii ? "\n" : "");
                }
            }
        }
        if (!ascii) {
            Files.write(directory.resolve(stem + ".b0001"), bytes.toByteArray());
        }
        write(stem + ".q0001", text.toString());
        return write(
                stem + ".t0001",
                "0.10000000E+02 time\n4 meqn\n" + patches.size() + " ngrids\n1 naux\n2 ndim\n2 nghost\n" + format
                        + " format\n");
    }

    /** Gauge 1, with some of q and then eta, at the times from 0 to {@code end} in equal steps. */
    public Outputs gauge(String format, double step, double end, DoubleUnaryOperator surface, int... fields)
            throws IOException {
        String chosen = IntStream.of(fields).mapToObj(n -> "  " + n).collect(Collectors.joining());
        StringBuilder text =
                new StringBuilder("# gauge_id= 1 location=(  0.2000000000E+01  0.3000000000E+01 ) num_var=  "
                        + (fields.length + 1) + "\n# Stationary gauge\n# level, time, q[" + chosen + "], eta, aux[]\n"
                        + "# file format " + format + ", time series\n");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int n = 0; n * step <= end; n++) {
            double eta = surface.applyAsDouble(n * step);
            double[] q = {4000 + eta, 200 * eta, 0};
            List<Double> row = new ArrayList<>(List.of(1.0, n * step));
            IntStream.of(fields).forEach(field -> row.add(q[field - 1]));
            row.add(eta);
            for (double value : row) {
                text.append(format.equals("ascii") ? String.format(Locale.ROOT, " %14.6E", value) : "");
                bytes.write(bits(value, format));
            }
            text.append(format.equals("ascii") ? "\n" : "");
        }
        if (!format.equals("ascii")) {
            Files.write(directory.resolve("gauge00001.bin"), bytes.toByteArray());
        }
        return write("gauge00001.txt", text.toString());
    }

    public Outputs gauge(DoubleUnaryOperator surface) throws IOException {
        return gauge("ascii", 1, 10, surface, 1, 2, 3);
    }

    private static byte[] bits(double value, String format) {
        return format.equals("binary32")
                ? ByteBuffer.allocate(4)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putFloat((float) value)
                        .array()
                : ByteBuffer.allocate(8)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putDouble(value)
                        .array();
    }
}
