package org.jgeoclaw.python.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jgeoclaw.io.raster.GridFiles;

/** Splits the lines of a table of subfaults into cells. */
final class Tables {
    private Tables() {}

    /**
     * Takes a delimiter, which is empty for white space, and then the lines. Gives the count of cells on each line,
     * which is -1 if its quotes are malformed, and the value of each cell. The text of each cell whose value is NaN
     * follows as a word.
     */
    static Message parse(Message request) {
        String delimiter = request.word(1);
        List<String> lines = request.words().subList(2, request.words().size());
        List<List<String>> rows = delimiter.isEmpty() ? splitAtSpaces(lines) : splitAt(delimiter, lines);
        double[] counts = new double[lines.size()];
        List<String> cells = new ArrayList<>();
        for (int n = 0; n < counts.length; n++) {
            counts[n] = rows.get(n).isEmpty() ? -1 : rows.get(n).size();
            cells.addAll(rows.get(n));
        }
        double[] values = new double[cells.size()];
        List<String> words = new ArrayList<>(List.of(Message.SUCCESS));
        for (int n = 0; n < values.length; n++) {
            values[n] = GridFiles.number(cells.get(n));
            if (Double.isNaN(values[n])) {
                words.add(cells.get(n));
            }
        }
        return new Message(words, List.of(counts, values));
    }

    private static List<List<String>> splitAtSpaces(List<String> lines) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : lines) {
            List<String> cells = new ArrayList<>();
            for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); ) {
                cells.add(words.nextToken());
            }
            rows.add(cells);
        }
        return rows;
    }

    /** Each line is parsed alone, so that a stray quote cannot swallow the subfaults after it. */
    private static List<List<String>> splitAt(String delimiter, List<String> lines) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrim(true)
                .get();
        List<List<String>> rows = new ArrayList<>();
        for (String line : lines) {
            try (CSVParser parser = CSVParser.parse(line, format)) {
                List<CSVRecord> records = parser.getRecords();
                rows.add(records.size() == 1 ? records.get(0).toList() : List.of());
            } catch (IOException | UncheckedIOException e) {
                rows.add(List.of());
            }
        }
        return rows;
    }
}
