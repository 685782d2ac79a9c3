package org.jgeoclaw.io.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jgeoclaw.io.text.InputException;

/**
 * A file with the same columns in each row: a gauge, the maxima of an fgmax grid, or another series in time.
 *
 * @param values the file that holds the numbers
 * @param place where a gauge is, or starts from; empty for other tables
 */
public record TableFile(Path values, Encoding encoding, List<String> columns, List<Rounded> place) {
    /** GeoClaw writes -0.99999e99 for a maximum or an arrival time that was never set. */
    public static boolean isUnset(double value) {
        return value < -0.9e99 && value > -1.1e99;
    }

    static TableFile text(Path file, List<String> columns) {
        return new TableFile(file, Encoding.ASCII, columns, List.of());
    }

    /** Opens an fgmax file. It has no header, so its columns are named from how many there are. */
    static TableFile maxima(Path file) {
        try (NumberFile text = NumberFile.text(file)) {
            if (text.atEnd()) {
                throw new InputException(file, "is empty");
            }
            int count = 0;
            for (; !text.atEndOfLine(); count++) {
                text.next();
            }
            if (count != 7 && count != 9 && count != 15) {
                throw text.fault("has " + count + " columns, where an fgmax file has 7, 9 or 15");
            }
            List<String> maxima = List.of(Names.DEPTH, "s", "hs", "hss", "hmin").subList(0, (count - 5) / 2);
            List<String> columns = new ArrayList<>(List.of(Names.X, Names.Y, Names.LEVEL, Names.BOTTOM));
            columns.addAll(maxima);
            maxima.forEach(name -> columns.add(name + Names.TIME_OF));
            columns.add("arrival");
            return text(file, List.copyOf(columns));
        }
    }

    /** All of each column, by its name, with NaN for what was never set. */
    public Map<String, double[]> read() {
        List<DoubleStream.Builder> lists =
                columns.stream().map(name -> DoubleStream.builder()).toList();
        try (Rows rows = open()) {
            while (rows.next()) {
                for (int column = 0; column < lists.size(); column++) {
                    double value = rows.row().value(column);
                    lists.get(column).add(isUnset(value) ? Double.NaN : value);
                }
            }
        }
        Map<String, double[]> table = new LinkedHashMap<>();
        for (int column = 0; column < lists.size(); column++) {
            table.put(columns.get(column), lists.get(column).build().toArray());
        }
        return table;
    }

    public Rows open() {
        return new Rows(this);
    }

    /** The rows, in the order of the file. */
    public static final class Rows implements AutoCloseable {
        private final NumberFile file;
        private final boolean isText;
        private final Row row;

        private Rows(TableFile table) {
            isText = table.encoding == Encoding.ASCII;
            file = isText ? NumberFile.text(table.values) : new NumberFile(table.values, table.encoding);
            row = new Row(table.columns.size());
        }

        /** Moves to the next row, and returns false if there is none. */
        public boolean next() {
            while (isText && file.atComment()) {
                file.restOfLine();
            }
            if (file.atEnd()) {
                return false;
            }
            for (int column = 0; column < row.size(); column++) {
                if (isText && file.atEndOfLine()) {
                    throw file.fault("has " + column + " values where " + row.size() + " belong");
                }
                row.read(column, file);
            }
            if (isText && !file.atEndOfLine()) {
                throw file.fault("has more than the " + row.size() + " values that belong there");
            }
            return true;
        }

        public Row row() {
            return row;
        }

        @Override
        public void close() {
            file.close();
        }
    }
}
