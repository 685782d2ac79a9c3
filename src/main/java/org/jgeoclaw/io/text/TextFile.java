package org.jgeoclaw.io.text;

import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Reads a text file by lines or by numbers, and knows which line it is on.
 *
 * <p>All text input comes through here, with any kind of line ending. Numbers are separated by white space, commas or
 * semicolons.
 */
public final class TextFile implements AutoCloseable {
    private static final int LONGEST_WORD = 400;
    private static final int PLAIN_WIDTH = 40;
    private static final int BUFFER = 1 << 16;

    private final Path path;
    private final TextSource source;
    private final char[] buffer = new char[BUFFER];
    private int position;
    private int limit;
    private boolean exhausted;
    private boolean afterCarriageReturn;
    /** The line of the next character. */
    private long line = 1;

    private long lastLine;
    private double number;
    private int repeats;
    private long lastLineWithComma;

    /** How many characters have been read as lines, for the limit on a file's length. */
    private long taken;

    private TextFile(Path path, TextSource source) {
        this.path = path;
        this.source = source;
    }

    public static TextFile open(Path path) {
        try {
            return new TextFile(path, TextSource.open(path));
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    /**
     * Whether a character is white space. The no-break space and the byte-order mark count, since editors leave them
     * behind.
     */
    static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }

    static boolean isSeparator(char c) {
        return c == ',' || c == ';' || isSpace(c);
    }

    public Path path() {
        return path;
    }

    /** The number of the line that the last line or number was read from. */
    public long line() {
        return lastLine;
    }

    /** Returns a fault on the line that was last read from. */
    public InputException fault(String cause) {
        return new InputException(path, Math.max(1, lastLine), cause);
    }

    /**
     * Returns the next line that is not blank, without its ending or the white space around it; null at the end of the
     * file.
     */
    public @Nullable String nextLine() {
        if (!skipSeparators(false)) {
            return null;
        }
        lastLine = line;
        StringBuilder text = new StringBuilder();
        while (available(1) && buffer[position] != '\n' && buffer[position] != '\r') {
            text.append(buffer[position++]);
            if (text.length() > Limits.LONGEST_LINE) {
                throw fault("the line is longer than the limit of " + Limits.LONGEST_LINE + " characters");
            }
        }
        take(text.length());
        return text.toString().strip();
    }

    private void take(int characters) {
        taken += characters;
        if (taken > Limits.LONGEST_TEXT) {
            throw fault("the file is longer than the limit of " + Limits.LONGEST_TEXT + " characters");
        }
    }

    /** All that is left, comments included. */
    public String rest() {
        StringBuilder text = new StringBuilder();
        for (; available(1); position = limit) {
            take(limit - position);
            text.append(buffer, position, limit - position);
        }
        return text.toString();
    }

    /** The start of the next line that is not blank, without moving past it. */
    public String peekLine() {
        if (!skipSeparators(false)) {
            return "";
        }
        available(LONGEST_WORD);
        int end = position;
        while (end < limit && end < position + LONGEST_WORD && buffer[end] != '\n' && buffer[end] != '\r') {
            end++;
        }
        return new String(buffer, position, end - position);
    }

    /** Moves to the next number, which may be infinite or NaN. Returns false at the end of the file. */
    public boolean nextNumber() {
        if (repeats > 0) {
            repeats--;
            return true;
        }
        return nextPlainNumber() || nextNumberOfAnyForm();
    }

    /**
     * The fast path for nearly all of a large file. It reads blanks and a short decimal, followed by a blank or a
     * line's end, in one pass.
     */
    private boolean nextPlainNumber() {
        char[] text = buffer;
        int at = position;
        if (limit - at < LONGEST_WORD) {
            return false;
        }
        int end = at + PLAIN_WIDTH;
        while (at < end && text[at] == ' ') {
            at++;
        }
        boolean negative = text[at] == '-';
        int start = negative ? at + 1 : at;
        int point = -1;
        long digits = 0;
        for (at = start; at < end; at++) {
            char digit = (char) (text[at] - '0');
            if (digit < 10) {
                digits = 10 * digits + digit;
            } else if (text[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int count = at - start - (point < 0 ? 0 : 1);
        if (count <= 0 || count > Numbers.EXACT_DIGITS || (text[at] != ' ' && text[at] != '\n' && text[at] != '\r')) {
            return false;
        }
        double size = Numbers.decimal(digits, point < 0 ? 0 : at - point - 1);
        number = negative ? -size : size;
        position = at;
        lastLine = line;
        afterCarriageReturn = false;
        return true;
    }

    private boolean nextNumberOfAnyForm() {
        if (!skipSeparators(true)) {
            return false;
        }
        lastLine = line;
        available(LONGEST_WORD);
        int start = position;
        while (position < limit && !isSeparator(buffer[position])) {
            position++;
        }
        number = Numbers.parseShort(buffer, start, position);
        if (Double.isNaN(number)) {
            number = Numbers.parseLong(buffer, start, position);
        }
        if (Double.isNaN(number) || position - start >= LONGEST_WORD) {
            String word = new String(buffer, start, position - start);
            word = word.length() > 2 && word.startsWith("\"") && word.endsWith("\"")
                    ? word.substring(1, word.length() - 1)
                    : word;
            Numbers.Repeat repeat = Numbers.Repeat.of(word);
            OptionalDouble value = word.length() < LONGEST_WORD ? Numbers.parse(repeat.word()) : OptionalDouble.empty();
            if (value.isEmpty()) {
                boolean split = word.matches("\"[-+]?\\d+") && position < limit && buffer[position] == ',';
                throw fault(
                        quote(word) + " is not a number" + (split ? " (a decimal comma splits a number in two)" : ""));
            }
            number = value.getAsDouble();
            repeats = repeat.count() - 1;
        }
        return true;
    }

    public double number() {
        return number;
    }

    /** Whether a comma has been seen between numbers on the given line or a later one. */
    public boolean hasCommaSince(long first) {
        return lastLineWithComma >= first;
    }

    /** A word from a file, cut and cleaned for a message. */
    public static String quote(String word) {
        String shown = word.length() > 40 ? word.substring(0, 40) + "..." : word;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?") + "'";
    }

    /** Skips white space, comments from # to the end of the line, and commas if asked. Returns false at the end. */
    private boolean skipSeparators(boolean commasToo) {
        boolean inComment = false;
        for (int skipped = 0; available(1); position++) {
            char c = buffer[position];
            if (c == '\n' || c == '\r') {
                line += c == '\n' && afterCarriageReturn ? 0 : 1;
                inComment = false;
            } else if (c == '#') {
                inComment = true;
            } else if (c == 0) {
                throw new InputException(
                        path, line, "there are zero bytes here, so the file is damaged or is not text");
            } else if (!inComment && !(commasToo ? isSeparator(c) : isSpace(c))) {
                afterCarriageReturn = false;
                return true;
            } else if (!inComment && c == ',') {
                lastLineWithComma = line;
            }
            afterCarriageReturn = c == '\r';
            if (++skipped > Limits.LONGEST_LINE) {
                throw fault("more than " + Limits.LONGEST_LINE + " characters follow with no value among them");
            }
        }
        return false;
    }

    /** Buffers {@code wanted} characters if the file has them. Returns whether it has any. */
    private boolean available(int wanted) {
        if (limit - position < wanted && !exhausted) {
            refill();
        }
        return position < limit;
    }

    private void refill() {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        try {
            CharBuffer free = CharBuffer.wrap(buffer, limit, buffer.length - limit);
            exhausted = !source.fill(free);
            limit = free.position();
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }
}
