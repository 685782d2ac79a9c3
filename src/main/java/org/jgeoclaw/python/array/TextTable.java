package org.jgeoclaw.python.array;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Text cut into rows and fields, for loadtxt and genfromtxt. Only offsets are kept, since there may be millions. */
public final class TextTable {
    private final String text;
    private final Ints bounds = new Ints();
    private final Ints firstFields = new Ints();
    private final Ints lines = new Ints();

    /**
     * Splits the text, whose lines must end in a line feed. A line with only blanks and a comment gives no row.
     *
     * @param delimiter what separates the fields; null for runs of blanks
     */
    public TextTable(String text, int skippedLines, int maxRows, String[] comments, @Nullable String delimiter) {
        this.text = text;
        int start = 0;
        for (int line = 1; start < text.length() && rows() < maxRows; line++) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            String content = uncommented(text.substring(start, end), comments);
            if (line > skippedLines && blanksEnd(content, 0) < content.length()) {
                firstFields.add(bounds.size / 2);
                lines.add(line);
                split(content, start, delimiter);
            }
            start = end + 1;
        }
        firstFields.add(bounds.size / 2);
    }

    private static String uncommented(String line, String[] comments) {
        String content = line;
        for (String comment : comments) {
            int at = content.indexOf(comment);
            content = at < 0 ? content : content.substring(0, at);
        }
        return content;
    }

    private static int blanksEnd(String line, int from) {
        int end = from;
        while (end < line.length() && Character.isWhitespace(line.charAt(end))) {
            end++;
        }
        return end;
    }

    private void split(String line, int offset, @Nullable String delimiter) {
        if (delimiter == null) {
            for (int from = blanksEnd(line, 0); from < line.length(); ) {
                int to = from;
                while (to < line.length() && !Character.isWhitespace(line.charAt(to))) {
                    to++;
                }
                bounds.add(offset + from);
                bounds.add(offset + to);
                from = blanksEnd(line, to);
            }
            return;
        }
        for (int from = 0; from <= line.length(); ) {
            int to = line.indexOf(delimiter, from);
            to = to < 0 ? line.length() : to;
            bounds.add(offset + from);
            bounds.add(offset + to);
            from = to + delimiter.length();
        }
    }

    public int rows() {
        return lines.size;
    }

    /** The row's line in the text, from 1. */
    public int line(int row) {
        return lines.values[row];
    }

    public int width(int row) {
        return firstFields.values[row + 1] - firstFields.values[row];
    }

    /** The first row of [from, to) whose width is outside [least, most], or -1. */
    public int misfit(int from, int to, int least, int most) {
        for (int row = from; row < to; row++) {
            if (width(row) < least || width(row) > most) {
                return row;
            }
        }
        return -1;
    }

    /** A negative column counts from the end of its row. */
    public String field(int row, int column) {
        int field = firstFields.values[column < 0 ? row + 1 : row] + column;
        return text.substring(bounds.values[2 * field], bounds.values[2 * field + 1]);
    }

    /**
     * Parses one column into {@code values}, starting at row {@code from}. Returns the rows whose field is not a
     * number, whose values are left unchanged.
     */
    public int[] parse(int column, int from, double[] values) {
        Ints failed = new Ints();
        for (int n = 0; n < values.length; n++) {
            try {
                values[n] = number(field(from + n, column).strip());
            } catch (NumberFormatException e) {
                failed.add(from + n);
            }
        }
        return Arrays.copyOf(failed.values, failed.size);
    }

    /** Python's syntax, without the hexadecimal and the suffixes that Java would take. */
    private static double number(String field) {
        char last = field.isEmpty() ? ' ' : field.charAt(field.length() - 1);
        if (((last >= '0' && last <= '9') || last == '.') && field.indexOf('x') < 0 && field.indexOf('X') < 0) {
            return Double.parseDouble(field);
        }
        return switch (field.toLowerCase(Locale.ROOT)) {
            case "nan", "+nan", "-nan" -> Double.NaN;
            case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> throw new NumberFormatException(field);
        };
    }

    private static final class Ints {
        int[] values = new int[64];
        int size;

        void add(int value) {
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
            }
            values[size++] = value;
        }
    }
}
