package org.jgeoclaw.io.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jgeoclaw.io.text.InputException;

/**
 * A binary frame of two dimensions, held in memory as it was written: with its ghost cells, and with each patch at the
 * place that its own header gives.
 *
 * @param columns how many values each cell has
 */
public record BinaryFrame(double time, int columns, int ghosts, List<Part> patches) {
    private static final int MOST_VALUES = Integer.MAX_VALUE - 8;

    /** A patch. Its values go cell by cell along the rows, from the south-west ghost cell. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Part(double west, double south, double dx, double dy, int width, int height, double[] values) {}

    /** Reads a file that is named like fort.b0001, and the two files of headers beside it. */
    public static BinaryFrame read(Path values) {
        String name = String.valueOf(values.getFileName());
        if (!name.matches(".*\\.b\\d+")) {
            throw new InputException(values, "must be a binary frame, with a name like fort.b0001");
        }
        int letter = name.lastIndexOf('.') + 1;
        FrameIndex index = new FrameIndex(
                kind -> values.resolveSibling(name.substring(0, letter) + kind + name.substring(letter + 1)));
        FrameFile frame = index.solution();
        if (frame.encoding() == Encoding.ASCII) {
            throw new InputException(values, "is left over from another run, since this frame's headers say 'ascii'");
        }
        if (frame.dimensions() != 2) {
            throw new InputException(values, "must be a frame of two dimensions");
        }
        int columns = frame.columns().size();
        List<Part> patches = new ArrayList<>();
        try (NumberFile file = new NumberFile(values, frame.encoding())) {
            for (FrameIndex.Header header : index.headers(values, columns)) {
                if (header.dx().value() <= 0 || header.dy().value() <= 0) {
                    throw file.fault("has a patch whose dx or dy is not positive");
                }
                patches.add(new Part(
                        header.west().value(),
                        header.south().value(),
                        header.dx().value(),
                        header.dy().value(),
                        header.width(),
                        header.height(),
                        readCells(file, header, columns, frame.ghosts())));
            }
        }
        return new BinaryFrame(frame.time().value(), columns, frame.ghosts(), List.copyOf(patches));
    }

    private static double[] readCells(NumberFile file, FrameIndex.Header header, int columns, int ghosts) {
        long count = (header.width() + 2L * ghosts) * (header.height() + 2L * ghosts) * columns;
        if (count > MOST_VALUES) {
            throw file.fault("has a patch that is too large to hold");
        }
        double[] cells = new double[(int) count];
        for (int n = 0; n < cells.length; n++) {
            cells[n] = file.next();
            if (!Double.isFinite(cells[n])) {
                throw file.fault("has a value that is not finite");
            }
        }
        return cells;
    }
}
