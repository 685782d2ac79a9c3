package org.jgeoclaw.io.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.amr.Level;
import org.jgeoclaw.grid.Axis;
import org.jgeoclaw.grid.Box;
import org.jgeoclaw.grid.Mesh;
import org.jgeoclaw.grid.Patch;
import org.jgeoclaw.grid.Rectangle;
import org.jgeoclaw.parallel.Workers;
import org.jgeoclaw.scenario.Auxiliary;
import org.jgeoclaw.scenario.OutputPlan;
import org.jgeoclaw.scenario.Scenario;
import org.jgeoclaw.simulation.monitor.Frame;

/** Writes frames as fort.q, fort.b, fort.a and fort.t files. */
final class FrameWriter {
    /** The cells in one piece of work, and the pieces that a thread formats before they are written. */
    private static final int CELLS_PER_PIECE = 4096;

    private static final int PIECES_PER_THREAD = 8;

    private final Path directory;
    private final OutputPlan plan;
    private final List<Auxiliary> auxiliaries;
    private final int[] positions;
    private final int layers;
    private final int ghostWidth;
    private final Workers workers;

    /** The value of a column in a cell. */
    @FunctionalInterface
    private interface Columns {
        double at(Patch patch, int column, int i, int j);
    }

    /** A patch, with its number in the frame and its place. */
    private record Entry(Patch patch, int number, Rectangle outline) {}

    /** Some whole rows of a patch. */
    private record Piece(Entry entry, Box rows, boolean first) {}

    FrameWriter(Path directory, OutputPlan plan, Scenario scenario, Workers workers) {
        this.directory = directory;
        this.plan = plan;
        this.positions = scenario.columns().positionsIn(scenario.model());
        this.auxiliaries = scenario.columns().auxiliaries();
        this.ghostWidth = scenario.refinement().ghostWidth();
        this.layers = scenario.model().layout().layers();
        this.workers = workers;
    }

    void write(Frame frame, OutputPlan.NumberFormat timeFormat) {
        List<Entry> patches = new ArrayList<>();
        for (Level level : frame.levels()) {
            for (Patch patch : level.patches()) {
                patches.add(new Entry(patch, patches.size() + 1, level.outline(patch)));
            }
        }
        boolean ascii = plan.encoding() == OutputPlan.Encoding.ASCII;
        OutputDirectory.delete(file('t', frame)); // an earlier run's would vouch for a mixture
        writeCells(file(ascii ? 'q' : 'b', frame), patches, positions.length + layers, this::stateOrSurface);
        if (!ascii) {
            Bytes headers = new Bytes(400);
            for (Entry entry : patches) {
                header(headers, entry);
            }
            OutputFiles.replace(file('q', frame), headers::writeTo);
        }
        if (plan.auxiliaryFrames() == OutputPlan.AuxiliaryFrames.ALL
                || (plan.auxiliaryFrames() == OutputPlan.AuxiliaryFrames.AT_START && frame.number() == 0)) {
            writeCells(
                    file('a', frame),
                    patches,
                    auxiliaries.size(),
                    (patch, n, i, j) -> auxiliaries.get(n).at(patch, i, j));
        }
        // Write the t file last, since readers take it as the sign that the frame is complete.
        Bytes summary = FrameHeaders.summary(
                frame.time(),
                timeFormat,
                positions.length + layers,
                patches.size(),
                auxiliaries.size(),
                ghostWidth,
                plan.encoding());
        OutputFiles.replace(file('t', frame), summary::writeTo);
    }

    private Path file(char kind, Frame frame) {
        return directory.resolve("fort." + kind + Bytes.padded(frame.number(), 4));
    }

    private double stateOrSurface(Patch patch, int column, int i, int j) {
        int k = patch.index(i, j);
        if (column >= positions.length) { // the top of each layer, from the highest
            double top = patch.bottom()[k];
            for (int layer = layers - 1; layer >= column - positions.length; layer--) {
                top += patch.state()[3 * layer][k];
            }
            return top;
        }
        return positions[column] < 0 ? 0 : patch.state()[positions[column]][k];
    }

    /** Text has a header for each patch and no ghost cells; binary files have ghost cells and no headers. */
    private void writeCells(Path file, List<Entry> patches, int count, Columns columns) {
        List<Piece> pieces = new ArrayList<>();
        for (Entry entry : patches) {
            Patch patch = entry.patch;
            Box cells = plan.encoding() == OutputPlan.Encoding.ASCII ? patch.cells() : patch.extent();
            int rows = Math.max(1, CELLS_PER_PIECE / cells.width());
            for (int j = cells.j0(); j < cells.j1(); j += rows) {
                pieces.add(
                        new Piece(entry, cells.withRange(Axis.Y, j, Math.min(j + rows, cells.j1())), j == cells.j0()));
            }
        }
        int batch = PIECES_PER_THREAD * workers.count();
        OutputFiles.replace(file, out -> {
            for (int from = 0; from < pieces.size(); from += batch) {
                List<Piece> some = pieces.subList(from, Math.min(from + batch, pieces.size()));
                for (Bytes bytes : workers.map(some, piece -> encode(piece, count, columns))) {
                    bytes.writeTo(out);
                }
            }
        });
    }

    private Bytes encode(Piece piece, int count, Columns columns) {
        boolean ascii = plan.encoding() == OutputPlan.Encoding.ASCII;
        Box rows = piece.rows;
        Bytes bytes = new Bytes(
                (int) rows.area() * (ascii ? count * FrameHeaders.VALUE.width() + 2 : count * Double.BYTES) + 400);
        if (ascii && piece.first) {
            header(bytes, piece.entry);
        }
        for (int j = rows.j0(); j < rows.j1(); j++) {
            for (int i = rows.i0(); i < rows.i1(); i++) {
                for (int column = 0; column < count; column++) {
                    bytes.number(columns.at(piece.entry.patch, column, i, j), plan.encoding(), FrameHeaders.VALUE);
                }
                bytes.text(ascii ? "\n" : "");
            }
            bytes.text(ascii ? "  \n" : "");
        }
        return bytes;
    }

    private static void header(Bytes bytes, Entry entry) {
        Mesh mesh = entry.patch.mesh();
        FrameHeaders.patch(bytes, entry.number, mesh.level(), entry.patch.cells());
        FrameHeaders.place(bytes, entry.outline.west(), entry.outline.south(), mesh.dx(), mesh.dy());
    }
}
