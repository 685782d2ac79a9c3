package org.jgeoclaw.io.results;

import java.nio.file.Path;
import java.util.List;
import org.jgeoclaw.grid.Box;

/**
 * A frame of the solution, of its aux fields or of an fgout grid. It holds where the values are, not the values.
 *
 * @param values the file that holds the numbers
 * @param ghosts the width of the cells around each patch that a binary file also holds
 * @param levels from the coarsest, which covers the domain
 */
public record FrameFile(
        Path values,
        Encoding encoding,
        Rounded time,
        int dimensions,
        int ghosts,
        List<String> columns,
        List<Layer> levels) {

    /** The patches of one level, whose cells are counted from the domain's lower corner. One dimension has one row. */
    public record Layer(int number, Rounded west, Rounded south, Rounded dx, Rounded dy, List<Piece> patches) {
        public double x(int i) {
            return west.value() + (i + 0.5) * dx.value();
        }

        public double y(int j) {
            return south.value() + (j + 0.5) * dy.value();
        }

        /** Whether the same cell indices mean the same place in both levels. */
        public boolean hasCellsOf(Layer other) {
            return dx.matches(other.dx, 1e-9 * dx.value())
                    && dy.matches(other.dy, 1e-9 * dy.value())
                    && west.matches(other.west, 1e-6 * dx.value())
                    && south.matches(other.south, 1e-6 * dy.value());
        }
    }

    /** A patch, and the position in the file of its first cell. */
    public record Piece(Box box, long start) {}

    public FrameFile withColumns(List<String> names) {
        return new FrameFile(values, encoding, time, dimensions, ghosts, names, levels);
    }

    /** For each column, the values of one patch, row by row from the south. */
    public double[][] read(Layer level, Piece patch) {
        double[][] cells = new double[columns.size()][Math.toIntExact(patch.box.area())];
        try (CellReader reader =
                open(new Layer(level.number, level.west, level.south, level.dx, level.dy, List.of(patch)))) {
            for (int k = 0; reader.next(); k++) {
                for (int column = 0; column < cells.length; column++) {
                    cells[column][k] = reader.row().value(column);
                }
            }
        }
        return cells;
    }

    /** The cells of the coarsest level. */
    public Box extent() {
        int columns = 0;
        int rows = 0;
        for (Piece patch : levels.get(0).patches) {
            columns = Math.max(columns, patch.box.i1());
            rows = Math.max(rows, patch.box.j1());
        }
        return new Box(0, 0, columns, rows);
    }

    public CellReader open(Layer level) {
        return new CellReader(this, level);
    }
}
