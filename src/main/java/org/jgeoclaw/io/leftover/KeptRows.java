package org.jgeoclaw.io.leftover;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jgeoclaw.snapshot.SnapshotException;

/**
 * The part of a growing file that was written before a time. A Fortran checkpoint does not say where its files ended, so
 * that is found from the times of their rows.
 *
 * @param length in bytes
 * @param header the lines before the first row
 * @param last the values of the last row, or none if there is no row. One that cannot be read is NaN
 */
record KeptRows(long length, String header, List<Double> last) {
    private static final Pattern BLANKS = Pattern.compile("[\\s,]+");

    /**
     * Of a text file. A last line without its end is left out.
     *
     * @param column that of the time, from 0
     * @param including whether a row of that very time is kept
     */
    static KeptRows ofText(Path file, int column, double time, boolean including) throws IOException {
        StringBuilder header = new StringBuilder();
        StringBuilder line = new StringBuilder();
        String[] last = {};
        long length = 0;
        long number = 0;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next != '\n' && !line.isEmpty() && line.charAt(line.length() - 1) == '\r') {
                    throw uncuttable(file, number + 1, "ends with a carriage return alone");
                }
                line.append((char) next);
                if (next != '\n') {
                    continue;
                }
                number++;
                String text = line.toString().strip();
                if (text.isEmpty() || text.startsWith("#") || text.startsWith("output_time")) {
                    header.append(last.length == 0 ? text + "\n" : "");
                } else {
                    String[] words = BLANKS.split(text, -1);
                    BigDecimal written = timeIn(words, column, file, number);
                    double rounding = written.ulp().doubleValue() / 2 + 4 * Math.ulp(time);
                    if (including
                            ? written.doubleValue() - rounding > time
                            : written.doubleValue() + rounding >= time) {
                        break;
                    }
                    last = words;
                }
                length += line.length();
                line.setLength(0);
            }
        }
        List<Double> values = new ArrayList<>();
        for (String word : last) {
            try {
                values.add(decimal(word).doubleValue());
            } catch (NumberFormatException e) {
                values.add(Double.NaN);
            }
        }
        return new KeptRows(length, header.toString(), values);
    }

    private static BigDecimal decimal(String word) {
        return new BigDecimal(word.toUpperCase(Locale.ROOT).replace('D', 'E'));
    }

    private static BigDecimal timeIn(String[] words, int column, Path file, long line) {
        try {
            return decimal(column < words.length ? words[column] : "");
        } catch (NumberFormatException e) {
            throw uncuttable(file, line, "has no time");
        }
    }

    private static SnapshotException uncuttable(Path file, long line, String fault) {
        return new SnapshotException(
                "line " + line + " of " + file + " " + fault + ", so the file cannot be cut back to"
                        + " the checkpoint; mend it, or restart into another directory");
    }

    /** Of a binary gauge file, whose rows have some numbers of 4 or 8 bytes, and the time as the second. */
    static KeptRows ofBinary(Path file, int columns, int bytesEach, double time) throws IOException {
        double rounding = bytesEach == Float.BYTES ? Math.ulp((float) time) / 2.0 : 4 * Math.ulp(time);
        List<Double> last = List.of();
        long length = 0;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            for (byte[] row = in.readNBytes(columns * bytesEach);
                    row.length == columns * bytesEach;
                    row = in.readNBytes(row.length)) {
                ByteBuffer bytes = ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN);
                List<Double> values = new ArrayList<>();
                while (bytes.hasRemaining()) {
                    values.add(bytesEach == Float.BYTES ? bytes.getFloat() : bytes.getDouble());
                }
                if (!(values.get(1) + rounding < time)) {
                    break;
                }
                last = values;
                length += row.length;
            }
        }
        return new KeptRows(length, "", last);
    }
}
