package org.jgeoclaw.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.FgmaxGrid;
import org.jgeoclaw.scenario.FgoutGrid;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.simulation.monitor.FgoutFrame;
import org.jgeoclaw.simulation.monitor.Maxima;

/** Writes the files of fgmax and fgout grids, as Clawpack's fgmax_tools and fgout_tools read them. */
final class FixedGridWriter {
    private static final OutputPlan.NumberFormat PLACE = Bytes.exponentFormat(20, 11);
    private static final OutputPlan.NumberFormat EXTREME = Bytes.exponentFormat(17, 8);

    /** The text for a value that was never set, which fgmax_tools masks. */
    private static final String UNSET = "  -0.99999000E+99";

    /** The points in one piece of work, and the pieces that a thread formats before they are written. */
    private static final int POINTS_PER_PIECE = 2048;

    private static final int PIECES_PER_THREAD = 8;

    private final Path directory;
    private final TimeColumn times;
    private final Workers workers;

    /** Adds what a file holds for one point. */
    @FunctionalInterface
    private interface Encoder {
        void add(Bytes bytes, int point);
    }

    FixedGridWriter(Path directory, TimeColumn times, Workers workers) {
        this.times = times;
        this.directory = directory;
        this.workers = workers;
    }

    void write(Maxima maxima) {
        FgmaxGrid grid = maxima.grid();
        int width = 2 * PLACE.width() + 5 + (2 * grid.quantities() + 2) * EXTREME.width();
        OutputFiles.replace(
                directory.resolve("fgmax" + Bytes.padded(grid.number(), 4) + ".txt"),
                out -> writePoints(out, grid.points().count(), width, (bytes, point) -> row(bytes, maxima, point)));
    }

    private void row(Bytes bytes, Maxima maxima, int point) {
        FgmaxGrid grid = maxima.grid();
        bytes.real(grid.points().x(point), PLACE).real(grid.points().y(point), PLACE);
        bytes.integer(maxima.level(point), 4);
        extreme(bytes, maxima.bottom(point), EXTREME);
        for (int quantity = 0; quantity < grid.quantities(); quantity++) {
            extreme(bytes, maxima.greatest(quantity, point), EXTREME);
        }
        for (int quantity = 0; quantity < grid.quantities(); quantity++) {
            extreme(bytes, maxima.timeOfGreatest(quantity, point), times.format(EXTREME));
        }
        extreme(bytes, maxima.arrival(point), times.format(EXTREME));
        bytes.text("\n");
    }

    private static void extreme(Bytes bytes, double value, OutputPlan.NumberFormat format) {
        if (Double.isNaN(value)) {
            bytes.text(UNSET);
        } else {
            bytes.number(value, OutputPlan.Encoding.ASCII, format);
        }
    }

    /**
     * Writes an fgout frame. It is laid out like an ordinary frame with a single patch, of level 0 and with no ghost
     * cells.
     */
    void write(FgoutFrame frame) {
        FgoutGrid grid = frame.grid();
        boolean ascii = grid.encoding() == OutputPlan.Encoding.ASCII;
        int variables = grid.variables().size();
        Bytes header = new Bytes(400);
        FrameHeaders.patch(header, grid.number(), 0, new Box(0, 0, grid.columns(), grid.rows()));
        FrameHeaders.place(header, grid.bounds().west(), grid.bounds().south(), grid.dx(), grid.dy());
        Encoder encoder = (bytes, point) -> {
            for (int variable = 0; variable < variables; variable++) {
                bytes.number(frame.value(variable, point), grid.encoding(), FrameHeaders.VALUE);
            }
            if (ascii) {
                bytes.text((point + 1) % grid.columns() == 0 ? "\n  \n" : "\n");
            }
        };
        int width = ascii ? variables * FrameHeaders.VALUE.width() + 4 : variables * Double.BYTES;
        OutputDirectory.delete(file('t', frame));
        OutputFiles.replace(file(ascii ? 'q' : 'b', frame), out -> {
            if (ascii) {
                header.writeTo(out);
            }
            writePoints(out, grid.columns() * grid.rows(), width, encoder);
        });
        if (!ascii) {
            OutputFiles.replace(file('q', frame), header::writeTo);
        }
        // Write the t file last, since readers take it as the sign that the frame is complete.
        OutputPlan.NumberFormat timeFormat =
                times.format(FrameHeaders.TIME, frame.time(), TimeColumn.gapIn(grid.times(), frame.time()));
        Bytes summary = FrameHeaders.summary(frame.time(), timeFormat, variables, 1, 0, 0, grid.encoding());
        OutputFiles.replace(file('t', frame), summary::writeTo);
    }

    private Path file(char kind, FgoutFrame frame) {
        return directory.resolve(
                "fgout" + Bytes.padded(frame.grid().number(), 4) + "." + kind + Bytes.padded(frame.number(), 4));
    }

    private void writePoints(OutputStream out, int count, int width, Encoder encoder) throws IOException {
        int pieces = (count - 1) / POINTS_PER_PIECE + 1;
        int batch = PIECES_PER_THREAD * workers.count();
        for (int from = 0; from < pieces; from += batch) {
            List<Integer> some = IntStream.range(from, Math.min(from + batch, pieces))
                    .boxed()
                    .toList();
            for (Bytes bytes : workers.map(some, piece -> encode(piece * POINTS_PER_PIECE, count, width, encoder))) {
                bytes.writeTo(out);
            }
        }
    }

    private static Bytes encode(int first, int count, int width, Encoder encoder) {
        int size = Math.min(POINTS_PER_PIECE, count - first);
        Bytes bytes = new Bytes(size * width);
        for (int point = first; point < first + size; point++) {
            encoder.add(bytes, point);
        }
        return bytes;
    }
}
