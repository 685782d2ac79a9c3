package org.jgeoclaw.io.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jgeoclaw.io.text.InputException;
import org.jgeoclaw.io.text.Numbers;

/** A file of numbers, as text or binary, that can be read from any position. */
final class NumberFile implements AutoCloseable {
    private static final int LONGEST_WORD = 400;
    private static final int LONGEST_LINE = 4000;

    /**
     * The size of the first read after a seek. Usually only one row of a patch is wanted, so reads start short and
     * grow.
     */
    private static final int FIRST_READ = 1 << 12;

    private static final int LONGEST_READ = 1 << 16;

    private final Path path;
    private final Encoding encoding;
    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(LONGEST_READ).limit(0);
    private final char[] word = new char[LONGEST_WORD];
    private long bufferStart;
    private int nextRead = FIRST_READ;
    private double rounding;

    NumberFile(Path path, Encoding encoding) {
        this.path = path;
        this.encoding = encoding;
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(path, "is not a file");
        }
        try {
            channel = FileChannel.open(path);
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    /** Opens a text file at its first character. */
    static NumberFile text(Path path) {
        NumberFile file = new NumberFile(path, Encoding.ASCII);
        int first = file.take();
        int second = file.take();
        if (first == 0 || second == 0 || first >= 0xFE || (first == 0x1F && second == 0x8B)) {
            file.close();
            throw new InputException(path, "is compressed, binary or in UTF-16; output is read as it was written");
        }
        if (first != 0xEF || second != 0xBB || file.take() != 0xBF) {
            file.seek(0);
        }
        return file;
    }

    long size() {
        try {
            return channel.size();
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    long position() {
        return bufferStart + buffer.position();
    }

    void seek(long position) {
        if (position >= bufferStart && position <= bufferStart + buffer.limit()) {
            buffer.position((int) (position - bufferStart));
        } else {
            bufferStart = position;
            buffer.limit(0);
            nextRead = FIRST_READ;
        }
    }

    /** Whether the file has ended. In a text file, white space is skipped first. */
    boolean atEnd() {
        while (encoding == Encoding.ASCII && isSpace(peek())) {
            take();
        }
        return peek() < 0;
    }

    boolean atEndOfLine() {
        while (peek() == ' ' || peek() == '\t') {
            take();
        }
        return endsLine(peek());
    }

    boolean atComment() {
        return !atEnd() && peek() == '#';
    }

    String restOfLine() {
        StringBuilder line = new StringBuilder();
        while (!endsLine(peek())) {
            if (line.length() == LONGEST_LINE) {
                throw fault("the line is too long for a header");
            }
            line.append((char) take());
        }
        return line.toString().strip();
    }

    /** The next number, which may be infinite or NaN. */
    double next() {
        requireMore();
        return encoding == Encoding.ASCII ? nextWord() : nextBits();
    }

    /** The rounding error of the last number that was read; see {@link Rounded}. */
    double rounding() {
        return rounding;
    }

    /** The number that starts a line of a header, whose label is passed over. */
    Rounded labelled(String name) {
        double value = next();
        if (!Double.isFinite(value)) {
            throw fault(name + " is not finite");
        }
        restOfLine();
        return new Rounded(value, rounding);
    }

    int count(String name, int least, int most) {
        double value = labelled(name).value();
        if (value != Math.rint(value) || value < least || value > most) {
            throw fault(name + " must be a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    void skip(long numbers) {
        if (encoding != Encoding.ASCII) {
            seek(position() + numbers * encoding.bytes());
            return;
        }
        for (long n = 0; n < numbers; n++) {
            requireMore();
            while (inWord(peek())) {
                take();
            }
        }
    }

    private void requireMore() {
        if (atEnd()) {
            throw fault("the file ends too soon; was the run still writing it?");
        }
    }

    private double nextWord() {
        int length = 0;
        while (inWord(peek()) && length < LONGEST_WORD) {
            word[length++] = (char) take();
        }
        double value = Numbers.parseShort(word, 0, length);
        if (Double.isNaN(value) || length == LONGEST_WORD) {
            String text = new String(word, 0, length);
            OptionalDouble parsed = length < LONGEST_WORD ? Numbers.parse(text) : OptionalDouble.empty();
            value = parsed.orElseThrow(() -> fault(quote(text) + " is not a number"));
        }
        rounding = Rounded.ofText(word, length, value);
        return value;
    }

    private static String quote(String text) {
        return "'" + text.substring(0, Math.min(text.length(), 40)).replaceAll("\\p{Cntrl}", "?") + "'";
    }

    /** Fortran writes the machine's own byte order, which is little-endian wherever GeoClaw is run today. */
    private double nextBits() {
        long bits = 0;
        for (int n = 0; n < encoding.bytes(); n++) {
            requireMore();
            bits |= (long) take() << (Byte.SIZE * n);
        }
        if (encoding == Encoding.BINARY64) {
            rounding = 0;
            return Double.longBitsToDouble(bits);
        }
        float value = Float.intBitsToFloat((int) bits);
        rounding = Math.ulp(value) / 2.0;
        return value;
    }

    private static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\r' || c == '\t';
    }

    private static boolean inWord(int c) {
        return c >= 0 && !isSpace(c);
    }

    private static boolean endsLine(int c) {
        return c < 0 || c == '\n' || c == '\r';
    }

    private int take() {
        return buffer.hasRemaining() || refill() ? buffer.get() & 0xFF : -1;
    }

    private int peek() {
        return buffer.hasRemaining() || refill() ? buffer.get(buffer.position()) & 0xFF : -1;
    }

    private boolean refill() {
        bufferStart = position();
        try {
            channel.read(buffer.clear().limit(nextRead), bufferStart);
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
        nextRead = Math.min(2 * nextRead, LONGEST_READ);
        return buffer.flip().hasRemaining();
    }

    /** Returns a fault at the current position. Lines are counted only now, since reading may have jumped about. */
    InputException fault(String cause) {
        if (encoding != Encoding.ASCII) {
            return new InputException(path, cause);
        }
        long end = position();
        long line = 1;
        seek(0);
        while (position() < end && peek() >= 0) {
            int c = take();
            line += c == '\n' || (c == '\r' && peek() != '\n') ? 1 : 0;
        }
        return new InputException(path, line, cause);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }
}
