package org.jgeoclaw.io.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgeoclaw.parallel.Memory;

/**
 * One of Clawpack's .data files: settings in a fixed order, each as values followed by {@code =: name}.
 *
 * <p>Fortran goes by the order alone. We do too, but where a line has a name it must be the one expected, so that a file
 * in an unknown layout is refused instead of being misread. Names also show which release's layout a file has.
 */
public final class DataFile {
    private static final int MOST_REPEATS = 1_000_000;
    private static final int MOST_VALUES = 30_000_000;

    /** Once a file has taken this much memory, the rest of it is measured before any more is kept. */
    private static final double UNMEASURED_BYTES = 8 << 20;

    // What a line, and each value on it, takes in memory besides its characters.
    private static final int LINE_BYTES = 120;
    private static final int WORD_BYTES = 48;

    private final Path path;
    /** Each line that is not blank or a comment; the name is empty if it has none. */
    private final List<Setting> lines = new ArrayList<>();

    /** For each line number, how many of the line's commas may be decimal commas. */
    private final Map<Long, Integer> doubtfulCommas = new HashMap<>();

    private int next;

    public DataFile(Path path) {
        this.path = path;
        try (TextFile text = TextFile.open(path)) {
            double bytes = 0;
            for (String line = text.nextLine(); line != null; line = text.nextLine()) {
                Setting setting = split(text, line);
                lines.add(setting);
                if (line.indexOf(',') > 0) {
                    doubtfulCommas.put(text.line(), countDoubtfulCommas(line));
                }
                double earlier = bytes;
                bytes += bytesToHold(line, setting);
                if (earlier <= UNMEASURED_BYTES && bytes > UNMEASURED_BYTES) {
                    requireRoom(path);
                }
            }
        } catch (OutOfMemoryError e) {
            lines.clear();
            throw new InputException(path, "is too long to hold: " + Memory.shortage());
        }
    }

    /**
     * Measures a file without keeping it, and refuses one that cannot fit. Waiting for the heap to fill up would make
     * the refusal very slow.
     */
    private static void requireRoom(Path path) {
        long values = 0;
        double bytes = 0;
        try (TextFile text = TextFile.open(path)) {
            for (String line = text.nextLine(); line != null; line = text.nextLine()) {
                Setting setting = split(text, line);
                values += setting.words().size();
                bytes += bytesToHold(line, setting);
                if (values > MOST_VALUES) {
                    throw text.fault("the file has more than the limit of " + MOST_VALUES + " values");
                }
            }
        }
        // The garbage collector needs at least a quarter more than the data to keep working.
        Limits.requireMemory(1.25 * bytes, need -> new InputException(path, "is too long to hold: it " + need));
    }

    /** Estimates the memory that a line takes. The copies of a repeated value share one string. */
    private static double bytesToHold(String line, Setting setting) {
        int values = setting.words().size();
        return LINE_BYTES
                + line.length()
                + (double) Integer.BYTES * values
                + (double) WORD_BYTES * Math.min(values, (line.length() + 1) / 2);
    }

    /** How many commas among a line's values may be decimal ones. */
    public static int countDoubtfulCommas(String line) {
        int count = 0;
        for (String word : line.split("#|=:|['\"]", 2)[0].split("[\\h;]+", -1)) {
            count += Numbers.mayHaveDecimalComma(word) ? 1 : 0;
        }
        return count;
    }

    /**
     * Refuses a likely decimal comma on a line that is allowed extra values, where counting them would not reveal it.
     */
    private Setting withoutDecimalCommas(Setting setting, int needed) {
        int commas = doubtfulCommas.getOrDefault(setting.line(), 0);
        if (commas > 0 && setting.words().size() > needed) {
            throw setting.fault("seems to have a decimal comma; use a point, or a space after a comma between values");
        }
        return setting;
    }

    /** Splits a line that was just read into its values and its name. */
    public static Setting split(TextFile text, String line) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < line.length() && line.charAt(at) != '#' && !line.startsWith("=:", at)) {
            char c = line.charAt(at);
            if (TextFile.isSeparator(c)) {
                at++;
            } else if (c == '\'' || c == '"') {
                at = addQuoted(text, line, at, words);
            } else {
                int end = endOfWord(line, at);
                Numbers.Repeat repeat = Numbers.Repeat.of(line.substring(at, end));
                if (words.size() + repeat.count() > MOST_REPEATS && repeat.count() > 1) {
                    throw text.fault("repeats a value more than " + MOST_REPEATS + " times");
                }
                words.addAll(Collections.nCopies(repeat.count(), repeat.word()));
                at = end;
            }
        }
        String rest = line.startsWith("=:", at) ? line.substring(at + 2).strip() : "";
        return new Setting(text.path(), text.line(), rest.substring(0, endOfWord(rest, 0)), words);
    }

    private static int endOfWord(String line, int start) {
        int end = start;
        while (end < line.length() && !TextFile.isSeparator(line.charAt(end)) && !line.startsWith("=:", end)) {
            end++;
        }
        return end;
    }

    /** Adds a quoted word, in which a doubled quote stands for one, and returns the index after it. */
    private static int addQuoted(TextFile text, String line, int start, List<String> words) {
        String quote = line.substring(start, start + 1);
        int end = line.indexOf(quote, start + 1);
        while (end >= 0 && line.startsWith(quote, end + 1)) {
            end = line.indexOf(quote, end + 2);
        }
        if (end < 0) {
            throw text.fault("a quotation mark is not closed");
        }
        words.add(line.substring(start + 1, end).replace(quote + quote, quote));
        return end + 1;
    }

    public Setting next(String name) {
        return next(name, 1);
    }

    /** The next setting, which must have exactly {@code count} values. Words after them are a remark. */
    public Setting next(String name, int count) {
        Setting whole = take(name, count);
        if (whole.words().size() > count && Numbers.isNumber(whole.words().get(count))) {
            throw whole.fault("has " + whole.words().size() + " values where " + count + " belong"
                    + (doubtfulCommas.getOrDefault(whole.line(), 0) > 0
                            ? " (a decimal comma splits a number in two)"
                            : ""));
        }
        return first(whole, count);
    }

    /** The first {@code count} values of the next setting, for the lists that setrun lets be too long. */
    public Setting nextAtLeast(String name, int count) {
        return first(withoutDecimalCommas(take(name, count), count), count);
    }

    /** The next setting, however many values it has. */
    public Setting nextList(String name) {
        return withoutDecimalCommas(take(name, 0), 0);
    }

    /** Whether the next line has the given name. */
    public boolean nextIsNamed(String name) {
        return hasNext() && lines.get(next).name().equalsIgnoreCase(name);
    }

    /** Reads a setting that some releases lack. It counts as absent if the next line has another name. */
    public Optional<Setting> nextIfPresent(String name) {
        return peek().filter(line -> line.name().isEmpty() || nextIsNamed(name)).map(line -> next(name));
    }

    /** Returns the next line without consuming it. */
    public Optional<Setting> peek() {
        return hasNext() ? Optional.of(lines.get(next)) : Optional.empty();
    }

    public boolean has(String name) {
        return lines.stream().anyMatch(line -> line.name().equalsIgnoreCase(name));
    }

    /** All the lines, whether or not they have been read. */
    public List<Setting> all() {
        return List.copyOf(lines);
    }

    public boolean hasNext() {
        return next < lines.size();
    }

    /** The setting with a name, wherever it is. */
    public Setting find(String name) {
        seek(name);
        return next(name);
    }

    /** As {@link #find}, however many values it has. */
    public Setting findList(String name) {
        seek(name);
        return nextList(name);
    }

    private void seek(String name) {
        for (next = 0; hasNext(); next++) {
            if (nextIsNamed(name)) {
                return;
            }
        }
        throw new InputException(path, "has no line for " + name);
    }

    /**
     * Refuses any lines that are left, since a count earlier in the file would then hide part of what its author wrote.
     */
    public void requireEnd(Setting count) {
        if (hasNext()) {
            throw new InputException(
                    path,
                    lines.get(next).line(),
                    "there is more here than " + count.name() + " = "
                            + count.words().get(0) + " announces");
        }
    }

    private static Setting first(Setting whole, int count) {
        return new Setting(
                whole.file(), whole.line(), whole.name(), whole.words().subList(0, count));
    }

    /** Reads the next setting. Its values may run on over several lines, with the name on the last. */
    private Setting take(String name, int count) {
        List<String> words = new ArrayList<>();
        long firstLine = hasNext() ? lines.get(next).line() : 0;
        Setting line;
        do {
            if (!hasNext()) {
                long last = lines.isEmpty() ? 1 : lines.get(lines.size() - 1).line();
                throw new InputException(
                        path, last, "the file ends before " + name + (words.isEmpty() ? "" : " is complete"));
            }
            line = lines.get(next++);
            words.addAll(line.words());
        } while (words.size() < count && line.name().isEmpty());
        if (!line.name().isEmpty() && !line.name().equalsIgnoreCase(name)) {
            throw new InputException(
                    path, line.line(), "found " + TextFile.quote(line.name()) + " where " + name + " belongs");
        }
        Setting setting = new Setting(path, firstLine, name, words);
        if (words.size() < count) {
            throw setting.fault("has " + words.size() + " values where " + count + " belong");
        }
        return setting;
    }
}
