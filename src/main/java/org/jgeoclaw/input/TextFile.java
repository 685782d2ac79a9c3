package org.jgeoclaw.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a text file by lines or by numbers, and knows which line it is on.
 *
 * <p>All text input comes through here. The file may be gzipped, in UTF-8 or UTF-16, with any kind of line ending.
 * Numbers are separated by white space or commas.
 */
final class TextFile implements AutoCloseable {
    private static final int LONGEST_WORD = 400;
    private static final int BUFFER = 1 << 16;

    private final Path path;
    private final Reader reader;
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

    private TextFile(Path path, Reader reader) {
        this.path = path;
        this.reader = reader;
    }

    static TextFile open(Path path) {
        try {
            InputStream bytes = new BufferedInputStream(Files.newInputStream(path), BUFFER);
            try {
                return new TextFile(path, decode(bytes));
            } catch (IOException e) {
                bytes.close();
                throw e;
            }
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    private static Reader decode(InputStream bytes) throws IOException {
        bytes.mark(3);
        int first = bytes.read();
        int second = bytes.read();
        int third = bytes.read();
        if (first == 0xEF && second == 0xBB && third == 0xBF) {
            return new InputStreamReader(bytes, StandardCharsets.UTF_8);
        }
        bytes.reset();
        if (first == 0x1F && second == 0x8B) {
            return decode(new BufferedInputStream(new GZIPInputStream(bytes, BUFFER), BUFFER));
        }
        Charset charset = StandardCharsets.UTF_8;
        if ((first == 0xFF && second == 0xFE) || (first == 0xFE && second == 0xFF)) {
            charset = StandardCharsets.UTF_16;
        } else if (first > 0 && second == 0) {
            charset = StandardCharsets.UTF_16LE;
        } else if (first == 0 && second > 0) {
            charset = StandardCharsets.UTF_16BE;
        }
        return new InputStreamReader(bytes, charset);
    }

    Path path() {
        return path;
    }

    /** The number of the line that the last line or number was read from. */
    long line() {
        return lastLine;
    }

    /** A fault on that line. */
    InputException fault(String cause) {
        return new InputException(path, Math.max(1, lastLine), cause);
    }

    /** The next line, without its ending and the white space around it, that is not blank; null at the end. */
    @Nullable
    String nextLine() {
        if (!skipSeparators(false)) {
            return null;
        }
        lastLine = line;
        StringBuilder text = new StringBuilder();
        while (available(1) && buffer[position] != '\n' && buffer[position] != '\r') {
            text.append(buffer[position++]);
        }
        return text.toString().strip();
    }

    /** All that is left, comments included. */
    String rest() {
        StringBuilder text = new StringBuilder();
        for (; available(1); position = limit) {
            text.append(buffer, position, limit - position);
        }
        return text.toString();
    }

    /** The start of the next line that is not blank, without moving past it. */
    String peekLine() {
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
    boolean nextNumber() {
        if (repeats > 0) {
            repeats--;
            return true;
        }
        if (!skipSeparators(true)) {
            return false;
        }
        lastLine = line;
        available(LONGEST_WORD);
        int start = position;
        while (position < limit && buffer[position] > ' ' && buffer[position] != ',') {
            position++;
        }
        number = Numbers.parseShort(buffer, start, position);
        if (Double.isNaN(number) || position - start >= LONGEST_WORD) {
            String word = new String(buffer, start, position - start);
            Numbers.Repeat repeat = Numbers.Repeat.of(word);
            OptionalDouble value = word.length() < LONGEST_WORD ? Numbers.parse(repeat.word()) : OptionalDouble.empty();
            number = value.orElseThrow(() -> fault(quote(word) + " is not a number"));
            repeats = repeat.count() - 1;
        }
        return true;
    }

    double number() {
        return number;
    }

    /** Whether a comma has been passed between numbers on a line or after it. */
    boolean hasCommaSince(long first) {
        return lastLineWithComma >= first;
    }

    /** A word from a file, cut and cleaned for a message. */
    static String quote(String word) {
        String shown = word.length() > 40 ? word.substring(0, 40) + "..." : word;
        return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
    }

    /** Skips white space, comments from # to the end of the line, and commas if asked. Returns false at the end. */
    private boolean skipSeparators(boolean commasToo) {
        boolean inComment = false;
        for (; available(1); position++) {
            char c = buffer[position];
            if (c == '\n' || c == '\r') {
                line += c == '\n' && afterCarriageReturn ? 0 : 1;
                inComment = false;
            } else if (c == '#') {
                inComment = true;
            } else if (!inComment && c > ' ' && !(commasToo && c == ',')) {
                afterCarriageReturn = false;
                return true;
            } else if (!inComment && c == ',') {
                lastLineWithComma = line;
            }
            afterCarriageReturn = c == '\r';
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
            while (limit < buffer.length && !exhausted) {
                int read = reader.read(buffer, limit, buffer.length - limit);
                exhausted = read < 0;
                limit += Math.max(read, 0);
            }
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }
}
